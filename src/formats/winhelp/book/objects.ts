/** Pictures and embedded windows. Each is converted once, however often it is shown. */

import { decode } from '../../../text/code-pages.ts';
import type { AssetStore } from '../../../model/assets.ts';
import type { Book } from '../../../model/book.ts';
import { cached } from '../../../model/collections.ts';
import type { Reporter } from '../../../model/diagnostics.ts';
import type {
  Figure,
  Gallery,
  Inline,
  Link,
  Picture,
  Placeholder,
  Root,
} from '../../../model/nodes.ts';
import { type Target, webAddress } from '../../../model/targets.ts';
import { counted, shorten, tidy } from '../../../model/text.ts';
import { toDownload, toMediaOrDownload, toPicture } from '../../../pictures/convert.ts';
import { mediaFormat } from '../../../pictures/media.ts';
import { withFormerBaggagePage } from '../../../released/winhelp/baggage-page.ts';
import { targetOfMacro } from '../macros/evaluate.ts';
import { plainLabel } from '../macros/toolbar.ts';
import { readPictureContainer } from '../pictures/container.ts';
import { isPictureContainer } from '../pictures/detect.ts';
import type { EmbeddedObject, ObjectCommand } from '../records/commands.ts';
import type { Container } from '../records/container.ts';
import type { Baggage, StoredFile } from './baggage.ts';
import {
  type LibraryWindow,
  parseWindowStatement,
  type WindowStatement,
} from './window-statement.ts';

/** The number that a compiler gives a picture whose file it could not find. */
const NOT_COMPILED = 0xffff;
const LONGEST_TITLE = 60;

interface Options {
  assets: AssetStore;
  report: Reporter;
  encoding: string;
}

const placeholder = (name: string): Placeholder => ({ type: 'placeholder', name });

const titleOf = (files: StoredFile[]): string =>
  shorten(files.map(({ name }) => name).join(', '), LONGEST_TITLE);

function labelled(label: string, target: Target): Link {
  const value = tidy(label);
  return { type: 'link', target, children: value ? [{ type: 'text', value }] : [] };
}

export class EmbeddedObjects {
  readonly #container: Container;
  readonly #baggage: Baggage;
  readonly #options: Options;
  readonly #pictures = new Map<number, Inline>();
  readonly #files = new Map<string, Inline>();
  readonly #artPictures = new Map<string, Inline | undefined>();
  #lostPictures = 0;

  constructor(container: Container, baggage: Baggage, options: Options) {
    this.#container = container;
    this.#baggage = baggage;
    this.#options = options;
  }

  /** A node of its own for each use, or none for a window with nothing to show. */
  toInline({ object, float }: ObjectCommand): Inline | undefined {
    const node = this.#convert(object);
    if (node === undefined) return undefined;
    return node.type === 'picture' && float ? { ...node, float } : { ...node };
  }

  /**
   * Call it after the last topic. Baggage that no topic shows was for macros and DLLs: it gets a
   * page, which is named after its files.
   */
  finish(): Pick<Book, 'topics' | 'withdrawnTopics'> {
    if (this.#lostPictures > 0) {
      this.#options.report.warn('damaged', `lacks ${counted(this.#lostPictures, 'picture')}`);
    }
    const unused = this.#baggage.unused();
    if (unused.length === 0) return { topics: [] };
    const id = 'baggage';
    const files = unused.filter(({ isArt }) => !isArt);
    if (files.length === 0) return withFormerBaggagePage(id, titleOf(unused));
    const gallery: Gallery = {
      type: 'gallery',
      children: files.map((file): Figure => ({
        type: 'figure',
        caption: file.name,
        children: [this.#showOrOffer(file)],
      })),
    };
    const content: Root = { type: 'root', layout: 'flow', children: [gallery] };
    return withFormerBaggagePage(id, titleOf(unused), { id, title: titleOf(files), content });
  }

  /** Undefined for a file that is neither a picture nor media. */
  #show({ name, bytes }: StoredFile): Inline | undefined {
    const options = this.#options;
    if (mediaFormat(bytes)) return toMediaOrDownload(bytes, name, options);
    return options.report.attempt(name, () =>
      isPictureContainer(bytes) ? readPictureContainer(bytes, options) : toPicture(bytes, options),
    );
  }

