/** Translators and revisers often changed a topic's heading and forgot its stored title. */

import type { Book, Topic } from '../model/book.ts';
import { groupBy } from '../model/collections.ts';
import { resembles, squeeze } from '../model/likeness.ts';
import type { Block, Inline, Text } from '../model/nodes.ts';
import { textOf, tidy } from '../model/text.ts';

interface Opening {
  topic: Topic;
  text: string;
  /** Equal for lines in the same type. */
  look: string;
  /** It is no sentence, and differs from the text below it. */
  isHeading: boolean;
}

const LONGEST_TITLE = 120;
/** A look is that of the book's titles where this share of the openings in it say theirs. */
const SHARE_OF_TITLES = 0.5;
/** Or where this many topics open with it, each in other words. */
const MANY_OPENINGS = 5;

const isWords = (node: Inline): node is Text => node.type === 'text' && /\p{L}/u.test(node.value);
const lookOf = ({ style }: Text): string => `${style?.size} ${style?.bold} ${style?.color}`;

/** The first lines that have words, up to the first block that is no paragraph. */
function* linesOf(blocks: Block[]): Generator<Inline[]> {
  for (const block of blocks) {
    if (block.type === 'banner') yield* linesOf(block.children);
    else if (block.type !== 'paragraph') return;
    else if (block.children.some(isWords)) yield block.children;
  }
}

function openingOf(topic: Topic): Opening[] {
  if (topic.content.layout !== 'flow' || !topic.title?.trim()) return [];
  const [line, next] = linesOf(topic.content.children);
  const runs = line?.filter(isWords) ?? [];
  const [first] = runs;
  if (!line || !first || line.some(({ type }) => type === 'link')) return [];
  const [size = 0, bold] = [first.style?.size, first.style?.bold];
  const below = next?.findLast(isWords)?.style;
  const whole = textOf({ type: 'paragraph', children: line }).trim();
  const standsOut = runs.every(({ style }) => style?.bold) || size > (below?.size ?? Infinity);
  const hasColumns = line.some((node, index) => index > 0 && node.type === 'tab');
  if (!standsOut || hasColumns || whole.length > LONGEST_TITLE || whole.includes('\n')) return [];
  const isHeading = (size !== below?.size || bold !== below.bold) && !/[.。]$/.test(whole);
  return [{ topic, text: tidy(whole), look: lookOf(first), isHeading }];
}

/** The opening heading of each topic whose stored title says something else. */
export function shownTitlesOf(book: Book): Map<Topic, string> {
  const shown = new Map<Topic, string>();
  for (const openings of groupBy(book.topics.flatMap(openingOf), ({ look }) => look).values()) {
    const others = openings.filter(({ text, topic }) => !resembles(text, topic.title ?? ''));
    const byWords = groupBy(openings, ({ text }) => squeeze(text));
    // Words that open several topics name a section or a chapter.
    const own = others.filter(({ text }) => byWords.get(squeeze(text))?.length === 1);
    const isLookOfTitles =
      others.length <= openings.length * (1 - SHARE_OF_TITLES) ||
      (own.length >= MANY_OPENINGS && own.length >= others.length * SHARE_OF_TITLES);
    for (const { topic, text, isHeading } of isLookOfTitles ? own : []) {
      // One word under a title of several is likelier the name of the first section.
      const saysLess = /^[\p{Lu}\p{Ll}]+$/u.test(text) && topic.title?.trim().includes(' ');
      if (isHeading && !saysLess) shown.set(topic, text.replace(/\s*[,:：]$/, ''));
    }
  }
  return shown;
}
