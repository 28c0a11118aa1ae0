/** The one test for the heading that a topic opens with. Navigation names by it; recovery cuts it out. */

import type { TextStyle } from './style.ts';

/** What the test asks of a line that has words or links. */
export interface OpeningLine {
  /** Empty for a line that is too long to be a name. */
  text: string;
  /** In characters. */
  length: number;
  /** How many of them are in links. */
  linked: number;
  /** The `weightOf` its first words. */
  weight: number;
  /** The same, of its last words. A step's bold number does not make the step bold. */
  endWeight: number;
  inBanner: boolean;
  /** Its author called it a heading. */
  isHeading: boolean;
  /** It stands out by colour or underlining, which weigh nothing. */
  isMarked?: boolean;
}

export interface Opening<Line extends OpeningLine> {
  lines: readonly Line[];
  /** Only what its author called a heading is one. */
  isStated: boolean;
}

/** A logo, a bar of links or the name of the chapter may come before the title. */
export const MOST_LINES_BEFORE = 2;

/** The size of some type, and a little more where it is bold. */
export const weightOf = ({ size = 0, bold = false }: TextStyle = {}): number =>
  size + (bold ? 1.5 : 0.1);

/** The first line, where it is set as a heading: in a banner, or heavier than the text `below`. */
export function openingHeadingOf<Line extends OpeningLine>(
  { lines, isStated }: Opening<Line>,
  below: 'weight' | 'endWeight' = 'weight',
): Line | undefined {
  const at = lines.findIndex(({ length, linked }) => linked < length / 2);
  const line = at <= MOST_LINES_BEFORE ? lines[at] : undefined;
  if (!line?.text.trim() || (isStated && !line.isHeading)) return undefined;
  const body = lines.slice(at + 1).find(({ inBanner, length }) => !inBanner && length > 0);
  const standsOut = !body || line.weight > body[below] || (line.isMarked && !body.isMarked);
  return line.isHeading || line.inBanner || standsOut ? line : undefined;
}
