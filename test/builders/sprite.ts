/** Writes RISC OS sprites and sprite files. */

import { ByteWriter } from './byte-writer.ts';

/** A mode word in the form of RISC OS 3.5. */
export function modeWord(type, { xDpi = 90, yDpi = xDpi, alphaMask = false } = {}) {
  return ((alphaMask ? 1 << 31 : 0) | (type << 27) | (yDpi << 14) | (xDpi << 1) | 1) >>> 0;
}

/** The unused bits of each row are set, so that a reader which shows them is found out. */
function packRows(rows, depth, wastage) {
  const bits = wastage + rows[0].length * depth;
  const rowLength = 4 * Math.ceil(bits / 32);
  const data = new Uint8Array(rowLength * rows.length).fill(255);
  rows.forEach((row, y) =>
    row.forEach((value, x) => {
      for (let bit = 0; bit < depth; bit++) {
        const at = wastage + x * depth + bit;
        if (!((value >>> bit) & 1)) data[y * rowLength + (at >> 3)] ^= 1 << (at & 7);
      }
    }),
  );
  return { data, words: rowLength / 4, lastBit: (bits - 1) % 32 };
}

/** `rows` and `mask` hold stored values, from the top. `palette` holds 0xRRGGBB. */
export function sprite({
  name = 'sprite',
  mode = 27,
  depth = 4,
  rows,
  palette = [],
  mask,
  wastage = 0,
}) {
  const { data, words, lastBit } = packRows(rows, depth, wastage);
  const maskLayout = mode < 256 ? [depth, wastage] : [mode >>> 31 ? 8 : 1, 0];
  const maskData = mask ? packRows(mask, ...maskLayout).data : [];
  const imageOffset = 44 + 8 * palette.length;
  const maskOffset = mask ? imageOffset + data.length : imageOffset;
  const writer = new ByteWriter()
    .u32(imageOffset + data.length + maskData.length)
    .latin1(name.padEnd(12, '\0'))
    .u32(words - 1, rows.length - 1, wastage, lastBit, imageOffset, maskOffset, mode);
  for (const color of palette)
    writer.u8(16, color >> 16, color >> 8, color).u8(16, color >> 16, color >> 8, color);
  return writer.bytes(data, maskData).done();
}

export function spriteFile(...sprites) {
  const body = new ByteWriter().bytes(...sprites);
  return new ByteWriter()
    .u32(sprites.length, 16, 16 + body.length)
    .bytes(body)
    .done();
}
