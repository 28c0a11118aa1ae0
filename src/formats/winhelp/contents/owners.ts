import { win32 } from 'node:path';
import type { SourceFile } from '../../../model/reader.ts';
import { decode, WESTERN } from '../../../text/code-pages.ts';

/** Directives stand at the top of a contents file. */
const DIRECTIVES_LENGTH = 4096;

/** A contents file is for the help file of its own name, or for the one that it names. */
export function ownersOfContents({ stem, bytes }: SourceFile): string[] {
  const text = decode(bytes.subarray(0, DIRECTIVES_LENGTH), WESTERN);
  const base = /^[ \t]*:[ \t]*base[ \t]+([^>;\r\n]+)/im.exec(text)?.[1];
  return base ? [stem, win32.parse(base.trim()).name] : [stem];
}
