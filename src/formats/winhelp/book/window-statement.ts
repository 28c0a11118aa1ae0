/** The statements of embedded windows: {button}, {mci}, and {ewc} with the name of a DLL. */

import { splitKeywords } from '../macros/references.ts';
import { ownName } from './baggage.ts';

const NO_PLAY_BAR = 2;
const REPEAT = 2;
const FILE_NAME = /[^\s",;[\]]+\.(?:bmp|dib|rle|wmf|shg|mrb|gif|jpe?g|png|avi|wav|mid|mpe?g)\b/gi;

export type WindowStatement =
  | { kind: 'button'; label: string; macro: string }
  | { kind: 'media'; file: string; loop: boolean; hasPlayBar: boolean }
  | { kind: 'keywordLink'; label: string; keywords: string[] }
  /** `files` are the pictures or media that it names; `lastField` may name baggage of any kind. */
  | { kind: 'library'; library: string; files: string[]; lastField: string };

function parseLibraryWindow(statement: string): WindowStatement {
  const [library = '', windowClass = '', ...fields] = statement.split(',');
  const data = fields.join(',');
  const link = /^dynalink$/i.test(windowClass.trim()) && /^\s*"([^"]*)"\s*:\s*"([^"]*)"/.exec(data);
  if (link) {
    return { kind: 'keywordLink', label: link[1] ?? '', keywords: splitKeywords(link[2] ?? '') };
  }
  return {
    kind: 'library',
    library: library.trim(),
    files: (data.slice(0, 1024).match(FILE_NAME) ?? []).map(ownName),
    lastField: ownName((fields.at(-1) ?? '').replaceAll('"', '')),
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
