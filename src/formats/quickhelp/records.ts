/** A file's databases, down to the lines of their topics. Text is still bytes. */

import { Cursor } from '../../binary/cursor.ts';
import { FormatError, type Reporter } from '../../model/diagnostics.ts';
import { checkLimit } from '../../model/limits.ts';
import { isQuickHelp } from './detect.ts';
import { type Packing, unpack } from './unpack.ts';

export interface StoredLink {
  /** In bytes of the line's text; `end` is past the last. */
  start: number;
  end: number;
  /** A context string, or a topic's place in its database. */
  to: Uint8Array | number;
}

export interface StoredLine {
  text: Uint8Array;
  /** Each holds from where the one before ends. Bits: 1 bold, 2 italic, 4 underlined. */
  styles: { style: number; end: number }[];
  links: StoredLink[];
}

export interface Database {
  /** The file name that links know it by. */
  name: Uint8Array;
  /** The byte that starts a line of command. */
  commandMark: number;
  contexts: { name: Uint8Array; topic: number }[];
  /** Undefined for a damaged topic. */
  topics: (StoredLine[] | undefined)[];
}

const END_OF_STYLES = 0xff;
/** A byte of a real file gives about 3 of text. */
const MOST_EXPANSION = 256;

function parseLine(cursor: Cursor): StoredLine {
  const text = cursor.bytes(cursor.u8() - 1);
  const attributes = cursor.slice(cursor.u8() - 1);
  const line: StoredLine = { text, styles: [], links: [] };
  let end = 0;
  for (let style = 0; style !== END_OF_STYLES && !attributes.atEnd;) {
    line.styles.push({ style, end: (end += attributes.u8()) });
    if (!attributes.atEnd) style = attributes.u8();
  }
  while (attributes.remaining > 2) {
    const [start, last, name] = [attributes.u8() - 1, attributes.u8(), attributes.zeroTerminated()];
    line.links.push({ start, end: last, to: name.length > 0 ? name : attributes.u16() & 0x7fff });
  }
  return line;
}

function parseTopic(packed: Cursor, packing: Packing): StoredLine[] {
  const length = packed.u16();
  if (length > MOST_EXPANSION * packed.remaining) {
    throw new FormatError(`${packed.remaining} bytes cannot hold ${length} of text`);
  }
  const cursor = new Cursor(unpack(packed, length, packing));
  const lines: StoredLine[] = [];
  while (!cursor.atEnd) lines.push(parseLine(cursor));
  return lines;
}

function parsePacking(file: Cursor, keywordsAt: number, treeAt: number, textAt: number): Packing {
  const packing: Packing = { keywords: [], tree: [] };
  if (keywordsAt > 0) {
    const table = file.seek(keywordsAt).slice((treeAt || textAt) - keywordsAt);
    while (!table.atEnd) packing.keywords.push(table.bytes(Math.min(table.u8(), table.remaining)));
  }
  if (treeAt > 0) {
    const nodes = file.seek(treeAt).slice(textAt - treeAt);
    while (nodes.remaining >= 2) packing.tree.push(nodes.u16());
  }
  return packing;
}

/** Leaves `file` at the database's end. */
function parseDatabase(file: Cursor, report: Reporter, total: { size: number }): Database {
  const commandMark = file.seek(6).u8();
  const [topicCount, contextCount] = [file.skip(1).u16(), file.u16()];
  const name = file.seek(0x10).padded(14);
  const [offsetsAt, namesAt, mapAt] = [file.skip(4).u32(), file.u32(), file.u32()];
  const [keywordsAt, treeAt, textAt] = [file.u32(), file.u32(), file.u32()];
  const size = file.skip(8).u32();
  const packing = parsePacking(file, keywordsAt, treeAt, textAt);

  const contexts: Database['contexts'] = [];
  report.attempt('context strings', () => {
    const names = file.seek(namesAt).slice(mapAt - namesAt);
    while (contexts.length < contextCount) {
      contexts.push({ name: names.zeroTerminated(), topic: file.u16() });
    }
  });

  const offsets = file.seek(offsetsAt).slice(4 * (topicCount + 1));
  let start = offsets.u32();
  let readTo = offsetsAt + offsets.data.length;
  const topics = Array.from({ length: topicCount }, (_, index) => {
    const [from, to] = [start, (start = offsets.u32())];
    return report.attempt(`topic ${index + 1}`, () => {
      if (from < readTo) throw new FormatError('it overlaps another part');
      const packed = file.seek(from).slice(to - from);
      checkLimit('expanded size', (total.size += packed.u16()), packed.origin);
      const lines = parseTopic(packed.seek(0), packing);
      readTo = to;
      return lines;
    });
  });
  const end = Math.max(size, readTo, textAt, treeAt, mapAt + 2 * contextCount);
  file.seek(Math.min(end, file.data.length));
  return { name, commandMark, contexts, topics };
}

/** Databases may be joined end to end, each with offsets of its own. */
export function parseDatabases(bytes: Uint8Array, report: Reporter): Database[] {
  const total = { size: 0 };
  let file = new Cursor(bytes);
  const databases = [parseDatabase(file, report, total)];
  for (;;) {
    file = file.slice(file.remaining);
    if (!isQuickHelp(file.data)) break;
    const database = report.attempt(`database ${databases.length + 1}`, () =>
      parseDatabase(file, report, total),
    );
    if (!database) return databases;
    databases.push(database);
  }
  // COPY ends a joined file with Ctrl+Z.
  if (file.data.some((byte) => byte !== 0 && byte !== 0x1a)) {
    report.warn('damaged', 'what follows the last database is not help', { offset: file.origin });
  }
  return databases;
}
