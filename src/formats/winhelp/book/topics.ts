/** From the records of each topic to a topic of the model. */

import { decode } from '../../../text/code-pages.ts';
import type { Topic } from '../../../model/book.ts';
import type { Reporter } from '../../../model/diagnostics.ts';
import type { Block, Note, Paragraph, Root } from '../../../model/nodes.ts';
import { type Color, rgb } from '../../../model/style.ts';
import type { Target } from '../../../model/targets.ts';
import { tidy } from '../../../model/text.ts';
import { runStartupMacros, type Startup, targetOfMacro } from '../macros/evaluate.ts';
import { inFile } from '../macros/references.ts';
import type { HotspotAction } from '../records/commands.ts';
import type { HelpFile } from '../records/help-file.ts';
import type { WindowRecord } from '../records/system.ts';
import { linesOf, type TopicRecord } from '../records/topics.ts';
import type { Rgb } from '../records/values.ts';
import { buildBlocks, type ContentSources } from './content.ts';
import { isBlankLine } from './places.ts';

const WHITE = '#ffffff';

export interface TopicSources extends Omit<ContentSources, 'targetOf'> {
  scope: { encoding: string; report: Reporter };
  /** What the book's own macros left behind. */
  startup: Startup;
  notes: Map<TopicRecord, Note[]>;
}

function colorOf(channels: Rgb | undefined): Color | undefined {
  const color = channels && rgb(...channels);
  return color === WHITE ? undefined : color;
}

export class TopicBuilder {
  readonly #help: HelpFile;
  readonly #sources: TopicSources & ContentSources;
  readonly #windows = new Map<TopicRecord | undefined, WindowRecord | undefined>();
  readonly #titles = new Map<string, string>();

  constructor(help: HelpFile, sources: TopicSources) {
    this.#help = help;
    this.#sources = { ...sources, targetOf: (action) => this.#targetOf(action) };
    const { places } = sources;
    for (const { offset, window } of help.topicWindows) {
      this.#windows.set(places.topicAt(offset), help.system.windows[window]);
    }
    for (const topic of help.topics) {
      this.#titles.set(places.idOf(topic), tidy(this.#decode(topic.title)));
    }
  }

  /** Compilers make a topic of every stray page break: nameless, empty, and out of reach. */
  buildAll(): Topic[] {
    const { places, notes } = this.#sources;
    const isStray = (topic: TopicRecord): boolean =>
      !places.isWanted(topic) &&
      topic.title.length === 0 &&
      topic.macros.length === 0 &&
      !notes.has(topic) &&
      (topic.previous ?? topic.next) === undefined &&
      linesOf(topic).every(isBlankLine);
    const built = this.#help.topics.map((record) => ({ record, topic: this.#build(record) }));
    return built.filter(({ record }) => !isStray(record)).map(({ topic }) => topic);
  }

  #build(record: TopicRecord): Topic {
    const { places, scope, startup } = this.#sources;
    const id = places.idOf(record);
    const title = this.#titles.get(id);
    const [previous, next] = [record.previous, record.next].map(
      (offset) => places.locate(offset)?.topic,
    );
    const { mainWindow } = this.#help.system;
    const window = this.#windows.get(record) ?? mainWindow;
    const macros = [...((window !== mainWindow && window?.macros) || []), ...record.macros];
    const { buttons, jump } = runStartupMacros(
      macros.map((macro) => this.#decode(macro)),
      scope,
      startup,
    );
    for (const { message, offset } of record.faults) {
      scope.report.warn('damaged', `|TOPIC: some text has lost its formatting: ${message}`, {
        offset,
        topic: title || id,
      });
    }
    const content = this.#content(record, window);
    if (jump && jump.kind !== 'inert') content.children.push(this.#onwardLink(jump));
    for (const note of this.#sources.notes.get(record) ?? []) content.children.push(note);
    return {
      id,
      ...(title && { title }),
      ...(previous !== undefined && { previous }),
      ...(next !== undefined && { next }),
      ...(buttons !== startup.buttons && { buttons }),
      ...(jump && { onOpen: jump }),
      content,
    };
  }

  #content({ records, banner }: TopicRecord, window: WindowRecord | undefined): Root {
    const scrollsFrom = records.findIndex(({ position }) => position >= (banner?.end ?? 0));
    const fixed = scrollsFrom < 0 ? records : records.slice(0, scrollsFrom);
    const children: Block[] = buildBlocks(records.slice(fixed.length), this.#sources);
    if (fixed.length > 0) {
      const background = colorOf(window?.bannerBackground);
      children.unshift({
        type: 'banner',
        ...(background && { background }),
        children: buildBlocks(fixed, this.#sources),
      });
    }
    const background = colorOf(window?.background);
    return { type: 'root', layout: 'flow', ...(background && { box: { background } }), children };
  }

  /** The viewer would jump on at once. A page that did so would trap the Back button. */
  #onwardLink(target: Target): Paragraph {
    const value = this.#labelOf(target);
    const children = value ? [{ type: 'text' as const, value }] : [];
    return { type: 'paragraph', children: [{ type: 'link', target, look: 'button', children }] };
  }

  #labelOf(target: Target): string | undefined {
    if (target.kind === 'web') return target.url;
    if (target.kind === 'keywords') return target.keywords.join(', ');
    if (target.kind === 'inert') return undefined;
    if (target.kind === 'place' || target.file !== undefined) return target.file;
    return this.#titles.get(this.#sources.places.find(target.address)?.topic ?? '');
  }

  #targetOf(action: HotspotAction): Target {
    const { places, scope } = this.#sources;
    if (action.kind === 'macro') return targetOfMacro(this.#decode(action.macro), scope);
    const popup = action.popup && { popup: true };
    if (action.kind === 'context') {
      const file = action.file && inFile(this.#decode(action.file), scope);
      return { kind: 'topic', address: { context: action.hash }, ...file, ...popup };
    }
    const location = places.locate(this.#help.topicOffsets[action.number]);
    return { kind: 'topic', address: location ?? { topic: `lost-${action.number}` }, ...popup };
  }

  #decode(bytes: Uint8Array): string {
    return decode(bytes, this.#sources.scope.encoding);
  }
}
