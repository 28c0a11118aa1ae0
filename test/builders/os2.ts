/** Writes OS/2 help files. A panel's text is a list of strings and of the codes below. */

import { encode } from '../../src/text/code-pages.ts';
import { ByteWriter } from './byte-writer.ts';

const words16 = (...values) => new ByteWriter().u16(...values).done();
const words32 = (...values) => new ByteWriter().u32(...values).done();

export const escape = (code, ...data) => [0xff, data.length + 2, code, ...data];
export const PARAGRAPH = [0xfa];
export const TOGGLE_SPACING = [0xfc];
export const BREAK = [0xfd];
export const END_LINK = escape(0x08);
export const margin = (characters) => escape(0x02, characters);
export const style = (number) => escape(0x04, number);
export const linkTo = (panel) => escape(0x05, ...words16(panel));
export const opens = (panel) => escape(0x05, ...words16(panel), 0xc0, 0);
export const footnote = (panel) => escape(0x07, ...words16(panel));
export const picture = (offset) => escape(0x0e, 1, ...words32(offset));
export const hotspot = (panel, ...box) =>
  escape(0x0f, box.length ? 1 : 4, ...words16(panel, ...box));
export const example = (text) => [
  escape(0x0b),
  ...text.split('\n').flatMap((line) => [line, BREAK]),
  escape(0x0c),
];

/** Of 8 bits a pixel, in greys. Each block starts with the number of its packing. */
export function writeBitmap(width, height, blockLength, blocks) {
  const data = new ByteWriter().u16(blockLength);
  for (const block of blocks) data.u16(block.length).bytes(block);
  const greys = Array.from({ length: 768 }, (_, at) => Math.floor(at / 3));
  const header = new ByteWriter().latin1('bM').zeros(12).u32(12).u16(width, height, 1, 8);
  return header.bytes(greys).u32(data.length).bytes(data).done();
}

/** Each string of a panel's text is one word of the dictionary. */
export function writeOs2Help(panels, options = {}) {
  const { title = 'Test', codePage = 850, encoding = `cp${codePage}`, country = 1 } = options;
  const { index = [], files = [], fonts = [], pictures = [] } = options;
  const bytesOf = (text) => encode(text, encoding);
  const counted = (bytes) => new ByteWriter().u8(bytes.length + 1).bytes(bytes);
  const body = new ByteWriter();
  const add = (...parts) => {
    const offset = 155 + body.length;
    body.bytes(...parts);
    return offset;
  };
  const dictionary = [];
  const wordNumber = (word) => dictionary.push(word) - 1;

  const cells = panels.map(({ text = [] }) => {
    const own = [];
    const codes = text.flatMap((part) =>
      typeof part === 'string' ? own.push(wordNumber(part)) - 1 : part,
    );
    const ownAt = add(words16(...own));
    return add([0], words32(ownAt), [own.length], words16(codes.length), codes);
  });
  const entries = panels.map(({ title = '', level = 1, hidden, window }, place) => {
    const flags = level | (hidden ? 0x40 : 0) | (window ? 0x20 : 0);
    return add(counted([flags, 1, ...(window ?? []), ...words16(place), ...bytesOf(title)]));
  });
  const pairs = (key, toNumber) => {
    const places = [...panels.keys()].filter((place) => panels[place][key] !== undefined);
    const keys = places.map((place) => toNumber(panels[place][key]));
    return new ByteWriter().u16(places.length).u32(add(words16(...keys, ...places)));
  };
  const table = (rows) => new ByteWriter().u16(rows.length).u32(add(...rows));
  const indexRows = index.map(([text, panel, level = 1]) => [
    text.length,
    level,
    0,
    ...words16(panel),
    ...bytesOf(text),
  ]);
  const fontRows = fonts.map(([face, page]) => [
    ...bytesOf(face.padEnd(33, '\0')),
    ...words16(0, 0, page),
  ]);
  const extension = add(
    table(fontRows),
    table(files.map((file) => counted(bytesOf(file)))),
    new Uint8Array(52),
  );
  return new ByteWriter()
    .latin1('HSP\x01')
    .u16(155, 0x202, panels.length)
    .u32(entries[0], 0, add(words32(...entries)))
    .bytes(pairs('resource', Number), pairs('name', wordNumber), table(indexRows))
    .zeros(22)
    .bytes(table(cells.map((cell) => words32(cell))))
    .u32(0)
    .bytes(table(dictionary.map((word) => counted(bytesOf(word)))))
    .u32(add(...pictures))
    .u8(245)
    .u32(add(words16(12, 0, 256, country, codePage, 0)), 12, extension, 0, 0, 0)
    .bytes(bytesOf(title.padEnd(48, '\0')), body)
    .done();
}
