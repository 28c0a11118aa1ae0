import type { Button } from '../../../model/book.ts';
import type { Target } from '../../../model/targets.ts';
import { parseChain } from './parse.ts';
import { type MacroScope, targetOfContext } from './references.ts';

export { type MacroScope, targetOfReference } from './references.ts';

export interface Startup {
  buttons: Button[];
  startMapNumber?: number;
  jump?: Target;
}

export function targetOfMacro(source: string, scope: MacroScope): Target {
  const jump = parseChain(source).calls.findLast(({ name }) => /^(JI|JumpId)$/i.test(name));
  if (!jump) return { kind: 'inert', reason: 'viewer', detail: source };
  return targetOfContext(String(jump.args.at(-1)), String(jump.args.at(-2) ?? ''), false, scope);
}

export function runStartupMacros(_sources: string[], _scope: MacroScope, inherited?: Startup): Startup {
  return { buttons: inherited?.buttons ?? [] };
}
