/** Tells a word that was split at the end of a line from one that has a hyphen of its own. */

import { CONJUNCTION, SCREEN_ONLY } from '../../text/dos/grid.ts';
import type { Line } from './layout/lines.ts';

export type IsSplit = (head: string, tail: string) => boolean;

function splitOf(line: string, next = ''): [head: string, tail: string] | undefined {
  if (!line.endsWith('-')) return undefined;
  const [head] = /\p{L}*\p{Ll}(?=-$)/u.exec(line.slice(-40)) ?? [];
  const [, tail] = /^ *(\p{Ll}+)/u.exec(next) ?? [];
  return head && tail && !CONJUNCTION.test(tail) ? [head.toLowerCase(), tail] : undefined;
}

/** The book's other words decide. Where they do not, its author's habit does. */
export function hyphenationOf(lines: string[]): IsSplit {
  const splits = lines.map((line, at) => splitOf(line, lines[at + 1])).filter((split) => !!split);
  const words = new Set<string>();
  for (const line of splits.length > 0 ? lines : []) {
    for (const word of line.toLowerCase().split(/[^\p{L}-]+/u)) words.add(word);
  }
  const count = (sign: string): number =>
    splits.filter((split) => words.has(split.join(sign))).length;
  const isHabit = count('') > 2 * count('-');
  return (head, tail) => words.has(head + tail) || (isHabit && !words.has(`${head}-${tail}`));
}

export function markHyphens(lines: Line[], isSplit: IsSplit): void {
  lines.forEach(({ text, looks }, at) => {
    const split = splitOf(text, lines[at + 1]?.text);
    if (split && isSplit(...split)) looks[text.length - 1] = SCREEN_ONLY;
  });
}
