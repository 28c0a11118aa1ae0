/** The tables of a file. Text is still bytes, and a panel is known by its place in `panels`. */

import { Cursor } from '../../binary/cursor.ts';
import type { Reporter } from '../../model/diagnostics.ts';

export interface Panel {
  title: Uint8Array;
  /** 1 for a chapter. */
  level: number;
  isHidden: boolean;
  /** The places in `cells` of the pieces of its text. */
  cells: number[];
}

export interface IndexEntry {
  text: Uint8Array;
  isSubentry: boolean;
  panel: number;
}

export interface Font {
  face: Uint8Array;
  height: number;
  codePage: number;
}

export interface HelpFile {
  bytes: Uint8Array;
  title: Uint8Array;
  /** Undefined for a damaged one. */
  panels: (Panel | undefined)[];
  /** Offsets in the file. */
  cells: number[];
  words: Uint8Array[];
  picturesAt: number;
  resources: [number: number, panel: number][];
  names: [word: number, panel: number][];
  index: IndexEntry[];
  fonts: Font[];
  /** The other files that links lead to. */
  files: Uint8Array[];
  country?: number;
  codePage?: number;
}

const PanelFlag = { level: 0x0f, extended: 0x20, hidden: 0x40 };
const IndexFlag = { subentry: 0x02, sortKey: 0x80 };
/** The flag of each optional field about a panel's window, and its size. */
const WINDOW_FIELDS = [
  [0x0001, 5], // position
  [0x0002, 5], // size
  [0x0008, 2], // style
  [0x0400, 2], // group
  [0x4000, 2], // push buttons
] as const;

function times<T>(count: number, read: () => T): T[] {
  return Array.from({ length: count }, read);
}

/** The length counts its own byte. */
const counted = (cursor: Cursor): Uint8Array => cursor.bytes(cursor.u8() - 1);

function parsePanel(file: Cursor): Panel {
  const entry = file.slice(file.u8() - 1);
  const [flags, cellCount] = [entry.u8(), entry.u8()];
  const window = flags & PanelFlag.extended ? entry.u16() : 0;
  for (const [flag, size] of WINDOW_FIELDS) if (window & flag) entry.skip(size);
  return {
    level: flags & PanelFlag.level,
    isHidden: (flags & PanelFlag.hidden) !== 0,
    cells: times(cellCount, () => entry.u16()),
    title: entry.zeroTerminated(),
  };
}

function parseIndexEntry(file: Cursor): IndexEntry {
  const [length, flags, synonymCount, panel] = [file.u8(), file.u8(), file.u8(), file.u16()];
  const text = file.slice(length);
  if (flags & IndexFlag.sortKey) text.skip(text.u8());
  file.skip(4 * synonymCount);
  return { text: text.zeroTerminated(), isSubentry: (flags & IndexFlag.subentry) !== 0, panel };
}

/** All the keys come first, then the panel of each. */
function parsePairs(file: Cursor, count: number): [number, number][] {
  return times(count, () => file.u16()).map((key) => [key, file.u16()]);
}

function parseFont(file: Cursor): Font {
  return { face: file.padded(33), height: file.u16(), codePage: file.skip(2).u16() };
}

export function parseHelpFile(bytes: Uint8Array, report: Reporter): HelpFile {
  const at = (offset: number): Cursor => new Cursor(bytes).seek(offset);
  /** A table that `place` gives the count and the offset of. */
  const table = <T>(place: Cursor, read: (file: Cursor, count: number) => T[]): T[] => {
    const [count, offset] = [place.u16(), place.u32()];
    return count > 0 ? read(at(offset), count) : [];
  };
  const rows =
    <T>(read: (file: Cursor) => T) =>
    (file: Cursor, count: number): T[] =>
      times(count, () => read(file));
  const optional = <T>(part: string, read: () => T[]): T[] => report.attempt(part, read) ?? [];

  const title = at(0x6b).padded(48);
  const offsets = at(at(0x12).u32());
  const panels = times(at(0x08).u16(), () => offsets.u32()).map((offset, place) =>
    report.attempt(`panel ${place + 1}`, () => parsePanel(at(offset))),
  );
  const extensionAt = at(0x5b).u32();
  const extension = <T>(
    part: string,
    place: number,
    read: (file: Cursor, count: number) => T[],
  ): T[] => optional(part, () => (extensionAt > 0 ? table(at(extensionAt + place), read) : []));
  const [country, codePage] = optional('the country and code page', () => {
    const locale = at(at(0x53).u32());
    return at(0x57).u32() > 0 && locale.skip(2).u8() === 0
      ? [locale.skip(3).u16(), locale.u16()]
      : [];
  });
  return {
    bytes,
    title,
    panels,
    cells: table(
      at(0x3e),
      rows((file) => file.u32()),
    ),
    words: table(at(0x48), rows(counted)),
    picturesAt: at(0x4e).u32(),
    resources: optional('resource numbers', () => table(at(0x16), parsePairs)),
    names: [
      ...optional('panel names', () => table(at(0x1c), parsePairs)),
      ...extension('global panel names', 0x10, parsePairs),
    ],
    index: [
      ...optional('the index', () => table(at(0x22), rows(parseIndexEntry))),
      ...optional('the index of commands', () => table(at(0x2c), rows(parseIndexEntry))),
    ],
    fonts: extension('fonts', 0, rows(parseFont)),
    files: extension('the names of other files', 6, rows(counted)),
    country,
    codePage,
  };
}
