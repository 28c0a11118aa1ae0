/** The statements of embedded windows: {button}, {mci}, and {ewc} with the name of a DLL. */

import { splitKeywords } from '../macros/references.ts';
import { ownName } from './baggage.ts';

const NO_PLAY_BAR = 2;
const REPEAT = 2;
const FILE_NAME = /[^\s",;[\]]+\.(?:bmp|dib|rle|wmf|shg|mrb|gif|jpe?g|png|avi|wav|mid|mpe?g)\b/gi;
const LONGEST_DATA = 1024;
const ART = /^\s*(\S+)\s+(\d+)(?:\s|$)/;
/** `caption="…"` and the like, `/T"…"`, or some words in quotes that are no option's value. */
const LABEL =
  /(?:\b(?:caption|label|text|title)\s*=\s*|\/t\s*)"([^"]+)"|(?:^|[,;:])\s*"(\p{L}[^"\\()=]* [^"\\()=]+)"/iu;
const MACRO = /\b[A-Za-z]\w*\(.*\)/s;
const ADDRESS = /\b(?:https?:\/\/|mailto:)[^\s",]+/i;

export type WindowStatement =
  | { kind: 'button'; label: string; macro: string }
  | { kind: 'media'; file: string; loop: boolean; hasPlayBar: boolean }
  | { kind: 'keywordLink'; label: string; keywords: string[] }
  | LibraryWindow;

/** Each DLL has a syntax of its own, so these are what can be recognised in any of them. */
export interface LibraryWindow {
  kind: 'library';
  library: string;
  /** The pictures or media that it names. */
  files: string[];
  /** It may name baggage of any kind. */
  lastField: string;
  /** A table of pictures in the baggage, and a place in it. */
  art?: { table: string; index: number };
  label?: string;
  macro?: string;
  address?: string;
}

function parseLibraryWindow(statement: string): WindowStatement {
  const [library = '', windowClass = '', ...fields] = statement.split(',');
  const data = fields.join(',');
  const link = /^dynalink$/i.test(windowClass.trim()) && /^\s*"([^"]*)"\s*:\s*"([^"]*)"/.exec(data);
  if (link) {
    return { kind: 'keywordLink', label: link[1] ?? '', keywords: splitKeywords(link[2] ?? '') };
  }
  const head = data.slice(0, LONGEST_DATA);
  const [, table, index] = (/^ewgraphic$/i.test(windowClass.trim()) && ART.exec(head)) || [];
  const [, named, quoted] = LABEL.exec(head) ?? [];
  const files = (head.match(FILE_NAME) ?? []).map(ownName);
  return {
    kind: 'library',
    library: library.trim(),
    files,
    lastField: ownName((fields.at(-1) ?? '').replaceAll('"', '')),
    ...(table !== undefined && { art: { table, index: Number(index) } }),
    label: named ?? quoted,
    macro: MACRO.exec(head)?.[0],
    address: ADDRESS.exec(head)?.[0],
  };
}

export function parseWindowStatement(statement: string): WindowStatement {
  const button = /^!([^,]*),?(.*)$/s.exec(statement);
  if (button) return { kind: 'button', label: button[1] ?? '', macro: button[2] ?? '' };
  const media = /^\*\s*(-?\d+),\s*(\d+),(.*)$/s.exec(statement);
  if (!media) return parseLibraryWindow(statement);
  return {
    kind: 'media',
    file: ownName(media[3] ?? ''),
    loop: (Number(media[2]) & REPEAT) !== 0,
    hasPlayBar: (Number(media[1]) & NO_PLAY_BAR) === 0,
  };
}
