/** The display records of a topic. An item is a string, a command, or a `mark`. */

import { contextHash } from '../../../src/shared/context-hash.ts';
import { bytes, raw, stringZ } from './container.ts';

export const hashOf = (name) => contextHash(raw(name));

const unsigned = (value) => (value < 128 ? bytes().u8(2 * value) : bytes().u16(2 * value + 1));
const signed = (value) =>
  Math.abs(value) < 64 ? bytes().u8(2 * (value + 64)) : bytes().u16(2 * (value + 0x4000) + 1);
const long = (value) => bytes().u16(2 * (value + 0x4000));

export const command = (code, ...operands) => ({
  command: bytes()
    .u8(code)
    .bytes(...operands),
});
const sized = (data) => bytes().u16(data.length).bytes(data);

export const font = (number) => command(0x80, bytes().u16(number));
export const lineBreak = command(0x81);
export const paragraphEnd = command(0x82);
export const tab = command(0x83);
export const hardSpace = command(0x8b);

/** Files the place under a context name, a map number or keywords, as a topic's own fields do. */
export const mark = (labels) => ({ mark: labels });

const hotspot = (code, operand, items) => [command(code, operand), ...items, command(0x89)];
export const jump = (context, ...items) => hotspot(0xe3, bytes().u32(hashOf(context)), items);
export const plainPopup = (context, ...items) => hotspot(0xe6, bytes().u32(hashOf(context)), items);
export const jumpByNumber = (number, ...items) => hotspot(0xe1, bytes().u32(number), items);
export const macroHotspot = (macro, ...items) => hotspot(0xc8, sized(stringZ(macro)), items);

export function jumpOut({ context, file, window }, ...items) {
  const data = bytes()
    .u8(file ? (window ? 6 : 4) : 1)
    .u32(hashOf(context));
  if (!file) data.u8(window);
  else data.bytes(...[window, file].filter(Boolean).map(stringZ));
  return hotspot(0xeb, sized(data), items);
}

function object(type, data, float) {
  const code = { left: 0x87, right: 0x88 }[float] ?? 0x86;
  return command(code, [type], long(data.length), type === 0x22 ? unsigned(0) : [], data);
}

export const picture = (number, float) => object(0x22, bytes().u16(0, number), float);
export const storedPicture = (data) => object(3, bytes().u16(1).bytes(data));
export const embeddedWindow = (statement) => object(5, bytes().zeros(6).bytes(stringZ(statement)));

const LENGTHS = ['above', 'below', 'lines', 'left', 'right', 'firstLine'];

function paragraphInfo({ flags = 0, border, tabs, ...lengths }) {
  const values = bytes();
  for (const [index, name] of LENGTHS.entries()) {
    if (lengths[name] === undefined) continue;
    flags |= 2 << index;
    values.bytes(signed(lengths[name]));
  }
  if (border) values.u8(border, 0, 0);
  if (tabs) values.bytes(signed(tabs.length));
  for (const [position, type] of tabs ?? []) {
    values.bytes(
      type ? bytes().bytes(unsigned(position | 0x4000), unsigned(type)) : unsigned(position),
    );
  }
  return bytes()
    .u16(0x8000, 0, flags | (border ? 0x100 : 0) | (tabs ? 0x200 : 0))
    .bytes(values);
}

function writeParagraph(record, { format, items }) {
  record.commands.bytes(paragraphInfo(format));
  for (const item of [...items.flat(), paragraphEnd, command(0xff)]) {
    if (item.mark) {
      record.marks.push({ at: record.text.length, labels: item.mark });
    } else if (item.command) {
      record.text.u8(0);
      record.commands.bytes(item.command);
    } else {
      record.text.bytes(raw(item));
    }
  }
}

export const formatted = (format, ...items) => ({ format, items });
export const paragraph = (...items) => formatted({}, ...items);
const toParagraph = (value) => (typeof value === 'string' ? paragraph(value) : value);

/** Each cell is a paragraph, or a list of them. */
export const row = ({ widths, proportional = false }, ...cells) => ({
  widths,
  proportional,
  cells,
});

export function displayRecord(source, isVersion30) {
  const record = { commands: bytes(), text: bytes(), marks: [] };
  const { widths, proportional, cells } = source;
  if (cells) {
    record.commands.u8(widths.length, proportional ? 0 : 1);
    if (proportional) record.commands.u16(0);
    for (const width of widths) record.commands.u16(width - 1, 1);
    for (const [column, cell] of cells.entries()) {
      for (const part of [cell].flat()) {
        record.commands.u16(column, 0).u8(0);
        writeParagraph(record, toParagraph(part));
      }
    }
    record.commands.u16(-1);
  } else {
    writeParagraph(record, toParagraph(source));
  }
  const { text, marks } = record;
  const commands = bytes().bytes(
    long(0),
    isVersion30 ? [] : unsigned(text.length),
    record.commands,
  );
  return { type: cells ? 0x23 : isVersion30 ? 1 : 0x20, commands, text: text.done(), marks };
}
