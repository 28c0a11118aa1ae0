/** What the addresses in one Markdown file stand for. None reaches outside its folder. */

import { posix } from 'node:path';
import { anchorIdOf } from '../../model/anchors.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { LinkManner } from '../../model/markdown-form.ts';
import type { Download, Media, Picture } from '../../model/nodes.ts';
import { type PlaceTarget, type Target, webAddress } from '../../model/targets.ts';
import { type Directory, type Page, type Shelf } from './directory.ts';
import type { Fields, Item } from './fields.ts';
import type { MediaFiles } from './media-files.ts';
import type { PlaceCheck } from './places.ts';
import type { MarkdownFile } from './source-file.ts';

export interface Surroundings {
  directory: Directory;
  shelf: Shelf;
  media: MediaFiles;
  places: PlaceCheck;
}

const HINTS = {
  'broken-link': 'Correct the address, or take the link out.',
  'missing-part': 'Put the picture in the book’s folder, and name it from the file that shows it.',
};
type Code = keyof typeof HINTS;

const HAS_SCHEME = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i;
const PLACES: readonly string[] = ['start', 'search', 'back', 'print'] satisfies LinkManner[];

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A file's name may have a percent sign.
    return text;
  }
}

export class Addresses {
  readonly #file: MarkdownFile;
  readonly #around: Surroundings;

  constructor(file: MarkdownFile, around: Surroundings) {
    this.#file = file;
    this.#around = around;
  }

  /** `manner` is a link's title. */
  targetOf(href: string, manner: unknown, line?: number): Target | Download | undefined {
    const url = webAddress(href);
    if (url) return { kind: 'web', url };
    const path = this.#pathOf(href, line);
    if (path === undefined) return undefined;
    const page = this.#around.directory.pageAt(path);
    if (page?.shelf.hidden?.has(page.topic ?? '')) return undefined;
    const target = page && this.#toPage(page, href, manner, line);
    if (target) return target;
    if (/(\.(md|markdown|html)|\/[^.]*)$/i.test(path)) {
      return this.#tell('broken-link', href, 'is no page of these books', line);
    }
    return this.#attempt('broken-link', href, line, (media) => media.download(path));
  }

  pictureOf(src: string, line?: number): Picture | undefined {
    if (/^data:/i.test(src)) {
      const bytes = Buffer.from(src.replace(/^[^,]*,/, ''), 'base64');
      return this.#attempt('missing-part', 'data:…', line, (media) => media.embedded(bytes));
    }
    if (webAddress(src)) {
      const cause = 'is linked to and not shown, since a site loads nothing from another host';
      return this.#tell('missing-part', src, cause, line);
    }
    const path = this.#pathOf(src, line);
    if (path === undefined) return undefined;
    return this.#attempt('missing-part', src, line, (media) => media.picture(path));
  }

  /** What a browser can show or play of a file that `targetOf` has found. */
  shownAt(href: string): Picture | Media | undefined {
    const path = this.#pathOf(href);
    return path === undefined ? undefined : this.#around.media.shown(path);
  }

  pageOf({ value, line }: Item): Page | undefined {
    const path = this.#pathOf(value, line);
    const page = path === undefined ? undefined : this.#around.directory.pageAt(path);
    if (page || path === undefined) return page;
    return this.#tell('broken-link', value, 'is no page of these books', line);
  }

  /** In front matter: an address and its manner; a manner alone; or `!` and a program. */
  linkIn(fields: Fields, key: string): Target | undefined {
    const written = fields.text(key);
    if (written === undefined) return undefined;
    if (written[0] === '!') return { kind: 'inert', reason: 'program', detail: written.slice(1) };
    if (written === 'previous' || written === 'next' || written === 'print') {
      return { kind: 'place', place: written };
    }
    const [, href = written, manner] = /^(.*) "(\w+)"$/.exec(written) ?? [];
    const found = this.targetOf(href, manner, fields.lineOf(key));
    return found && 'kind' in found ? found : undefined;
  }

  #toPage(page: Page, href: string, manner: unknown, line?: number): Target | undefined {
    const { shelf, name, topic } = page;
    const inFile = shelf === this.#around.shelf ? {} : { file: shelf.source };
    if (PLACES.includes(manner as string)) {
      return { kind: 'place', place: manner as PlaceTarget['place'], ...inFile };
    }
    if (topic === undefined) {
      if (!name.startsWith('index.related')) {
        return {
          kind: 'place',
          place: name.includes('keywords') ? 'index' : 'contents',
          ...inFile,
        };
      }
      const list = shelf.listAt(name);
      return list && { ...list, ...inFile };
    }
    const written = decoded(/#(.*)/s.exec(href)?.[1] ?? '');
    const anchor = written && anchorIdOf(written);
    if (anchor) {
      this.#around.places.add(page, anchor, () =>
        this.#tell('broken-link', href, 'names no heading or anchor of its page', line),
      );
    }
    const isPopup = manner === 'popup' || shelf.popups?.has(topic);
    const address = { topic, ...(anchor && { anchor }) };
    return { kind: 'topic', address, ...inFile, ...(isPopup && { popup: true }) };
  }

  /** From the folder's root, as on GitHub where it starts with a slash. */
  #pathOf(address: string, line?: number): string | undefined {
    const written = decoded(address.replace(/[#?].*/s, '')).replaceAll('\\', '/');
    if (written === '') return this.#file.path;
    const from = written.startsWith('/') ? '.' : posix.dirname(this.#file.path);
    const path = posix.join(from, written);
    if (HAS_SCHEME.test(written)) {
      return this.#tell('broken-link', address, 'is neither a web address nor in the folder', line);
    }
    if (path === '..' || path.startsWith('../')) {
      return this.#tell('broken-link', address, 'lies outside the folder', line);
    }
    return path;
  }

  #attempt<Found>(
    code: Code,
    address: string,
    line: number | undefined,
    find: (media: MediaFiles) => Found,
  ): Found | undefined {
    try {
      return find(this.#around.media);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      return this.#tell(code, address, error.message, line);
    }
  }

  #tell(code: Code, address: string, cause: string, line?: number): undefined {
    this.#file.report.warn(code, `${decoded(address)} ${cause}`, { line, hint: HINTS[code] });
    return undefined;
  }
}
