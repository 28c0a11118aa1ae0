/** Macros that hand something to another program. Nothing is run: they become links, or inert. */

import { type Target, webAddress } from '../../../model/targets.ts';
import { shorten, tidy } from '../../../model/text.ts';
import { numberOf, textOf } from './calls.ts';
import type { Call } from './parse.ts';
import {
  inFile,
  type MacroScope,
  targetOfContext,
  targetOfKeywords,
  topicTarget,
} from './references.ts';

const LONGEST_DETAIL = 80;
const VIEWER = /(?:^|[\\/:])(?:winhelp|winhlp32)(?:\.exe)?$/i;
export const HELP_FILE = /\.(?:hlp|mvb)$/i;
/** Each vendor's full-text search was a DLL of its own, with a routine named for what it does. */
const SEARCH_ROUTINE =
  /search|^SwitchToTopicsFound$|^(?:exec|show|do)?(?:fts|hyper)?find(?:dialog|dlg)?$/i;
/** The routines beside it, which the reader never calls up. */
const SEARCH_CHORE = /init|load|close|exit|term|end$|path|hilite|highlight/i;

export function inert(reason: 'program' | 'viewer', detail: string): Target {
  return { kind: 'inert', reason, detail: shorten(tidy(detail), LONGEST_DETAIL) };
}

const wordsOf = (commandLine: string): string[] =>
  (commandLine.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', ''));

/** An argument that is an address may hold blanks, as the subject of a mail does. */
function webTarget(args: string[]): Target | undefined {
  for (const candidate of args.flatMap((argument) => [argument, ...wordsOf(argument)])) {
    const url = webAddress(candidate);
    if (url !== undefined) return { kind: 'web', url };
  }
  return undefined;
}

/** The viewer's own command line: `winhelp [-i id | -n number | -k keyword] [-p] file`. */
function helpTarget(words: string[], scope: MacroScope): Target | undefined {
  const file = words.find((word) => HELP_FILE.test(word));
  if (file === undefined || !(file === words[0] || VIEWER.test(words[0] ?? ''))) return undefined;
  const option = (letter: string): string | undefined => {
    const at = words.findIndex((word) => word.toLowerCase().startsWith(`-${letter}`));
    return at < 0 ? undefined : words[at]?.slice(2) || (words[at + 1] ?? '');
  };
  const [id, number, keyword] = ['i', 'n', 'k'].map(option);
  const popup = option('p') !== undefined;
  if (number !== undefined)
    return topicTarget({ mapNumber: numberOf(number) >>> 0 }, file, popup, scope);
  if (keyword !== undefined) return targetOfKeywords(keyword, file, scope);
  return targetOfContext(id ?? '', file, popup, scope);
}

/** `args` are a program or a document, and what it is given. */
export function targetOfCommand(args: string[], scope: MacroScope): Target {
  const commandLine = args.join(' ');
  return (
    webTarget(args) ?? helpTarget(wordsOf(commandLine), scope) ?? inert('program', commandLine)
  );
}

/** Authoring tools each had a DLL of their own that opened a browser. */
export function targetOfRoutine({ name, args }: Call, scope: MacroScope): Target {
  const isSearch = SEARCH_ROUTINE.test(name) && !SEARCH_CHORE.test(name);
  return (
    webTarget(args.map(textOf)) ??
    (isSearch ? { kind: 'place', place: 'search', ...inFile('', scope) } : inert('program', name))
  );
}
