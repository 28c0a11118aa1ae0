/** Where a single call leads. */

import type { PlaceTarget, Target } from '../../../model/targets.ts';
import { type MacroName, macroNameOf, numberOf, textOf } from './calls.ts';
import type { Call } from './parse.ts';
import { HELP_FILE, inert, targetOfCommand, targetOfRoutine } from './programs.ts';
import {
  inFile,
  keywordTarget,
  type MacroScope,
  targetOfContext,
  targetOfKeywords,
  targetOfReference,
  topicTarget,
} from './references.ts';

type Handler = (args: string[], scope: MacroScope) => Target;

/** Reads `[file,] value`. One viewer has a window between the two, and an empty value is left out. */
function withFile(target: (value: string, file: string, scope: MacroScope) => Target): Handler {
  return ([first = '', ...rest], scope) => {
    const isFile = rest.length > 0 || first.includes('>') || HELP_FILE.test(first);
    return isFile ? target(rest.at(-1) ?? '', first, scope) : target(first, '', scope);
  };
}

const byName = (popup: boolean): Handler =>
  withFile((name, file, scope) => targetOfContext(name, file, popup, scope));

const byNumber = (popup: boolean): Handler =>
  withFile((number, file, scope) =>
    topicTarget({ mapNumber: numberOf(number) >>> 0 }, file, popup, scope),
  );

const byHash = (popup: boolean): Handler =>
  withFile((hash, file, scope) => topicTarget({ context: numberOf(hash) }, file, popup, scope));

function byKeywords(index: string): Handler {
  return ([list = '', , fallback = ''], scope) => ({
    ...keywordTarget(index, list, '', scope),
    ...(fallback !== '' && { fallback: targetOfReference(fallback, true, scope) }),
  });
}

function toPlace(place: PlaceTarget['place']): Handler {
  return () => ({ kind: 'place', place });
}

const openDocument: Handler = (args, scope) => targetOfCommand(args.slice(0, 2), scope);

const HANDLERS: Readonly<Partial<Record<MacroName, Handler>>> = {
  JumpId: byName(false),
  PopupId: byName(true),
  UpdateWindow: byName(false),
  JumpContext: byNumber(false),
  PopupContext: byNumber(true),
  JumpHash: byHash(false),
  PopupHash: byHash(true),
  JumpContents: ([file = ''], scope) => ({ kind: 'place', place: 'start', ...inFile(file, scope) }),
  JumpKeyword: withFile(targetOfKeywords),
  KLink: byKeywords('K'),
  ALink: byKeywords('A'),
  Contents: toPlace('contents'),
  Finder: toPlace('contents'),
  Search: toPlace('index'),
  Find: toPlace('search'),
  Prev: toPlace('previous'),
  Next: toPlace('next'),
  Back: toPlace('back'),
  Print: toPlace('print'),
  ExecFile: openDocument,
  ShellExecute: openDocument,
  ExecProgram: ([commandLine = ''], scope) => targetOfCommand([commandLine], scope),
  ShortCut: ([, program = ''], scope) => targetOfCommand([program], scope),
  ControlPanel: ([applet = '']) => inert('program', applet),
};

/** Undefined for a call that only works the viewer. */
export function targetOfCall(call: Call, scope: MacroScope): Target | undefined {
  const name = macroNameOf(call);
  if (name === undefined) return targetOfRoutine(call, scope);
  return HANDLERS[name]?.(call.args.map(textOf), scope);
}
