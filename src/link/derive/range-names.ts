/** Names the parts of a long list, as the spines of an encyclopedia's volumes are named. */

import { alphabeticalIn, shorten } from '../../model/text.ts';
import { LONGEST_GUIDE_WORD, MOST_GUIDE_LETTERS, NEARLY_ALL } from '../thresholds.ts';

type Ends = [first: string, last: string];

/** What a label is looked up under: not the quotes before it, nor the underscores in it. */
export function sortKeyOf(label: string): string {
  return label.replace(/^[^\p{L}\p{N}]+|_/gu, '') || label;
}

export function isAlphabetical(labels: string[], language: string): boolean {
  const [keys, compare] = [labels.map(sortKeyOf), alphabeticalIn(language)];
  // Neighbours alone would not tell one sorted list from many short ones.
  return [1, keys.length >> 2].every((step) => {
    const later = keys.slice(step);
    const inOrder = later.filter((key, at) => compare(keys[at] ?? '', key) <= 0);
    return inOrder.length > NEARLY_ALL * later.length;
  });
}

/** How many characters two labels begin with alike. */
export function sharedLength(one = '', other = ''): number {
  const [a, b] = [sortKeyOf(one).toLowerCase(), sortKeyOf(other).toLowerCase()];
  let length = 0;
  while (length < a.length && a[length] === b[length]) length += 1;
  return length;
}

/** Without what follows a comma or stands in brackets. */
function headOf(label: string): string {
  return shorten(label.replace(/(?<=.)(?: \(|, ).*/su, ''), LONGEST_GUIDE_WORD);
}

/** As much of both ends as tells them from the parts before and after. */
function guideWords(ends: Ends, before?: string, after?: string): Ends {
  const first = sharedLength(ends[0], before) + 1;
  const last = sharedLength(ends[1], after) + 1;
  const longest = Math.max(first, last);
  // "Si – S" would seem to run backwards.
  const lengths = sharedLength(...ends) > 0 ? [longest, longest] : [first, last];
  // Nobody looks a word up by its first ideograph.
  const areLetters = longest <= MOST_GUIDE_LETTERS && !/\p{sc=Han}/u.test(ends.join());
  return ends.map((label, at) => {
    if (areLetters) {
      const [initial = '', ...rest] = [...sortKeyOf(label)].slice(0, lengths[at]);
      return initial.toUpperCase() + rest.join('').trimEnd();
    }
    const [rest = ''] = /^[^\s,]*/u.exec(label.slice(longest)) ?? [];
    return shorten(label.slice(0, longest) + rest, LONGEST_GUIDE_WORD);
  }) as Ends;
}

function alphabeticalEnds(parts: string[][], language: string): Ends[] {
  const compare = alphabeticalIn(language);
  const all = parts.map((part): Ends => {
    // An introduction before the A's is no end of their range.
    const middle = sortKeyOf(part[part.length >> 1] ?? '');
    const first = part.find((label) => compare(sortKeyOf(label), middle) <= 0);
    return [first ?? '', part.findLast((label) => compare(sortKeyOf(label), middle) >= 0) ?? ''];
  });
  return all.map((ends, at) => guideWords(ends, all[at - 1]?.[1], all[at + 1]?.[0]));
}

/** A number with the word or letters before it, at the start or the end: "E1009", "Error 300". */
const NUMBERS = [/^(?:\p{L}+ ?)?(\d+)\b/u, /(?:\p{L}+ ?)?(?<![\d.,])(\d+)(?=\W*$)/u];

/** The ends of each part by the labels' numbers, where those rise, as messages' do. */
function numberedEnds(parts: string[][]): Ends[] | undefined {
  for (const pattern of NUMBERS) {
    const found = parts.map((part) =>
      part.map((label) => pattern.exec(label)).filter((match) => match !== null),
    );
    const numbers = found.flat().map(([, digits]) => Number(digits));
    const rising = numbers.filter((number, at) => number > (numbers[at - 1] ?? -1));
    if (rising.length < NEARLY_ALL * parts.flat().length || found.some((part) => !part[0]))
      continue;
    return found.map((part) => [part[0]?.[0] ?? '', part.at(-1)?.[0] ?? '']);
  }
  return undefined;
}

export function isNumbered(labels: string[]): boolean {
  return numberedEnds([labels]) !== undefined;
}

/** A name for each part, from the labels in it. */
export function rangeNames(parts: string[][], language: string): string[] {
  const ends =
    numberedEnds(parts) ??
    (isAlphabetical(parts.flat(), language)
      ? alphabeticalEnds(parts, language)
      : parts.map((part) => [headOf(part[0] ?? ''), headOf(part.at(-1) ?? '')]));
  return ends.map((both) => [...new Set(both)].join(' – '));
}
