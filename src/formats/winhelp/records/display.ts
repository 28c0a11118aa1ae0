/** A TOPICLINK that is shown: paragraphs of one format, or one row of a table. */

import { Cursor } from '../../../binary/cursor.ts';
import { FormatError } from '../../../model/diagnostics.ts';
import { type Command, readCommand } from './commands.ts';
import { type ParagraphInfo, ParagraphInfoReader } from './paragraph-info.ts';
import type { TopicLink } from './topic-links.ts';
import { compressedI32, compressedU16, readStrings } from './values.ts';

const NO_MORE_CELLS = -1;

export interface Run {
  type: 'run';
  bytes: Uint8Array;
  font: number;
}

export type Item =
  Run | Exclude<Command, { type: 'font' | 'lineEnd' | 'paragraphEnd' | 'ignored' | 'end' }>;

export interface Line {
  items: Item[];
  /** The TOPICOFFSET past the line. */
  end: number;
}

export interface ParagraphRecord {
  column: number;
  /** Absent for text whose commands could not be read. */
  info?: ParagraphInfo;
  lines: Line[];
}

export interface RowLayout {
  isProportional: boolean;
  /** Each with the gap before it. */
  widths: number[];
}

export interface DisplayRecord {
  position: number;
  /** TopicLength: how many TOPICOFFSETs it takes up. */
  length: number;
  row?: RowLayout;
  paragraphs: ParagraphRecord[];
  /** What stopped the reading of its commands. */
  fault?: string;
}

function readRowLayout(cursor: Cursor): RowLayout {
  const count = cursor.u8();
  const isProportional = cursor.u8() % 2 === 0;
  if (isProportional) cursor.skip(2);
  const widths = Array.from({ length: count }, () => Math.max(0, cursor.i16() + cursor.i16()));
  return { isProportional, widths };
}

/** `push` makes room for 16 more, and most lines have one item. */
function addItem(line: Line, item: Item): void {
  if (line.items.length === 0) line.items = [item];
  else line.items.push(item);
}

/** Reads the display records of one file in order, since each starts in the font of the last. */
export class DisplayReader {
  readonly #isVersion30: boolean;
  readonly #formats = new ParagraphInfoReader();
  #font = 0;

  constructor(isVersion30: boolean) {
    this.#isVersion30 = isVersion30;
  }

  /** After a fault in the commands, the rest of the text is kept without its formatting. */
  read(link: TopicLink, text: Uint8Array, offset: number): DisplayRecord {
    const record: DisplayRecord = { position: link.position, length: 0, paragraphs: [] };
    const strings = new Cursor(text, offset);
    try {
      this.#readCommands(record, link, strings);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      record.fault = error.message;
      const items = readStrings(strings).map((bytes) => this.#run(bytes));
      const column = record.paragraphs.at(-1)?.column ?? 0;
      record.paragraphs.push({ column, lines: [{ items, end: strings.offset }] });
    }
    // A copy keeps no spare room.
    record.paragraphs = record.paragraphs.slice();
    return record;
  }

  #readCommands(record: DisplayRecord, link: TopicLink, strings: Cursor): void {
    const commands = new Cursor(link.commands);
    compressedI32(commands);
    if (!this.#isVersion30) record.length = compressedU16(commands);
    if (link.kind === 'text') {
      this.#readParagraphs(record.paragraphs, 0, commands, strings);
      return;
    }
    record.row = readRowLayout(commands);
    for (let column = commands.i16(); column !== NO_MORE_CELLS; column = commands.i16()) {
      this.#readParagraphs(record.paragraphs, column, commands.skip(3), strings);
    }
  }

  #readParagraphs(
    paragraphs: ParagraphRecord[],
    column: number,
    commands: Cursor,
    strings: Cursor,
  ): void {
    const info = this.#formats.read(commands);
    let hotspotCount = 0;
    let line: Line = { items: [], end: 0 };
    let lines = [line];
    paragraphs.push({ column, info, lines });
    for (;;) {
      // Most strings are empty, and a view of each would cost more than all the text.
      if (strings.data[strings.position] === 0) strings.skip(1);
      else if (!strings.atEnd) addItem(line, this.#run(strings.zeroTerminated()));
      line.end = strings.offset + hotspotCount;
      const command = readCommand(commands);
      switch (command.type) {
        case 'font':
          this.#font = command.number;
          break;
        case 'lineEnd':
          line = { items: [], end: 0 };
          lines.push(line);
          break;
        case 'paragraphEnd':
          line = { items: [], end: 0 };
          lines = [line];
          paragraphs.push({ column, info, lines });
          break;
        case 'end':
          if (lines.length === 1 && line.items.length === 0) paragraphs.pop();
          return;
        case 'ignored':
          break;
        default:
          if (command.type === 'object') hotspotCount += command.hotspotCount;
          addItem(line, command);
      }
    }
  }

  #run(bytes: Uint8Array): Run {
    return { type: 'run', bytes, font: this.#font };
  }
}
