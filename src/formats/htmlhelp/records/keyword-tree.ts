/** The B-trees of the keyword index and of the ALink names. */

import { Cursor } from '../../../binary/cursor.ts';
import type { Reporter } from '../../../model/diagnostics.ts';
import { decode } from '../../../text/code-pages.ts';

export interface TreeKeyword {
  /** The keyword, after those that it stands under. */
  levels: string[];
  /** Their numbers. */
  topics: number[];
  seeAlso?: string;
}

export interface KeywordTree {
  /** That in which the compiler took the project to be. */
  codePage: number;
  keywords: TreeKeyword[];
}

export const KEYWORD_TREE = '/$WWKeywordLinks/BTree';
export const ALINK_TREE = '/$WWAssociativeLinks/BTree';

const HEADER = 76;
const BLOCK_HEADER = 12;
const SEE_ALSO = 2;

function wideString(cursor: Cursor): string {
  const start = cursor.position;
  while (cursor.u16() !== 0);
  return decode(cursor.data.subarray(start, cursor.position - 2), 'utf-16le');
}

export function codePageOf(bytes: Uint8Array): number {
  return bytes.length >= HEADER ? new Cursor(bytes).seek(0x30).u32() : 0;
}

function readEntry(block: Cursor, above: TreeKeyword | undefined): TreeKeyword {
  const text = wideString(block);
  const [kind, depth, lastLevel] = [block.u16(), block.u16(), block.u32()];
  const count = block.skip(4).u32();
  const parent = text.slice(0, lastLevel).replace(/,\s*$/, '');
  const parents = above?.levels.slice(0, depth) ?? [];
  const levels =
    depth > 0 && lastLevel > 0 && lastLevel < text.length
      ? [...(parents.join(', ') === parent ? parents : [parent]), text.slice(lastLevel)]
      : [text];
  const keyword: TreeKeyword = { levels, topics: [] };
  if (kind === SEE_ALSO) keyword.seeAlso = wideString(block);
  else while (keyword.topics.length < count) keyword.topics.push(block.u32());
  block.skip(8);
  return keyword;
}

/** The links between blocks are wrong in some files, so they are read by number. */
export function readKeywordTree(bytes: Uint8Array, name: string, report: Reporter): KeywordTree {
  const keywords: TreeKeyword[] = [];
  report.attempt(name.slice(1), () => {
    const cursor = new Cursor(bytes);
    const size = Math.max(cursor.seek(4).u16(), BLOCK_HEADER);
    const last = cursor.seek(0x1a).i32();
    cursor.seek(HEADER);
    for (let number = 0; number <= last && !cursor.atEnd; number += 1) {
      const block = cursor.slice(size);
      let count = block.seek(2).u16();
      for (block.seek(BLOCK_HEADER); count > 0; count -= 1) {
        keywords.push(readEntry(block, keywords.at(-1)));
      }
    }
  });
  return { codePage: codePageOf(bytes), keywords };
}
