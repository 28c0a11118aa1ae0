/** A book was written with a handful of styles. How it uses each settles the doubtful line. */

import { cached } from '../../model/collections.ts';
import type { Block, Inline, Paragraph, Root, Text } from '../../model/nodes.ts';
import type { ParagraphFormat, TextStyle } from '../../model/style.ts';
import { edgeOf, hasLetters } from '../inlines.ts';
import {
  FEWEST_USES,
  LONGEST_LABEL,
  LONGEST_PHRASE,
  MOSTLY,
  SHARE_OF_SECTIONS,
  SLACK,
} from '../thresholds.ts';
import type { Line } from './line.ts';
import { isHanging } from './measure.ts';
import { isShort, readsAsHeading } from './wording.ts';

/** The lines of a book that are all in one type and one format. */
export interface StyleUsage {
  lines: number;
  /** Those that read as headings, above text that looks different. */
  headings: number;
  /** The short ones, above text that is indented further. */
  terms: number;
  /** Those that open a topic. */
  openings: number;
}

interface Phrase {
  /** The number of topics in which it is a line of its own. */
  topics: number;
  lastTopic: number;
  lines: number;
  aboveLinks: number;
}

const isWords = (node: Inline): node is Text => node.type === 'text' && hasLetters(node.value);

/** A label in the margin is counted apart from a line of the same words. */
const marginKey = (label: string): string => `${label}\t`;

function keyOf(format: ParagraphFormat = {}, style: TextStyle = {}): string {
  const { indentStart, spaceAbove, spaceBelow, align, border } = format;
  const { face, size, bold, italic, underline, color } = style;
  const place = [indentStart, spaceAbove, spaceBelow, align, border?.sides];
  return [...place, face, size, bold, italic, underline, color].join();
}

function opensWithLink({ children }: Paragraph): boolean {
  return children.find((node) => node.type === 'link' || isWords(node))?.type === 'link';
}

export class Profile {
  readonly #usages = new Map<string, StyleUsage>();
  /** Readers share formats and styles, which spares most lines the making of a key. */
  readonly #known = new Map<ParagraphFormat | undefined, Map<TextStyle | undefined, StyleUsage>>();
  readonly #phrases = new Map<string, Phrase>();
  #topics = 0;

  constructor(topics: readonly Root[]) {
    for (const { layout, children } of topics) {
      if (layout !== 'flow') continue;
      this.#topics += 1;
      const shown: Paragraph[] = [];
      const gather = (block: Block): void => {
        if (block.type === 'banner') block.children.forEach(gather);
        else if (block.type === 'paragraph' && block.children.length > 0) shown.push(block);
      };
      children.forEach(gather);
      shown.forEach((paragraph, index) => this.#count(paragraph, shown[index + 1], index === 0));
    }
    for (const [text, { topics }] of this.#phrases) if (topics < 2) this.#phrases.delete(text);
  }

  usageOf({ typed, style }: Line): StyleUsage {
    return this.#usageOf(typed, style);
  }

  /** Whether most lines that look like this one are of a kind. Undefined where there are few. */
  isUsedFor(kind: Exclude<keyof StyleUsage, 'lines'>, line: Line): boolean | undefined {
    const usage = this.usageOf(line);
    return usage.lines < FEWEST_USES ? undefined : usage[kind] >= MOSTLY * usage.lines;
  }

  /** As "See Also" does. */
  recursAboveLinks(text: string): boolean {
    const phrase = this.#phrases.get(text);
    return !!phrase && phrase.topics >= FEWEST_USES && phrase.aboveLinks >= MOSTLY * phrase.lines;
  }

  /** As "Remarks" does. */
  namesSections(text: string): boolean {
    const topics = this.#phrases.get(text)?.topics ?? 0;
    return topics > FEWEST_USES && topics >= SHARE_OF_SECTIONS * this.#topics;
  }

  /** As "Remarks" does, where it hangs before the first line of its section. */
  labelsSections(text: string): boolean {
    return this.namesSections(marginKey(text));
  }

  #usageOf(format: ParagraphFormat | undefined, style: TextStyle | undefined): StyleUsage {
    const found = this.#known.get(format)?.get(style);
    if (found) return found;
    const known = cached(this.#known, format, () => new Map<TextStyle | undefined, StyleUsage>());
    const fresh = (): StyleUsage => ({ lines: 0, headings: 0, terms: 0, openings: 0 });
    return cached(known, style, () => cached(this.#usages, keyOf(format, style), fresh));
  }

  /** Counts a paragraph's first line. */
  #count({ format, children }: Paragraph, next: Paragraph | undefined, isFirst: boolean): void {
    let first: Text | undefined;
    let text = '';
    let isBroken = false;
    for (const node of children) {
      if (node.type === 'tab' && first && isHanging(format) && isShort(text, LONGEST_PHRASE))
        this.#countPhrase(marginKey(text.trim()), false);
      if (node.type === 'link' || (node.type === 'tab' && first)) return;
      if ((isBroken = node.type === 'break' && !!first)) break;
      if (node.type !== 'text') continue;
      if ((!first || node.style !== first.style) && hasLetters(node.value)) {
        if (first) return;
        first = node;
      }
      text += node.value;
    }
    if (!first) return;
    const usage = this.#usageOf(format, first.style);
    usage.lines += 1;
    if (isFirst) usage.openings += 1;
    if (text.length > LONGEST_LABEL || !(next || isBroken)) return;
    text = text.trim();
    const isLikeNext =
      !isBroken && next?.format === format && next?.children.find(isWords)?.style === first.style;
    if (!isLikeNext && readsAsHeading(text)) usage.headings += 1;
    if (next && edgeOf(next.format) > edgeOf(format) + SLACK) usage.terms += 1;
    if (isShort(text, LONGEST_PHRASE)) this.#countPhrase(text, !!next && opensWithLink(next));
  }

  #countPhrase(text: string, isAboveLink: boolean): void {
    const fresh = (): Phrase => ({ topics: 0, lastTopic: 0, lines: 0, aboveLinks: 0 });
    const phrase = cached(this.#phrases, text, fresh);
    if (phrase.lastTopic !== this.#topics) phrase.topics += 1;
    phrase.lastTopic = this.#topics;
    phrase.lines += 1;
    if (isAboveLink) phrase.aboveLinks += 1;
  }
}
