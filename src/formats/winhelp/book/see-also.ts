/** The viewer of Microsoft's developer titles lists a topic's `sa` macros under "See Also". */

import type { Button } from '../../../model/book.ts';
import { tidy } from '../../../model/text.ts';
import { textOf } from '../macros/calls.ts';
import { parseChain } from '../macros/parse.ts';
import { type MacroScope, targetOfReference } from '../macros/references.ts';

export const isSeeAlso = (macro: string): boolean => /^\s*sa\s*\(/i.test(macro);

/** Each call is `sa("label", "context@file")`. */
export function seeAlsoButtons(macros: string[], scope: MacroScope): Button[] {
  return macros
    .flatMap((macro) => parseChain(macro).calls)
    .filter(({ name, args }) => name.toLowerCase() === 'sa' && args.length === 2)
    .map(({ args: [label, reference] }, index) => ({
      id: `see-also-${index + 1}`,
      label: tidy(textOf(label)),
      target: targetOfReference(textOf(reference), false, scope),
    }));
}
