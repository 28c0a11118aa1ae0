/** Lines that each open with a key, and then say what it is for. The run is judged as a whole. */

import type { Block, DefinitionList } from '../../model/nodes.ts';
import { plainText } from '../inlines.ts';
import {
  FEWEST_LIKE_LINES,
  LEAST_INDENT,
  LONGEST_ITEM,
  LONGEST_PHRASE,
  MOST_TERMS,
} from '../thresholds.ts';
import { joinLines } from './join.ts';
import { keyOf, type Key } from './keys.ts';
import { listOfLines } from './like-lines.ts';
import { edgeOfPart, flush, isLarge, isLine, lineOf, type Line, type Part } from './line.ts';
import type { Matcher, Scope } from './scope.ts';
import { endsSentence, isProse, isShort, leadsOn } from './wording.ts';

interface KeyedLine extends Key {
  line: Line;
  below: Part[];
}

const isParted = ({ parting }: Key): boolean => parting !== 'none';

/** Keys in plain type have only their sign in common. A link may stand among keys of any look. */
function isAlike(one: Key, other: Key): boolean {
  if (one.look && one.look === other.look) return true;
  return (
    one.parting === other.parting &&
    (one.parting === 'dash' ||
      one.look === other.look ||
      one.look === 'link' ||
      other.look === 'link') &&
    isParted(one)
  );
}

function runFrom(
  parts: Part[],
  start: number,
  first: KeyedLine,
): { run: KeyedLine[]; end: number } {
  const run = [first];
  let last = first;
  const peerAt = (index: number): KeyedLine | undefined => {
    const line = parts[index];
    if (!isLine(line) || Math.abs(line.start - first.line.start) >= LEAST_INDENT) return undefined;
    const key = keyOf(line);
    return key && isAlike(first, key) ? { ...key, line, below: [] } : undefined;
  };
  let end = start + 1;
  for (let part = parts[end]; part; part = parts[(end += 1)]) {
    const peer = peerAt(end);
    if (peer) {
      run.push((last = peer));
      continue;
    }
    const isUnder = (edgeOfPart(part) ?? -Infinity) >= first.line.start + LEAST_INDENT;
    if (isLine(part) && (isLarge(part) || (!isUnder && part.isBold))) break;
    const goesOn =
      isLine(part) &&
      isParted(last) &&
      part.emptyAbove === 0 &&
      !part.marker &&
      (part.continues
        ? !keyOf(part)
        : isProse(part.text) && !leadsOn(part.text) && !!first.look && !!peerAt(end + 1));
    if (!isUnder && !goesOn) break;
    last.below.push(part);
  }
  return { run, end };
}

function blocksOf({ line, rest, below }: KeyedLine, scope: Scope): Block[] {
  const format = { direction: line.format?.direction };
  const first = lineOf(rest, { ...line, format, emptyAbove: 0, continues: false }, scope.body);
  // It goes on from its key, whatever it opens with and whatever its face.
  [first.marker, first.isFixed, first.fixed, first.hasColumns] = [undefined, false, 0, false];
  return [...joinLines([first]), ...scope.nest(scope, flush(below), 'item')];
}

/** A sentence that runs on from its key is not cut in two. */
function listOf(run: KeyedLine[], scope: Scope): Block | undefined {
  const keys = new Set(run.map(({ key }) => plainText(key)));
  // Plain lines with a colon may as well be a log, or an address.
  const isTold = ({ look, parting, rest }: Key): boolean =>
    !!look || parting === 'dash' || (keys.size === run.length && isProse(plainText(rest)));
  if (2 * run.filter(isTold).length <= run.length) return undefined;
  const parted = run.filter(isParted);
  const isSure =
    run.every(({ look }) => look) &&
    parted.some(({ parting }) => parting !== 'gap' && parting !== 'stop');
  const areEntries =
    parted.length >= (isSure ? 2 : FEWEST_LIKE_LINES) && 2 * parted.length > run.length;
  const areValues = run.every(({ rest }) => isShort(plainText(rest), LONGEST_PHRASE));
  // Keys that come again, as "Fix:" does, only tag their lines. So do those before values, or in an entry.
  const areTags =
    areEntries &&
    parted.every(({ parting }) => parting === 'colon') &&
    (scope.place === 'item' || areValues || (keys.size < run.length && keys.size !== 2));
  if (areEntries && !(areTags && run.every(({ below }) => below.length === 0))) {
    const children = run.flatMap((entry): DefinitionList['children'] => [
      { type: 'definitionTerm', children: entry.key },
      { type: 'definitionDetails', children: blocksOf(entry, scope) },
    ]);
    return { type: 'definitionList', children };
  }
  const lines = run.map(({ line }) => line);
  const isBrief = ({ line: { text }, below }: KeyedLine): boolean =>
    below.length === 0 &&
    text.length <= LONGEST_ITEM &&
    endsSentence(text) === endsSentence(lines[0]?.text ?? '');
  const areItems = keys.size >= Math.max(run.length, FEWEST_LIKE_LINES) && run.every(isBrief);
  return areTags || areItems ? listOfLines(lines) : undefined;
}

export function keyedMatcher(parts: Part[], scope: Scope): Matcher {
  let refusedUntil = 0;
  return (start, line) => {
    const key = start < refusedUntil || start + 1 === parts.length ? undefined : keyOf(line);
    if (!key || !isLine(line)) return undefined;
    const { run, end } = runFrom(parts, start, { ...key, line, below: [] });
    // A sentence that brings the entries in may open with a name in their type.
    const bringsIn =
      !isParted(key) && (run.slice(1).some(isParted) || (start === 0 && scope.place === 'item'));
    const list = run.length > 1 && !bringsIn ? listOf(run, scope) : undefined;
    if (!list && run.length > MOST_TERMS && !(bringsIn && run.slice(1, MOST_TERMS).some(isParted)))
      refusedUntil = end;
    return list && { parts: [list], end };
  };
}