  #showOrOffer(file: StoredFile): Inline {
    return this.#show(file) ?? toDownload(file.bytes, file.name, this.#options.assets);
  }

  #convert(object: EmbeddedObject): Inline | undefined {
    switch (object.kind) {
      case 'numbered':
        return cached(this.#pictures, object.number, () => this.#numbered(object.number));
      case 'stored':
        return this.#picture('a picture inside a topic', object.bytes) ?? placeholder('picture');
      case 'window':
        return this.#window(parseWindowStatement(decode(object.statement, this.#options.encoding)));
      case 'unknown':
        this.#options.report.warn(
          'unsupported-feature',
          `has an embedded object of the unknown type ${object.code}`,
        );
        return placeholder('object');
    }
  }

  #numbered(number: number): Picture | Placeholder {
    const name = `bm${number}`;
    const entry = [`|${name}`, name].find((entry) => this.#container.has(entry));
    if (entry === undefined) {
      if (number !== NOT_COMPILED) this.#lostPictures += 1;
      else
        this.#options.report.info('missing-part', 'was compiled without one of its pictures', {
          hint: 'A placeholder stands in for it.',
        });
      return placeholder(name);
    }
    const picture = this.#container.read(entry, (file) =>
      readPictureContainer(file.data, this.#options),
    );
    return picture ?? placeholder(name);
  }

  #picture(part: string, bytes: Uint8Array): Picture | undefined {
    return this.#options.report.attempt(part, () => readPictureContainer(bytes, this.#options));
  }

  #window(statement: WindowStatement): Inline | undefined {
    switch (statement.kind) {
      case 'button':
        return {
          ...labelled(plainLabel(statement.label), targetOfMacro(statement.macro, this.#options)),
          look: 'button',
        };
      case 'keywordLink':
        return labelled(statement.label, {
          kind: 'keywords',
          index: 'A',
          keywords: statement.keywords,
        });
      case 'media': {
        const node = this.#file(statement.file);
        if (node.type !== 'media') return node;
        return {
          ...node,
          ...(statement.loop && { loop: true }),
          ...(!statement.hasPlayBar && { hiddenControls: ['timeline'] }),
        };
      }
      case 'library':
        return this.#libraryWindow(statement);
    }
  }

  /** Its picture or label, as a link where it has a target. */
  #libraryWindow(window: LibraryWindow): Inline | undefined {
    const picture = this.#pictureOf(window);
    const label = tidy(plainLabel(window.label ?? ''));
    const target = this.#targetOf(window);
    if (picture && !(picture.type === 'placeholder' && label)) {
      if (picture.type !== 'picture') return picture;
      const described = { ...picture, ...(label && { alt: label }) };
      return target && !picture.hotspots
        ? { type: 'link', target, children: [described] }
        : described;
    }
    if (target) return { ...labelled(label, target), look: 'button' };
    this.#options.report.warn(
      'unsupported-feature',
      `has windows that only the program "${window.library}" can draw`,
      { hint: 'Each shows its label, if it has one. The rest of the file is published.' },
    );
    return label ? { type: 'text', value: label } : undefined;
  }

  /** Where a window names a picture for each colour depth, the deepest comes last. */
  #pictureOf({ art, files, lastField }: LibraryWindow): Inline | undefined {
    const stored = [lastField, ...files].filter((name) => this.#baggage.has(name));
    const name = stored.at(-1) ?? files.at(-1);
    return (
      (art && this.#art(art.table, art.index)) ??
      (name === undefined ? undefined : this.#file(name))
    );
  }

  #art(table: string, index: number): Inline | undefined {
    return cached(this.#artPictures, `${table} ${index}`, () => {
      const bytes = this.#options.report.attempt(table, () => this.#baggage.art(table, index));
      return bytes && this.#show({ name: table, bytes });
    });
  }

  #targetOf({ macro, address }: LibraryWindow): Target | undefined {
    // What only looks like a macro is no fault of the file, so nothing is reported.
    const target = macro && targetOfMacro(macro, { encoding: this.#options.encoding });
    if (target && target.kind !== 'inert') return target;
    const url = address && webAddress(address);
    return url ? { kind: 'web', url } : undefined;
  }

  #file(name: string): Inline {
    return cached(this.#files, name, () => {
      const bytes = this.#baggage.find(name);
      if (bytes && this.#baggage.has(name)) return this.#showOrOffer({ name, bytes });
      // A help file must not be able to publish whatever lies beside it.
      const shown = bytes && this.#show({ name, bytes });
      if (shown) return shown;
      const reason = bytes ? 'is no picture, sound or video' : 'is not there';
      this.#options.report.warn('missing-part', `shows "${name}", which ${reason}`);
      return placeholder(name);
    });
  }
}
