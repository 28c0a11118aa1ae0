/** Reads off each topic what navigation is worked out from: its lines, and where they lead. */

import { cached } from '../model/collections.ts';
import { holdsInlines, type InlineHolder } from '../model/inline-holders.ts';
import type { Inline, Node, Paragraph } from '../model/nodes.ts';
import type { Target } from '../model/targets.ts';
import { textOf, tidy } from '../model/text.ts';
import type { Ledger } from './ledger.ts';
import { type Library, pageAt } from './library.ts';
import { keywordKey } from './resolver.ts';
import type { Edition, TopicPage } from './types.ts';

/** A longer line is neither a heading nor a name. */
const SHORT_LINE = 100;
/** A link with no more than this many letters before it opens its line, as in "3. Options". */
const MENU_LEAD_IN = 4;
/** A keyword link that finds more pages than this leads to none of them in particular. */
export const FEW_FOUND = 8;
const HUGE_FIND = 500;
/** Settles most lines without counting their letters. */
const ENOUGH_LETTERS = new RegExp(`(?:[a-z][^a-z]*){${MENU_LEAD_IN + 1}}`, 'i');
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
/** A stated heading outweighs any type, and a deeper one weighs less. */
const STATED_WEIGHT = 1000;
const TAB_WIDTH = 24;
const SPACE_WIDTH = 4;

export interface PageLink {
  /** The pages of the same book that it leads to. Keyword links that find many share one list. */
  to: TopicPage[];
  text: string;
  popup: boolean;
  /** It opens its line or column, as the items of a menu do and references in prose do not. */
  listed: boolean;
}

export interface Line {
  /** As typed, and empty for a long line. Few are ever read, so `wordsOf` tidies them then. */
  text: string;
  /** In characters. */
  length: number;
  /** How many of them are in links. */
  linked: number;
  indent: number;
  /** Of the first words: their size, and a little more where they are bold. */
  weight: number;
  /** The same, of its last words. A step's bold number does not make the step bold. */
  endWeight: number;
  inBanner: boolean;
  /** Its author called it a heading. */
  isHeading: boolean;
  /** A tab parts its words. */
  hasColumns: boolean;
  links: PageLink[];
}

export interface TopicSurvey {
  /** Only what its author called a heading is one. */
  isStated: boolean;
  /** Those with words or links. */
  lines: Line[];
  /** The links of all its lines that open a page of their own. */
  jumps: PageLink[];
  /** In characters. */
  length: number;
  /** It has pictures, or anything else that is no text. */
  hasObjects: boolean;
}

/** The next line of a paragraph, while it is read. */
class LineReader {
  readonly links: PageLink[] = [];
  text = '';
  length = 0;
  linked = 0;
  lead = 0;
  weight = 0;
  endWeight = 0;
  lettersBefore = 0;
  hasColumns = false;

  addText(value: string, { size = 0, bold = false } = {}, isLinked: boolean): void {
    if (this.length === 0) {
      const words = value.trimStart();
      this.lead += SPACE_WIDTH * (value.length - words.length);
      value = words;
    }
    if (WORD_CHARACTER.test(value)) this.endWeight = size + (bold ? 1.5 : 0.1);
    this.weight ||= this.endWeight;
    if (this.length <= SHORT_LINE) this.text += value;
    this.length += value.length;
    if (isLinked) this.linked += value.length;
    else if (this.lettersBefore <= MENU_LEAD_IN) {
      const opening = value.slice(0, 24);
      this.lettersBefore += ENOUGH_LETTERS.test(opening)
        ? MENU_LEAD_IN + 1
        : (opening.match(/\p{L}/gu)?.length ?? 0);
    }
  }
}

/** What is known of one book's topics before any link is resolved. */
export class Survey {
  readonly edition: Edition;
  /** Where the rules say what they did, if anyone asks. */
  readonly ledger?: Ledger;
  /** In the file's order. */
  readonly pages: TopicPage[];
  /** The pages that each keyword names, under its index's id and its `keywordKey`. */
  readonly #keywords = new Map<string, TopicPage[]>();
  readonly #finds = new Map<string | undefined, TopicPage[]>();
  readonly #library: Library;
  readonly #topics = new Map<TopicPage, TopicSurvey>();

  constructor(edition: Edition, library: Library, ledger?: Ledger) {
    this.edition = edition;
    this.ledger = ledger;
    this.pages = [...edition.pages.values()];
    this.#library = library;
    for (const { id, keywords } of edition.book.indexes ?? []) {
      for (const { text, hits } of keywords) {
        const pages = cached(this.#keywords, `${id}\0${keywordKey(text)}`, () => []);
        for (const { target } of hits) {
          if (target.kind === 'topic') pages.push(...this.pagesAt(target));
        }
      }
    }
  }

  of(page: TopicPage): TopicSurvey {
    return cached(this.#topics, page, () => {
      const isStated = page.topic.content.layout === 'stated';
      const topic: TopicSurvey = { isStated, lines: [], jumps: [], length: 0, hasObjects: false };
      this.#readBlock(page.topic.content, page, topic, false);
      return topic;
    });
  }

