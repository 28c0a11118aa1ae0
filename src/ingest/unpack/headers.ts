/** The headers that the versions of COMPRESS.EXE write. */

import { decode, WESTERN } from '../../text/code-pages.ts';
import type { Cursor } from '../../binary/cursor.ts';
import { FormatError } from '../../model/diagnostics.ts';
import { expandLzh } from './lzh.ts';
import { expandLzss } from './lzss.ts';
import { expandMszip } from './mszip.ts';
import { type Output, WINDOW_SIZE } from './output.ts';

type Method = (packed: Cursor, output: Output) => void;

export interface Header {
  expand: Method;
  /** Of the expanded file. */
  size?: number;
  /** What the underscore in the stored name replaces. */
  lastLetter?: string;
}

interface Packing {
  name: string;
  signature: string;
  /** Starts after the signature, and leaves the cursor at the data. */
  readHeader(file: Cursor): Header;
}

const expandSzdd: Method = (packed, output) => expandLzss(packed, output, WINDOW_SIZE - 16);
const expandSz: Method = (packed, output) => expandLzss(packed, output, WINDOW_SIZE - 18);

const KWAJ_METHODS: readonly Method[] = [
  (packed, output) => output.addAll(packed.bytes(packed.remaining)),
  (packed, output) => output.addAll(packed.bytes(packed.remaining).map((byte) => ~byte)),
  expandSz,
  expandLzh,
  expandMszip,
];

const KwajField = { size: 1, unknown: 2, data: 4, stem: 8, extension: 16 } as const;

function readSzddHeader(file: Cursor): Header {
  const lastLetter = decode(file.skip(1).padded(1), WESTERN);
  return { expand: expandSzdd, lastLetter, size: file.u32() };
}

function readKwajHeader(file: Cursor): Header {
  const method = file.u16();
  const dataOffset = file.u16();
  const flags = file.u16();
  const expand = KWAJ_METHODS[method];
  if (!expand) throw new FormatError(`method ${method} is unknown`);
  const header: Header = { expand };
  if (flags & KwajField.size) header.size = file.u32();
  if (flags & KwajField.unknown) file.skip(2);
  if (flags & KwajField.data) file.skip(file.u16());
  if (flags & KwajField.stem) file.zeroTerminated();
  if (flags & KwajField.extension) header.lastLetter = decode(file.zeroTerminated(), WESTERN)[2];
  file.seek(dataOffset);
  return header;
}

export const PACKINGS: readonly Packing[] = [
  { name: 'SZDD', signature: 'SZDD\x88\xf0\x27\x33', readHeader: readSzddHeader },
  {
    name: 'SZ',
    signature: 'SZ \x88\xf0\x27\x33\xd1',
    readHeader: (file) => ({ expand: expandSz, size: file.u32() }),
  },
  { name: 'KWAJ', signature: 'KWAJ\x88\xf0\x27\xd1', readHeader: readKwajHeader },
];
