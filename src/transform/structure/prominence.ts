import type { Inline } from '../../model/nodes.ts';
import type { BodyText } from '../body-text.ts';
import { everyRun, hasLetters } from '../inlines.ts';

/** One point more than ten is a difference that an author means. */
const LARGER = 1.09;

/** Punctuation is left out of these tests: a colon after a bold word is often not bold. */
export function isBold(nodes: readonly Inline[]): boolean {
  return everyRun(nodes, ({ style, value }) => !!style?.bold || !hasLetters(value));
}

/** The size of the smallest word, as a multiple of the body's. It is 1 where there is no word. */
export function scaleOf(nodes: readonly Inline[], body: BodyText): number {
  let least = Infinity;
  everyRun(nodes, ({ style, value }) => {
    const scale = style?.size && body.size ? style.size / body.size : 1;
    if (scale < least && hasLetters(value)) least = scale;
    return true;
  });
  return least < Infinity ? least : 1;
}

export function isLarge(nodes: readonly Inline[], body: BodyText): boolean {
  return scaleOf(nodes, body) >= LARGER;
}

export function standsOut(nodes: readonly Inline[], body: BodyText): boolean {
  return isBold(nodes) || isLarge(nodes, body);
}
