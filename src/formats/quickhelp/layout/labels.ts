import { sliceLine } from '../../../text/dos/grid.ts';
import { gapsOf, isBlank, isBold, type Line } from './lines.ts';

/** Gives a line of its own to a second label that shares one with the first. */
export function withLabelsApart(lines: Line[]): Line[] {
  return lines.flatMap((line, at) => {
    const gaps = line.isFixed || !isBlank(lines[at + 1]) ? [] : gapsOf(line);
    const pairs = gaps.flatMap((gap, place) => {
      const start = gaps[place - 1]?.end ?? 0;
      return place % 2 === 0 ? [{ gap, start, end: gaps[place + 1]?.start }] : [];
    });
    const isPair = ({ gap, start }: (typeof pairs)[number]): boolean =>
      line.text[gap.start - 1] === ':' && isBold(sliceLine(line, start, gap.start));
    if (pairs.length < 2 || !pairs.every(isPair)) return [line];
    return pairs.flatMap(({ start, end }, place) => [
      { ...sliceLine(line, start, end), mark: place === 0 ? line.mark : undefined },
      sliceLine(line, 0, 0),
    ]);
  });
}
