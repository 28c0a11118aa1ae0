/** The rules that made each part. They are noted only where a page is to be explained. */

import type { Node } from '../../model/nodes.ts';
import type { Part, Recorded } from './line.ts';
import type { Scope } from './scope.ts';

export const rulesOf = (part: Part | Node): readonly string[] | undefined =>
  (part as Recorded).rules;

/** The part is changed in place, so it must be a line, or a block that recovery made. */
export function record<Made extends Part>({ explains }: Scope, rule: string, part: Made): Made {
  if (explains) (part as Recorded).rules = [...(rulesOf(part) ?? []), rule];
  return part;
}

/** Notes the rule on each part that it has made of those `before`. */
export function recordNew(scope: Scope, rule: string, before: Part[], after: Part[]): Part[] {
  if (!scope.explains) return after;
  const known = new Set(before);
  for (const part of after) {
    // A rule that is a table of its own has named the entry already.
    const isNamed = rulesOf(part)?.at(-1)?.startsWith(`${rule}:`);
    if (!known.has(part) && !isNamed) record(scope, rule, part);
  }
  return after;
}

/** A block that is made of a line keeps that line's rules. */
export function madeFrom<Made extends Part>(source: Part, made: Made): Made {
  const rules = rulesOf(source);
  return rules ? Object.assign(made, { rules }) : made;
}
