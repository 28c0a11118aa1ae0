/** Reads a topic as lines of words and links, with as much of their look as navigation needs. */

import { holdsInlines, type InlineHolder } from '../model/inline-holders.ts';
import type { Inline, Node, Paragraph } from '../model/nodes.ts';
import { weightOf } from '../model/opening-heading.ts';
import type { Target } from '../model/targets.ts';
import { textOf, tidy } from '../model/text.ts';
import { isOwnWords, partedFromBar, type Run } from './link-bars.ts';
import { FEW_FOUND, MENU_LEAD_IN, ROWS_OF_A_LIST, SHORT_LINE } from './thresholds.ts';
import type { TopicPage } from './types.ts';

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
  /** It is an item of a list, as those that open their line are and references in prose are not. */
  listed: boolean;
}

export interface Line {
  /** As typed, and empty for a long line. Few are ever read, so `wordsOf` tidies them then. */
  text: string;
  /** Its first words, where they are bold and no link. */
  label?: string;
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
  /** It has links, and is a sentence. */
  endsInStop: boolean;
  /** It stands in a table, in a cell with no link that follows another cell. */
  isDescription?: boolean;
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

type Holder = InlineHolder & Pick<Paragraph, 'format'> & { depth?: number; grid?: boolean };
type Placing = Pick<Line, 'indent' | 'inBanner' | 'isHeading'> & Pick<Holder, 'depth' | 'grid'>;

function lineOf(runs: Run[], links: PageLink[], placing: Placing): Line {
  const { inBanner, isHeading, depth } = placing;
  let { indent } = placing;
  let text = '';
  let length = 0;
  let linked = 0;
  let hasColumns = false;
  let first: Run | undefined;
  let endWeight = 0;
  for (const run of runs) {
    const isTab = run.text === '\t';
    const value = length === 0 ? run.text.trimStart() : run.text;
    if (length === 0) indent += isTab ? TAB_WIDTH : SPACE_WIDTH * (run.text.length - value.length);
    else if (isTab) hasColumns = true;
    if (length <= SHORT_LINE) text += value;
    if (!isTab) length += value.length;
    if (!isTab && run.target) linked += value.length;
    if (run.weight > 0) first ??= run;
    endWeight = run.weight || endWeight;
  }
  return {
    // A line of a drawing names nothing.
    text: length <= SHORT_LINE && !placing.grid ? text : '',
    label: first?.isBold && !first.target ? first.text : undefined,
    length,
    linked,
    indent,
    weight: depth ? STATED_WEIGHT - depth : (first?.weight ?? 0),
    endWeight,
    inBanner,
    isHeading,
    hasColumns,
    endsInStop:
      linked > 0 && /[.。]$/.test(runs.findLast((run) => run.text.trim())?.text.trimEnd() ?? ''),
    links,
  };
}

function lettersIn(text: string): number {
  const opening = text.slice(0, 24);
  return ENOUGH_LETTERS.test(opening) ? MENU_LEAD_IN + 1 : (opening.match(/\p{L}/gu)?.length ?? 0);
}

class TopicReader {
  readonly lines: Line[] = [];
  readonly jumps: PageLink[] = [];
  hasObjects = false;
  readonly #page: TopicPage;
  readonly #pagesAt: (target: Target) => TopicPage[];
  #runs: Run[] = [];
  #links: PageLink[] = [];
  #lettersBefore = 0;
  #hasWords = false;

  constructor(page: TopicPage, pagesAt: (target: Target) => TopicPage[]) {
    this.#page = page;
    this.#pagesAt = pagesAt;
  }

  readBlock(node: Node, inBanner: boolean): void {
    if (holdsInlines(node)) return this.#readLines(node, inBanner);
    if (!('children' in node) || node.type === 'row' || node.type === 'gallery') {
      this.hasObjects = true;
    }
    const rowStart = this.lines.length;
    for (const child of 'children' in node ? node.children : []) {
      const start = this.lines.length;
      this.readBlock(child, inBanner || node.type === 'banner');
      if (node.type !== 'tableRow' || start === rowStart) continue;
      const cell = this.lines.slice(start);
      if (cell.some(({ links }) => links.length > 0)) continue;
      for (const line of cell) line.isDescription = true;
    }
  }

