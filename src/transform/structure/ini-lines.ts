/** Lines from a file of settings: `[section]` and `name=value`. */

import { SLACK } from '../thresholds.ts';
import { codeOf } from './code-layout.ts';
import { bareOf } from './code-signs.ts';
import { edgeOfPart, isLine, isMostlyLinked, type Line, type Part } from './line.ts';
import { endOfRun, type Match, type Scope } from './scope.ts';
import { isProse, leadsOn } from './wording.ts';

const SECTION = /^\[[\w .-]+\]$/;
const SETTING = /^[\w.][\w .-]{0,40}=/;
/** A formula has a shorter name, or spaces round its sign. */
const SURE_SETTING = /^[a-z][\w.]{2,}=(?!\s)/i;

function says(pattern: RegExp, part: Part | undefined): part is Line {
  if (!isLine(part) || !pattern.test(part.text)) return false;
  return (
    !part.hasColumns && !part.hasPictures && !isMostlyLinked(part) && !isProse(bareOf(part.text))
  );
}

export function matchIniLines(parts: Part[], start: number, { place }: Scope): Match | undefined {
  const first = parts[start];
  if (!isLine(first) || !(first.text.startsWith('[') || first.text.includes('='))) return undefined;
  const above = parts[start - 1];
  const opensSection = (at: number): boolean =>
    says(SECTION, parts[at]) && says(SETTING, parts[at + 1]);
  const isSection = opensSection(start);
  if (place === 'cell' || !(isSection || says(SURE_SETTING, first))) return undefined;

  const end = endOfRun(parts, start + 1, (part, at) => says(SETTING, part) || opensSection(at));
  const lines = parts.slice(start, end).filter(isLine);
  // With an explanation under it, or among rows, a setting is a term.
  const isTerm =
    !isSection &&
    ((edgeOfPart(parts[end]) ?? 0) > first.edge + SLACK || (isLine(above) && above.hasColumns));
  const isAnnounced = isLine(above) && leadsOn(above.text) && !first.isBold;
  return { parts: !isTerm && (lines.length > 1 || isAnnounced) ? [codeOf(lines)] : lines, end };
}
