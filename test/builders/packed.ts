/** Packs bytes as the versions of COMPRESS.EXE do. */

import { deflateRawSync } from 'node:zlib';
import { ByteWriter } from './byte-writer.ts';

type Token = number | { distance: number; length: number };

/** Literals and greedy matches. Before the data, the window holds spaces. */
function tokenize(data: Uint8Array, longest: number): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < data.length;) {
    let best = { distance: 0, length: 0 };
    for (let distance = 1; distance <= Math.min(at + longest, 300); distance++) {
      let length = 0;
      while (length < longest && data[at + length] === (data[at + length - distance] ?? 0x20))
        length++;
      if (length > best.length) best = { distance, length };
      if (length === longest) break;
    }
    tokens.push(best.length >= 3 ? best : data[at]);
    at += best.length >= 3 ? best.length : 1;
  }
  return tokens;
}

function lzss(data: Uint8Array, ringStart: number): ByteWriter {
  const writer = new ByteWriter();
  const tokens = tokenize(data, 18);
  let ring = ringStart;
  for (let first = 0; first < tokens.length; first += 8) {
    const group = tokens.slice(first, first + 8);
    writer.u8(
      group.reduce<number>(
        (flags, token, bit) => flags | (Number(typeof token === 'number') << bit),
        0,
      ),
    );
    for (const token of group) {
      if (typeof token === 'number') {
        writer.u8(token);
        ring += 1;
      } else {
        const place = (ring - token.distance) & 0xfff;
        writer.u8(place, ((place >> 8) << 4) | (token.length - 3));
        ring += token.length;
      }
    }
  }
  return writer;
}

/** `tableType` is how the lengths of the codes are stored. All but type 0 get uneven lengths. */
function lzh(data: Uint8Array, tableType: number): Uint8Array {
  let bits = '';
  const put = (value: number, count: number) => (bits += value.toString(2).padStart(count, '0'));
  const putLength = (length: number, last: number) => {
    const short = [[], [undefined, '0', '10'], ['00', '01', '10'], []][tableType][
      length - last + 1
    ];
    bits += short ?? (tableType === 3 ? '' : '11');
    if (short === undefined) put(length, 4);
  };
  for (const type of [tableType, tableType, tableType, tableType, tableType, 0]) put(type, 4);

  const [matchLength, matchLengthAfterRun, runLength, distance, literal] = [4, 4, 5, 6, 8].map(
    (width, table) => {
      const lengths = new Array(2 ** width).fill(width);
      if (tableType > 0) {
        lengths.splice(table + 1, 3, width + 1, width - 1, width + 1);
        lengths.forEach((length, at) =>
          at === 0 ? put(length, 4) : putLength(length, lengths[at - 1]),
        );
      }
      const codes: number[] = [];
      let next = 0;
      for (let length = 1; length <= width + 1; length++, next *= 2) {
        for (const symbol of lengths.keys()) if (lengths[symbol] === length) codes[symbol] = next++;
      }
      return (symbol: number) => put(codes[symbol], lengths[symbol]);
    },
  );

  const tokens = tokenize(data, 17);
  let putMatchLength = matchLength;
  for (let at = 0; at < tokens.length;) {
    const token = tokens[at];
    if (typeof token === 'object') {
      putMatchLength(token.length - 2);
      distance(token.distance >> 6);
      put(token.distance & 63, 6);
      putMatchLength = matchLength;
      at += 1;
      continue;
    }
    const run: number[] = [];
    while (run.length < 32 && typeof tokens[at] === 'number') run.push(tokens[at++] as number);
    putMatchLength(0);
    runLength(run.length - 1);
    run.forEach(literal);
    putMatchLength = run.length === 32 ? matchLength : matchLengthAfterRun;
  }
  return Uint8Array.from(bits.match(/.{1,8}/g) ?? [], (byte) => parseInt(byte.padEnd(8, '0'), 2));
}

function mszip(data: Uint8Array): ByteWriter {
  const writer = new ByteWriter();
  for (let at = 0; at < data.length; at += 0x8000) {
    const options = at > 0 ? { dictionary: data.subarray(at - 0x8000, at) } : {};
    const block = deflateRawSync(data.subarray(at, at + 0x8000), options);
    writer
      .u16(block.length + 2)
      .latin1('CK')
      .bytes(block);
  }
  return writer.u16(0);
}

export function writeSzdd(data: Uint8Array, lastLetter = '\0'): Uint8Array {
  const header = new ByteWriter().latin1(`SZDD\x88\xf0\x27\x33A${lastLetter}`).u32(data.length);
  return header.bytes(lzss(data, 4080)).done();
}

export function writeSz(data: Uint8Array): Uint8Array {
  const header = new ByteWriter().latin1('SZ \x88\xf0\x27\x33\xd1').u32(data.length);
  return header.bytes(lzss(data, 4078)).done();
}

/** With an `extension`, the header has every optional field. */
export function writeKwaj(
  data: Uint8Array,
  method: number,
  { tableType = 0, extension = '' } = {},
): Uint8Array {
  const fields = new ByteWriter();
  if (extension)
    fields.u32(data.length).u16(0, 2, 0).latin1(`LAMP\0${extension}\0`).u16(2).latin1('Hi');
  const methods = [
    () => data,
    () => data.map((byte) => byte ^ 0xff),
    () => lzss(data, 4078),
    () => lzh(data, tableType),
    () => mszip(data),
  ];
  return new ByteWriter()
    .latin1('KWAJ\x88\xf0\x27\xd1')
    .u16(method, 14 + fields.length, extension ? 0x3f : 0)
    .bytes(fields, methods[method]?.() ?? [])
    .done();
}
