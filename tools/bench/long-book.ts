/** One WinHelp book of any length, with no contents file, so that its tree must be worked out. */

import { helpFile } from '../../test/builders/winhelp/help-file.ts';
import { jump, macroHotspot, paragraph } from '../../test/builders/winhelp/text.ts';

const CHILDREN = 20;
const SYLLABLES = 'ba ce di fo gu ha ke li mo nu pa re si to vu wa'.split(' ');
const COMMON = 'the of and to a in is you for that with this on can'.split(' ');

/** With `isRelated`, every topic has one ALink keyword, and a link to all that have it. */
export function longBook(count: number, isRelated = false): Uint8Array {
  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  // A few words are frequent and most are rare, as in real text.
  const rare = (): string =>
    [...Math.floor(60_000 ** random() + 16).toString(16)]
      .map((digit) => SYLLABLES[parseInt(digit, 16)])
      .join('');
  const word = (): string =>
    random() < 0.4 ? COMMON[Math.floor(random() * COMMON.length)] : rare();
  const sentence = (): string => `The ${Array.from({ length: 12 }, word).join(' ')}. `;

  const titles = Array.from({ length: count }, () => `Using ${rare()} ${rare()} ${rare()}`);
  const linkTo = (index: number): object => jump(`topic${index}`, titles[index]);
  const topics = titles.map((title, index) => {
    const children = Array.from({ length: CHILDREN }, (_, n) => index * CHILDREN + n + 1);
    return {
      title,
      context: `topic${index}`,
      keywords: { KW: [rare(), rare()], ...(isRelated && { AW: ['all'] }) },
      previous: index > 0 ? index - 1 : undefined,
      next: index + 1 < count ? index + 1 : undefined,
      body: [
        paragraph(title),
        ...Array.from({ length: 4 }, () => paragraph(sentence(), sentence(), sentence())),
        paragraph('See also ', linkTo(Math.floor(random() * count)), '.'),
        ...(isRelated ? [paragraph(macroHotspot('AL("all")', 'Related Topics'))] : []),
        ...children.filter((child) => child < count).map((child) => paragraph(linkTo(child))),
      ],
    };
  });
  return helpFile({ title: 'A long book', topics });
}
