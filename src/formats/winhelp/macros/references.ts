/** The ways in which macros, picture hotspots and contents files name a topic. */

import { encode } from '../../../text/code-pages.ts';
import { contextHash } from '../../../shared/context-hash.ts';
import type { Reporter } from '../../../model/diagnostics.ts';
import type { KeywordTarget, Target, TopicAddress } from '../../../model/targets.ts';

export interface MacroScope {
  /** The file's code page. Context names are hashed in it. */
  encoding: string;
  /** What a name without a file refers to, where that is not the book itself. */
  file?: string;
  /** Told of macros that cannot be read. */
  report?: Reporter;
}

/** Stands for the path of the help file itself. */
const OWN_PATH = /^qchPath$/i;

/** The file in `file>window`, ready to spread into a target. Windows become ordinary pages. */
export function inFile(argument: string, scope: MacroScope): { file?: string } {
  const name = argument.replace(/>.*/s, '').trim();
  const file = name === '' || OWN_PATH.test(name) ? scope.file : name;
  return file === undefined ? {} : { file };
}

export function topicTarget(
  address: TopicAddress,
  file: string,
  popup: boolean,
  scope: MacroScope,
): Target {
  return { kind: 'topic', address, ...inFile(file, scope), ...(popup && { popup }) };
}

/** The empty name stands for the topic that a file opens with. */
export function targetOfContext(
  name: string,
  file: string,
  popup: boolean,
  scope: MacroScope,
): Target {
  const bytes = encode(name.trim(), scope.encoding);
  if (bytes.length === 0) return { kind: 'place', place: 'start', ...inFile(file, scope) };
  return topicTarget({ context: contextHash(bytes) }, file, popup, scope);
}

/** Reads `name`, followed by `@file` and `>window` in either order. */
export function targetOfReference(reference: string, popup: boolean, scope: MacroScope): Target {
  const [, name = '', file = ''] = /^([^@>]*)[^@]*@?(.*)/s.exec(reference) ?? [];
  return targetOfContext(name, file, popup, scope);
}

/** `list` has semicolons between its keywords. */
export function splitKeywords(list: string): string[] {
  return list
    .split(';')
    .map((keyword) => keyword.trim())
    .filter((keyword) => keyword !== '');
}

/** `index` is K, or A for the hidden keywords. */
export function keywordTarget(
  index: string,
  list: string,
  file: string,
  scope: MacroScope,
): KeywordTarget {
  return { kind: 'keywords', index, keywords: splitKeywords(list), ...inFile(file, scope) };
}

/** Like the viewer, opens the index where nothing matches. */
export function targetOfKeywords(list: string, file: string, scope: MacroScope): Target {
  const fallback: Target = { kind: 'place', place: 'index', ...inFile(file, scope) };
  const target = keywordTarget('K', list, file, scope);
  return target.keywords.length > 0 ? { ...target, fallback } : fallback;
}