  #readLines({ type, children, format, depth, grid }: Holder, inBanner: boolean): void {
    const indent = format?.indentStart ?? 0;
    const first = indent + (format?.indentFirstLine ?? 0);
    const placing = { indent: first, inBanner, isHeading: type === 'heading', depth, grid };
    for (const child of children) {
      if (child.type !== 'break') this.#readInline(child);
      else {
        this.#endLine(placing);
        placing.indent = indent;
      }
    }
    this.#endLine(placing);
  }

  #readInline(node: Inline, target?: Target): void {
    if (node.type === 'text') {
      const weight = WORD_CHARACTER.test(node.value) ? weightOf(node.style) : 0;
      this.#runs.push({ text: node.value, weight, isBold: node.style?.bold, target });
      if (!target && this.#lettersBefore <= MENU_LEAD_IN) {
        this.#lettersBefore += lettersIn(node.value.trimStart());
      }
    } else if (node.type === 'tab') {
      this.#runs.push({ text: '\t', weight: 0, target });
    } else if (node.type === 'link') {
      // The link that stands for the entry macro is not of the author's writing.
      if (node.target === this.#page.topic.onOpen) return;
      this.#addLink(node.target, tidy(textOf(node)), this.#lettersBefore <= MENU_LEAD_IN);
      for (const child of node.children) this.#readInline(child, node.target);
      if (node.children.length === 0) this.hasObjects = true;
    } else if (node.type !== 'anchor' && node.type !== 'break') {
      this.hasObjects = true;
      if (node.type !== 'picture') return;
      for (const hotspot of node.hotspots ?? []) this.#addLink(hotspot.target, '', true);
    }
  }

  #addLink(target: Target, text: string, listed: boolean): void {
    const found = this.#pagesAt(target);
    const to = found.length > FEW_FOUND + 1 ? found : found.filter((other) => other !== this.#page);
    const popup = target.kind === 'topic' && target.popup === true;
    const last = this.#links.at(-1);
    // An icon and the words beside it are one link.
    if (last && last.to[0] === to[0] && last.to.length === to.length) last.text ||= text;
    else if (to.length > 0) this.#links.push({ to, text, popup, listed });
  }

  #endLine(placing: Placing): void {
    const runs = this.#runs;
    const links = this.#links;
    if (runs.length === 0 && links.length === 0) return;
    const line = lineOf(runs, links, placing);
    const opens = placing.isHeading || !this.#hasWords;
    const parted = line.linked > 0 && line.text && !line.endsInStop && partedFromBar(runs, opens);
    if (parted) {
      const { indent, inBanner } = placing;
      const bar = lineOf(parted.bar, links, { indent, inBanner, isHeading: false });
      // The bar comes first, so that the heading stands over the text that it heads.
      this.lines.push(bar, lineOf(parted.words, [], placing));
    } else if (line.length > 0 || links.length > 0) this.lines.push(line);
    for (const link of links) if (!link.popup) this.jumps.push(link);
    this.#hasWords ||= runs.some(isOwnWords);
    this.#runs = [];
    this.#links = [];
    this.#lettersBefore = 0;
  }
}

/** In "function Trim(text)" or "Colours: set them here" the link does not open its line. */
function listRows(lines: Line[]): void {
  const rows = lines.filter(
    ({ links, endsInStop, inBanner }) =>
      links.length === 1 && !links[0]?.popup && !endsInStop && !inBanner,
  );
  if (rows.length < Math.max(ROWS_OF_A_LIST, lines.length / 2)) return;
  for (const link of rows.flatMap(({ links }) => links)) link.listed = true;
}

/** `pagesAt` gives the pages of the same book that a target leads to. */
export function readTopic(page: TopicPage, pagesAt: (target: Target) => TopicPage[]): TopicSurvey {
  const { content } = page.topic;
  const reader = new TopicReader(page, pagesAt);
  reader.readBlock(content, false);
  const { lines, jumps, hasObjects } = reader;
  listRows(lines);
  return {
    isStated: content.layout === 'stated',
    lines,
    jumps,
    length: lines.reduce((sum, { length }) => sum + length, 0),
    hasObjects,
  };
}
