/** The context names in the project's own files, where those lie beside the help file. */

import type { ReadContext, SourceFile } from '../../../model/reader.ts';
import type { Location } from '../../../model/targets.ts';
import { hashOfPlainName } from '../../../shared/context-hash.ts';
import { decodeMarkedText, WESTERN } from '../../../text/code-pages.ts';

export const PROJECT_FILE = /\.(hm|hh?|hpj)$/i;
/** A folder of source code may have any number of headers. */
const MOST_FILES = 32;
const LONGEST_FILE = 4 * 1024 * 1024;

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]?([^">\r\n;]+)/gim;
/** `NAME 12`, `#define NAME 12`, and both sides of an alias, `NAME=OTHER`. */
const DEFINITION =
  /^[ \t]*(?:#[ \t]*define[ \t]+)?([\w.]+)(?:[ \t]*=[ \t]*([\w.]+)|[ \t]+[(\d-])/gim;

/** Those of its own name, with what they include; without any, the others in the folder. */
function* textsOf(helpFile: SourceFile, context: ReadContext): Iterable<string> {
  const all = context.sideFileNames?.(PROJECT_FILE) ?? [];
  const isOwn = (name: string): boolean =>
    name.replace(PROJECT_FILE, '').toLowerCase() === helpFile.stem.toLowerCase();
  const names = new Set((all.some(isOwn) ? all.filter(isOwn) : all).slice(0, MOST_FILES));
  for (const name of names) {
    const { bytes } = context.sideFile(name) ?? {};
    if (!bytes || bytes.length > LONGEST_FILE) continue;
    const text = decodeMarkedText(bytes, WESTERN).replace(/\r/g, '\n');
    for (const [, path = ''] of text.matchAll(INCLUDE)) {
      if (names.size < MOST_FILES && PROJECT_FILE.test(path.trim())) names.add(path.trim());
    }
    yield text;
  }
}

/** A name counts only where the help file has its hash, so another project's do no harm. */
export function readProjectNames(
  helpFile: SourceFile,
  contexts: Record<number, Location>,
  context: ReadContext,
): Record<string, Location> | undefined {
  const names = new Map<number, [string, Location]>();
  for (const text of textsOf(helpFile, context)) {
    for (const name of [...text.matchAll(DEFINITION)].flatMap((match) => match.slice(1))) {
      const hash = name ? hashOfPlainName(name) : undefined;
      const place = hash === undefined ? undefined : contexts[hash];
      if (hash !== undefined && place && !names.has(hash)) names.set(hash, [name, place]);
    }
  }
  return names.size > 0 ? Object.fromEntries(names.values()) : undefined;
}
