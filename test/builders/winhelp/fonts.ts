/** |FONT in its three layouts, and MediaView's character tables. */

import { bytes, padded } from './container.ts';

const ATTRIBUTES = ['bold', 'italic', 'underline', 'strikeOut', 'doubleUnderline', 'smallCaps'];
const HEADER_SIZES = { old: 8, new: 12, mvb: 16 };

function descriptor(layout, face, { points = 9, family = 0, color = [1, 1, 0], ...looks }) {
  const flags = ATTRIBUTES.map((name) => Number(looks[name] ?? false));
  if (layout === 'old') {
    const bits = flags.reduce((sum, flag, place) => sum | (flag << place), 0);
    return bytes()
      .u8(bits, 2 * points, family)
      .u16(face)
      .u8(...color, 1, 1, 0);
  }
  const start =
    layout === 'new'
      ? bytes()
          .u8(0)
          .u16(face)
          .u8(...color)
          .zeros(8)
      : bytes()
          .u16(face, 0, 0)
          .u8(...color)
          .zeros(3);
  return start
    .u32(-20 * points)
    .zeros(12)
    .u16(looks.bold ? 700 : 400, 0)
    .u8(...flags.slice(1), 0, 0, family << 4)
    .align(42);
}

/** Each font has a face of its own. `tables` are names such as `greek.tbl,1`. */
export function fontFile(fonts, layout = 'old', tables = []) {
  const facesAt = HEADER_SIZES[layout];
  const descriptorsAt = facesAt + 32 * fonts.length;
  const file = bytes().u16(fonts.length, fonts.length, facesAt, descriptorsAt);
  if (facesAt >= 12) file.u16(0, 0);
  if (facesAt >= 16) file.u16(tables.length, descriptorsAt + 42 * fonts.length);
  return file
    .bytes(...fonts.map(({ face = '' }) => padded(face, 32)))
    .bytes(...fonts.map((font, index) => descriptor(layout, index, font)))
    .bytes(...tables.map((name) => padded(name, 32)));
}

/** `shown` maps a letter of the text to the letter that is displayed. The search column folds each. */
export function characterTable(shown) {
  const file = bytes().u16(0x5555, 0, 0, 0, 256).align(40);
  for (let byte = 0; byte < 256; byte++) {
    const letter = String.fromCharCode(byte);
    const folded = letter.normalize('NFD').toLowerCase().charCodeAt(0);
    file
      .u32(0)
      .u8(folded < 256 ? folded : byte, shown[letter]?.charCodeAt(0) ?? byte)
      .zeros(4);
  }
  return file;
}
