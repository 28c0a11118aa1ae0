import { weightOf } from '../model/opening-heading.ts';
import type { Target } from '../model/targets.ts';
import { SHORT_LINE } from './thresholds.ts';

/** What sets a bar of links apart from the words on its line. */
const GAP = /\t| {2}|[|[\]<>«»·•→←]/;

/** Some text, or a tab, in one type. */
export interface Run {
  text: string;
  /** 0 where it has no words. */
  weight: number;
  isBold?: boolean;
  /** Of the link that it stands in. */
  target?: Target;
}

export const isOwnWords = ({ weight, target }: Run): boolean => weight > 0 && !target;

/**
 * Parts a heading from the links, such as Back or Top, that only share its line: they are set
 * lighter, stand apart, or work the viewer. Gives nothing where the links belong to the words.
 */
export function partedFromBar(
  runs: Run[],
  opens: boolean,
): { words: Run[]; bar: Run[] } | undefined {
  const [from, to] = [runs.findIndex(isOwnWords), runs.findLastIndex(isOwnWords) + 1];
  const [first, last] = [runs[from], runs[to - 1]];
  if (!first || !last || /[:：(]\s*$/.test(last.text)) return undefined;
  const isBar = (side: Run[], own: Run, edge: string, mayBeItem: boolean): boolean => {
    const link = side.find(({ weight }) => weight > 0);
    if (!link) return false;
    const between = side.slice(0, side.indexOf(link)).map(({ text }) => text);
    const [isLighter, isApart] = [link.weight < own.weight, GAP.test(edge + between.join(''))];
    // Further down, a bold term beside a link is a row of a list.
    if (!opens) return link.weight < own.weight - weightOf({ bold: true }) && isApart && !mayBeItem;
    return isLighter || link.target?.kind === 'place' || (isApart && !mayBeItem);
  };
  const [head, tail] = [runs.slice(0, from), runs.slice(to)];
  const [lead = ''] = /^[^\p{L}\p{N}]*/u.exec(first.text) ?? [];
  const [end = ''] = /[\s|[<>«»·•→←]*$/u.exec(last.text.slice(-SHORT_LINE)) ?? [];
  const [hasHead, hasTail] = [
    isBar(head.toReversed(), first, lead, true),
    isBar(tail, last, end, false),
  ];
  if (!hasHead && !hasTail) return undefined;
  const words = runs.slice(hasHead ? from : 0, hasTail ? to : undefined).map((run) => {
    const start = hasHead && run === first && GAP.test(lead) ? lead.length : 0;
    const stop = run.text.length - (hasTail && run === last ? end.length : 0);
    return { ...run, text: run.text.slice(start, stop) };
  });
  return { words, bar: [...(hasHead ? head : []), ...(hasTail ? tail : [])] };
}
