/** A topic's two compressions: Huffman codes, over keywords and runs. */

import { BitReader } from '../../binary/bit-reader.ts';
import type { Cursor } from '../../binary/cursor.ts';
import { FormatError } from '../../model/diagnostics.ts';

/** Either may be empty, where the author turned that compression off. */
export interface Packing {
  keywords: Uint8Array[];
  tree: number[];
}

const LEAF = 0x8000;
const SPACE = 0x20;
const Code = { keyword: 0x10, keywordAndSpace: 0x14, spaces: 0x18, run: 0x19, escape: 0x1a };

function symbolsOf(packed: Cursor, tree: number[]): () => number {
  if (tree.length === 0) return () => packed.u8();
  const { offset } = packed;
  const bits = new BitReader(packed.bytes(packed.remaining));
  return () => {
    for (let at = 0; !bits.isOverrun;) {
      const node = tree[at];
      if (node === undefined || (at === 0 && node & LEAF)) {
        throw new FormatError('the Huffman tree is broken', { offset });
      }
      if (node & LEAF) return node & 0xff;
      at = bits.bit() ? at + 1 : node >> 1;
    }
    throw new FormatError('the text ends early', { offset });
  };
}

export function unpack(packed: Cursor, length: number, { keywords, tree }: Packing): Uint8Array {
  const { offset } = packed;
  const next = symbolsOf(packed, tree);
  const bytes = new Uint8Array(length);
  let at = 0;
  const repeat = (byte: number, count: number): void => void bytes.fill(byte, at, (at += count));
  while (at < length) {
    const symbol = next();
    if (symbol < Code.keyword || symbol > Code.escape) bytes[at++] = symbol;
    else if (symbol === Code.escape) bytes[at++] = next();
    else if (symbol === Code.run) repeat(next(), next());
    else if (symbol === Code.spaces) repeat(SPACE, next());
    else {
      const keyword = keywords[((symbol & 3) << 8) | next()];
      if (!keyword) throw new FormatError('a keyword is not in the table', { offset });
      for (const byte of keyword) bytes[at++] = byte;
      if (symbol >= Code.keywordAndSpace) bytes[at++] = SPACE;
    }
  }
  return bytes;
}