  /** The pages of this book that a target leads to. */
  pagesAt(target: Target | undefined): TopicPage[] {
    if (target?.kind !== 'topic' && target?.kind !== 'keywords') return [];
    const { edition } = this;
    if (target.file && this.#library.find(target.file, edition)[0]?.edition !== edition) return [];
    if (target.kind === 'topic') {
      const page = pageAt(edition, target.address);
      return page ? [page] : [];
    }
    const keys = target.keywords.map((keyword) => `${target.index}\0${keywordKey(keyword)}`);
    const lists = keys.map((key) => this.#keywords.get(key) ?? []);
    // Uniting a huge list with each topic's own keywords would take quadratic time.
    const huge = lists.findIndex(({ length }) => length > HUGE_FIND);
    return huge >= 0
      ? cached(this.#finds, keys[huge], () => [...new Set(lists[huge])])
      : cached(this.#finds, keys.sort().join(), () => [...new Set(lists.flat())]);
  }

  #readBlock(node: Node, page: TopicPage, topic: TopicSurvey, inBanner: boolean): void {
    if (holdsInlines(node)) {
      this.#readLines(node, page, topic, inBanner);
    } else if ('children' in node) {
      if (node.type === 'row' || node.type === 'gallery') topic.hasObjects = true;
      for (const child of node.children) {
        this.#readBlock(child, page, topic, inBanner || node.type === 'banner');
      }
    } else topic.hasObjects = true;
  }

  #readLines(
    {
      type,
      children,
      format,
      depth,
    }: InlineHolder & Pick<Paragraph, 'format'> & { depth?: number },
    page: TopicPage,
    topic: TopicSurvey,
    inBanner: boolean,
  ): void {
    let line = new LineReader();
    let indent = (format?.indentStart ?? 0) + (format?.indentFirstLine ?? 0);

    const endLine = (): void => {
      const { text, length, linked, lead, weight, links } = line;
      const short = length <= SHORT_LINE ? text : '';
      if (length > 0 || links.length > 0) {
        topic.lines.push({
          text: short,
          length,
          linked,
          indent: indent + lead,
          weight: depth ? STATED_WEIGHT - depth : weight,
          endWeight: line.endWeight,
          inBanner,
          isHeading: type === 'heading',
          hasColumns: line.hasColumns,
          links,
        });
      }
      for (const link of links) if (!link.popup) topic.jumps.push(link);
      topic.length += length;
      line = new LineReader();
    };
    const addLink = (target: Target, text: string, listed: boolean): void => {
      const found = this.pagesAt(target);
      const to = found.length > FEW_FOUND + 1 ? found : found.filter((other) => other !== page);
      const popup = target.kind === 'topic' && target.popup === true;
      const last = line.links.at(-1);
      // An icon and the words beside it are one link.
      if (last && last.to[0] === to[0] && last.to.length === to.length) last.text ||= text;
      else if (to.length > 0) line.links.push({ to, text, popup, listed });
    };
    const read = (node: Inline, isLinked: boolean): void => {
      if (node.type === 'text') line.addText(node.value, node.style, isLinked);
      else if (node.type === 'tab') {
        if (line.length === 0) line.lead += TAB_WIDTH;
        else [line.text, line.hasColumns] = [`${line.text} `, true];
      } else if (node.type === 'break') {
        if (isLinked) return;
        endLine();
        indent = format?.indentStart ?? 0;
      } else if (node.type === 'link') {
        // The link that stands for the entry macro is not of the author's writing.
        if (node.target === page.topic.onOpen) return;
        addLink(node.target, tidy(textOf(node)), line.lettersBefore <= MENU_LEAD_IN);
        for (const child of node.children) read(child, true);
        if (node.children.length === 0) topic.hasObjects = true;
      } else if (node.type !== 'anchor') {
        topic.hasObjects = true;
        if (node.type !== 'picture') return;
        for (const { target } of node.hotspots ?? []) addLink(target, '', true);
      }
    };
    for (const child of children) read(child, false);
    endLine();
  }
}

export function wordsOf({ text }: Line): string {
  return tidy(text);
}

export function isMenuItem({ to, popup, listed }: PageLink): boolean {
  return listed && !popup && to.length === 1;
}

/** How much of a topic's text is in lines that open with a link: from 0 to 1. */
export function menuShareOf({ lines }: TopicSurvey): number {
  let listed = 0;
  let prose = 0;
  for (const { length, links } of lines.slice(lines.length > 1 ? 1 : 0)) {
    const items = links.filter(isMenuItem).length;
    if (items > 0) listed += Math.max(Math.min(length, 2 * SHORT_LINE), 20 * items);
    else prose += length;
  }
  return listed / (listed + prose || 1);
}

/** A sentence, or what leads in to one, as opposed to a name. */
export function isSentence(words: string): boolean {
  return /(?<!\.\.)[.。;,]$/u.test(words);
}

/** The first line, where it is set as a heading: in a banner, or heavier than the text `below`. */
export function headingOf(
  { lines, isStated }: TopicSurvey,
  below: 'weight' | 'endWeight' = 'weight',
): Line | undefined {
  const at = lines.findIndex(({ length, linked }) => linked < length / 2);
  const line = at < 3 ? lines[at] : undefined;
  const words = line ? wordsOf(line) : '';
  if (line?.isHeading && words) return line;
  if (!line || isStated || !/\p{L}.|.\p{L}/u.test(words) || isSentence(words)) return undefined;
  const body = lines.slice(at + 1).find(({ inBanner, length }) => !inBanner && length > 0);
  return line.inBanner || !body || line.weight > body[below] ? line : undefined;
}
