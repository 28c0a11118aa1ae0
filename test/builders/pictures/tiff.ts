import { ByteWriter } from '../byte-writer.ts';

export interface TiffSpec {
  width: number;
  height: number;
  /** Strips, or tiles where the tags give a tile's width. */
  blocks: ArrayLike<number>[];
  /** By number. */
  tags?: Record<number, number | number[]>;
  isBigEndian?: boolean;
  /** The first image names itself as the next. */
  loops?: boolean;
}

/** Grey at eight bits and uncompressed, unless the tags say otherwise. */
export function tiff({
  width,
  height,
  blocks,
  tags = {},
  isBigEndian,
  loops,
}: TiffSpec): Uint8Array {
  const number = (value: number, size: number): Buffer => {
    const bytes = Buffer.alloc(size);
    bytes.writeUIntLE(value, 0, size);
    return isBigEndian ? bytes.reverse() : bytes;
  };
  const data = new ByteWriter();
  const store = (bytes: ArrayLike<number>): number =>
    8 + data.bytes(Array.from(bytes)).length - bytes.length;
  const isTiled = 322 in tags;
  const entries = Object.entries({
    256: width,
    257: height,
    258: 8,
    262: 1,
    [isTiled ? 324 : 273]: blocks.map(store),
    [isTiled ? 325 : 279]: blocks.map((block) => block.length),
    ...tags,
  }).map(([tag, given]) => {
    const values = [given].flat();
    const bytes = Buffer.concat(values.map((value) => number(value, 4)));
    const field = values.length === 1 ? bytes : number(store(bytes), 4);
    return Buffer.concat([number(Number(tag), 2), number(4, 2), number(values.length, 4), field]);
  });
  const directoryAt = number(8 + data.length, 4);
  return new ByteWriter()
    .latin1(isBigEndian ? 'MM\0*' : 'II*\0')
    .bytes(directoryAt, data, number(entries.length, 2), ...entries)
    .bytes(loops ? directoryAt : number(0, 4))
    .done();
}

/** Spaces only part the codes for the eye. */
export function fromBits(text: string): number[] {
  const bytes = text.replaceAll(' ', '').match(/.{1,8}/g) ?? [];
  return bytes.map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

export function packLzw(data: ArrayLike<number>): number[] {
  const table = new Map<string, number>();
  let bits = '';
  const write = (code: number): void => {
    bits += code.toString(2).padStart((258 + table.size).toString(2).length, '0');
  };
  const codeOf = (text: string): number => table.get(text) ?? text.charCodeAt(0);
  write(256);
  let held = '';
  for (const letter of Buffer.from(Array.from(data)).toString('latin1')) {
    if (held === '' || table.has(held + letter)) {
      held += letter;
      continue;
    }
    write(codeOf(held));
    table.set(held + letter, 258 + table.size);
    held = letter;
    if (258 + table.size < 4094) continue;
    write(256);
    table.clear();
  }
  write(codeOf(held));
  return fromBits(bits);
}
