/** What the rules share. None of them changes the tree that it is given. */

import type { Block } from '../../model/nodes.ts';
import type { BodyText } from '../body-text.ts';
import type { Part } from './line.ts';
import type { Profile } from './profile.ts';

/** What holds a sequence of blocks. A column is a cell that holds a whole side of a page. */
export type Place = 'page' | 'column' | 'banner' | 'cell' | 'item';

export interface Scope {
  body: BodyText;
  profile: Profile;
  /** Each rule notes its name on what it makes. */
  explains: boolean;
  /** The blocks that their author stated, which pass as they are. */
  stated: Set<Block>;
  place: Place;
  depth: number;
  /** Recovers the structure of parts that stand inside something else. */
  nest(scope: Scope, parts: Part[], place: Place): Block[];
}

/** Parts that stand for some neighbours, up to but without the one at `end`. */
export interface Match {
  parts: Part[];
  end: number;
}

export type Matcher = (start: number, first: Part) => Match | undefined;

/** Offers each part in turn to `match`, and goes on after whatever that takes. */
export function replaceRuns(parts: Part[], match: Matcher): Part[] {
  // Most rules change nothing, and then make no copy.
  let results: Part[] | undefined;
  for (let index = 0, part = parts[0]; part; part = parts[index]) {
    const found = match(index, part);
    if (found) {
      results ??= parts.slice(0, index);
      for (const result of found.parts) results.push(result);
    } else {
      results?.push(part);
    }
    index = found?.end ?? index + 1;
  }
  return results ?? parts;
}

/** The first index from `start` on whose part fails the test. */
export function endOfRun(
  parts: readonly Part[],
  start: number,
  test: (part: Part, index: number) => boolean,
): number {
  let end = start;
  for (let part = parts[end]; part && test(part, end); part = parts[end]) end += 1;
  return end;
}
