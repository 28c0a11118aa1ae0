/** From the records of each topic to a topic of the model. */

import { decode } from '../../../text/code-pages.ts';
import type { Topic } from '../../../model/book.ts';
import type { Block, Paragraph, Root } from '../../../model/nodes.ts';
import { type Color, rgb } from '../../../model/style.ts';
import type { Target } from '../../../model/targets.ts';
import { FormerTitles } from '../../../released/winhelp/former-titles.ts';
import { runStartupMacros, targetOfMacro } from '../macros/evaluate.ts';
import { inFile } from '../macros/references.ts';
import type { HotspotAction } from '../records/commands.ts';
import type { HelpFile } from '../records/help-file.ts';
import type { WindowRecord } from '../records/system.ts';
import { linesOf, type TopicRecord } from '../records/topics.ts';
import type { Rgb } from '../records/values.ts';
import { buildBlocks, type ContentSources } from './content.ts';
import { isBlankLine } from './places.ts';
import { isSeeAlso, seeAlsoButtons } from './see-also.ts';
import type { TopicSources } from './topic-sources.ts';
import { joinedRuns, TopicText } from './topic-text.ts';

const WHITE = '#ffffff';

function colorOf(channels: Rgb | undefined): Color | undefined {
  const color = channels && rgb(...channels);
  return color === WHITE ? undefined : color;
}

export class TopicBuilder {
  readonly #help: HelpFile;
  readonly #sources: TopicSources & Pick<ContentSources, 'targetOf'>;
  readonly #formerTitles: FormerTitles;
  readonly #topics: { record: TopicRecord; text: TopicText }[];
  readonly #windows = new Map<TopicRecord | undefined, WindowRecord | undefined>();
  /** By topic id. */
  readonly #titles = new Map<string, string>();

  constructor(help: HelpFile, sources: TopicSources) {
    this.#help = help;
    this.#sources = { ...sources, targetOf: (action) => this.#targetOf(action) };
    const { places, locale, labels } = sources;
    this.#formerTitles = new FormerTitles(help, this.#sources);
    for (const { offset, window } of help.topicWindows) {
      this.#windows.set(places.topicAt(offset), help.system.windows[window]);
    }
    const joined = joinedRuns(help, locale.topics);
    this.#topics = help.topics.map((topic, at) => {
      const text = new TopicText(help.fonts, locale.topics[at] ?? locale, joined);
      this.#titles.set(places.idOf(topic), labels.titleOf(topic, text));
      return { record: topic, text };
    });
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
    const built = this.#topics.map(({ record, text }) => ({
      record,
      topic: this.#build(record, text),
    }));
    return built.filter(({ record }) => !isStray(record)).map(({ topic }) => topic);
  }

  #build(record: TopicRecord, text: TopicText): Topic {
    const { places, scope, startup, locale } = this.#sources;
    const id = places.idOf(record);
    const title = this.#titles.get(id);
    const [previous, next] = [record.previous, record.next].map(
      (offset) => places.locate(offset)?.topic,
    );
    const { mainWindow } = this.#help.system;
    const window = this.#windows.get(record) ?? mainWindow;
    const macros = [...((window !== mainWindow && window?.macros) || []), ...record.macros];
    const sources = macros.map((macro) => this.#decode(macro));
    const opening = runStartupMacros(
      sources.filter((macro) => !isSeeAlso(macro)),
      scope,
      startup,
    );
    const { jump } = opening;
    const seeAlso = seeAlsoButtons(sources.filter(isSeeAlso), scope);
    const buttons = seeAlso.length > 0 ? [...opening.buttons, ...seeAlso] : opening.buttons;
    for (const { message, offset } of record.faults) {
      scope.report.warn('damaged', `|TOPIC: some text has lost its formatting: ${message}`, {
        offset,
        topic: title || id,
      });
    }
    const build = (from: ContentSources, onward?: Target, titles = this.#titles): Root => {
      const root = this.#content(record, window, from);
      root.children.push(...this.#onwardLink(onward, titles));
      return root;
    };
    const content = build({ ...this.#sources, text }, jump);
    const formerTitle = this.#formerTitles.of(record, { title, text, content }, build);
    for (const note of this.#sources.notes.get(record) ?? []) content.children.push(note);
    return {
      id,
      ...(title && { title }),
      ...(formerTitle !== undefined && { formerTitle }),
      ...(text.language !== undefined &&
        text.language !== locale.language && { language: text.language }),
      ...(previous !== undefined && { previous }),
      ...(next !== undefined && { next }),
      ...(buttons !== startup.buttons && { buttons }),
      ...(jump && { onOpen: jump }),
      content,
    };
  }

  #content(
    { records, banner }: TopicRecord,
    window: WindowRecord | undefined,
    sources: ContentSources,
  ): Root {
    const scrollsFrom = records.findIndex(({ position }) => position >= (banner?.end ?? 0));
    const fixed = scrollsFrom < 0 ? records : records.slice(0, scrollsFrom);
    const children: Block[] = buildBlocks(records.slice(fixed.length), sources);
    if (fixed.length > 0) {
      const background = colorOf(window?.bannerBackground);
      children.unshift({
        type: 'banner',
        ...(background && { background }),
        children: buildBlocks(fixed, sources),
      });
    }
    const background = colorOf(window?.background);
    return { type: 'root', layout: 'flow', ...(background && { box: { background } }), children };
  }

  /** The viewer would jump on at once. A page that did so would trap the Back button. */
  #onwardLink(target: Target | undefined, titles: Map<string, string>): Paragraph[] {
    if (target === undefined || target.kind === 'inert') return [];
    const value = this.#labelOf(target, titles);
    const children = value ? [{ type: 'text' as const, value }] : [];
    return [{ type: 'paragraph', children: [{ type: 'link', target, look: 'button', children }] }];
  }

  #labelOf(target: Target, titles: Map<string, string>): string | undefined {
    if (target.kind === 'web') return target.url;
    if (target.kind === 'keywords') return target.keywords.join(', ');
    if (target.kind === 'inert') return undefined;
    if (target.kind === 'place' || target.file !== undefined) return target.file;
    return titles.get(this.#sources.places.find(target.address)?.topic ?? '');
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
