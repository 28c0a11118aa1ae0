/** Works out at build time what a chain of macros would do, as far as the web has a match for it. */

import type { Button } from '../../../model/book.ts';
import { limits } from '../../../model/limits.ts';
import type { Target } from '../../../model/targets.ts';
import { shorten, tidy } from '../../../model/text.ts';
import { macroNameOf, numberOf, textOf } from './calls.ts';
import { targetOfCall } from './navigation.ts';
import { type Argument, type Call, parseChain } from './parse.ts';
import { inert } from './programs.ts';
import type { MacroScope } from './references.ts';
import { buttonsOf, changeToolbar, type Toolbar } from './toolbar.ts';

/** What the macros that run as a book or a topic opens leave behind. */
export interface Startup {
  buttons: Button[];
  /** The map number of the topic that the book opens with. */
  startMapNumber?: number;
  /** Where they send the reader. */
  jump?: Target;
  /** For the macros of a topic to go on from. */
  toolbar: Toolbar;
}

/** In the flags of ALink and KLink. */
const TEST_ONLY = 4;

/** A link has one target. Of several, a jump is worth most, and then the last of equals. */
function worthOf(target: Target | undefined): number {
  if (target === undefined) return 0;
  if (target.kind === 'inert') return target.reason === 'viewer' ? 1 : 2;
  if (target.kind === 'place' && target.place === 'print') return 3;
  return target.kind === 'topic' && target.popup ? 4 : 5;
}

const better = (earlier?: Target, later?: Target): Target | undefined =>
  worthOf(later) >= worthOf(earlier) ? later : earlier;

function isKeywordTest(call: Call): boolean {
  const name = macroNameOf(call);
  const isLink = name === 'ALink' || name === 'KLink';
  return (
    name === 'TestALink' ||
    name === 'TestKLink' ||
    (isLink && (numberOf(call.args[1]) & TEST_ONLY) !== 0)
  );
}

/** A viewer that has just started: no marks are set, and every file is installed. */
class Evaluator {
  toolbar: Toolbar;
  startMapNumber?: number;
  readonly #scope: MacroScope;
  /** The reader asked for it, so a branch that leads somewhere beats the one that is due. */
  readonly #isClick: boolean;
  readonly #marks = new Set<string>();

  constructor(scope: MacroScope, isClick: boolean, toolbar: Toolbar = new Map()) {
    this.#scope = scope;
    this.#isClick = isClick;
    this.toolbar = toolbar;
  }

  run(macro: Argument | undefined, depth = 0): Target | undefined {
    let target: Target | undefined;
    for (const call of this.#callsOf(macro, depth))
      target = better(target, this.#call(call, depth + 1));
    return target;
  }

  #callsOf(macro: Argument = '', depth: number): Call[] {
    const { report } = this.#scope;
    if (depth > limits.nesting) {
      report?.warn('limit-exceeded', `a macro is past the limit on nesting (${limits.nesting})`);
      return [];
    }
    if (typeof macro !== 'string') return [macro];
    const { calls, fault } = parseChain(macro);
    if (fault) report?.warn(fault.code, `the macro ${shorten(tidy(macro), 60)}: ${fault.message}`);
    return calls;
  }

  #call(call: Call, depth: number): Target | undefined {
    const [first, second] = call.args;
    switch (macroNameOf(call)) {
      case 'IfThen':
      case 'IfThenElse':
        return this.#branch(call.args, depth);
      case 'SaveMark':
        this.#marks.add(textOf(first));
        return undefined;
      case 'DeleteMark':
        this.#marks.delete(textOf(first));
        return undefined;
      case 'SetContents':
        this.startMapNumber = numberOf(second ?? first) >>> 0;
        return undefined;
    }
    const toolbar = changeToolbar(this.toolbar, call, (macro) => click(macro, this.#scope, depth));
    if (toolbar) this.toolbar = toolbar;
    const target = toolbar || isKeywordTest(call) ? undefined : targetOfCall(call, this.#scope);
    // A routine that runs as a topic opens keeps a DLL's books, and starts nothing for the reader.
    const isChore = !this.#isClick && target?.kind !== 'web' && macroNameOf(call) === undefined;
    return isChore ? undefined : target;
  }

  #branch([condition, then, otherwise]: Argument[], depth: number): Target | undefined {
    const { holds, testsKeywords } = this.#test(condition, depth);
    const target = this.run(holds ? then : otherwise, depth);
    const other = (): Target | undefined => click(holds ? otherwise : then, this.#scope, depth);
    if (testsKeywords && target?.kind === 'keywords') {
      // Only the link stage knows whether a keyword is there.
      const fallback = other();
      return fallback && fallback.kind !== 'inert' ? { ...target, fallback } : target;
    }
    return target ?? (this.#isClick ? other() : undefined);
  }

  /** What cannot be known is taken to hold. */
  #test(
    condition: Argument | undefined,
    depth: number,
  ): { holds: boolean; testsKeywords?: boolean } {
    if (/^-?\d/.test(textOf(condition))) return { holds: numberOf(condition) !== 0 };
    const [call] = this.#callsOf(condition, depth);
    if (!call) return { holds: false };
    const [argument] = call.args;
    switch (macroNameOf(call)) {
      case 'Not': {
        const inner = this.#test(argument, depth + 1);
        return { ...inner, holds: !inner.holds };
      }
      case 'IsMark':
        return { holds: this.#marks.has(textOf(argument)) };
      case 'IsNotMark':
        return { holds: !this.#marks.has(textOf(argument)) };
      default:
        return { holds: true, testsKeywords: isKeywordTest(call) };
    }
  }
}

/** Undefined for an empty macro. */
function click(macro: Argument | undefined, scope: MacroScope, depth: number): Target | undefined {
  const source = typeof macro === 'object' ? macro.name : textOf(macro);
  if (source === '') return undefined;
  return new Evaluator(scope, true).run(macro, depth) ?? inert('viewer', source);
}

/** Where a hotspot, a button, a keyword or an entry of the contents leads. */
export function targetOfMacro(source: string, scope: MacroScope): Target {
  return click(source, scope, 0) ?? inert('viewer', '');
}

/** A topic's macros go on from the book's. If they touch no button, `buttons` is the same array. */
export function runStartupMacros(
  sources: string[],
  scope: MacroScope,
  inherited?: Startup,
): Startup {
  const evaluator = new Evaluator(scope, false, inherited?.toolbar);
  const jump = sources.reduce<Target | undefined>(
    (target, source) => better(target, evaluator.run(source)),
    undefined,
  );
  const { toolbar, startMapNumber } = evaluator;
  return {
    buttons: toolbar === inherited?.toolbar ? inherited.buttons : buttonsOf(toolbar),
    ...(startMapNumber !== undefined && { startMapNumber }),
    ...(jump && { jump }),
    toolbar,
  };
}
