/** A panel's text: its words looked up and spaced, between the codes that format them. */

import { Cursor } from '../../binary/cursor.ts';
import { FormatError } from '../../model/diagnostics.ts';
import { checkLimit } from '../../model/limits.ts';
import type { HelpFile, Panel } from './records.ts';

export const Escape = {
  margin: 0x02,
  style: 0x04,
  link: 0x05,
  footnote: 0x07,
  endLink: 0x08,
  example: 0x0b,
  endExample: 0x0c,
  highlight: 0x0d,
  picture: 0x0e,
  pictureLink: 0x0f,
  launch: 0x10,
  marginOnNewLine: 0x11,
  marginIfItFits: 0x12,
  color: 0x13,
  background: 0x14,
  inform: 0x16,
  font: 0x19,
  lines: 0x1a,
  endLines: 0x1b,
  externalResource: 0x1d,
  externalName: 0x1f,
  dynamicText: 0x20,
  viewport: 0x21,
} as const;

export type Token =
  | { type: 'text'; bytes: Uint8Array }
  | { type: 'paragraph' | 'break' }
  | { type: 'escape'; code: number; data: Uint8Array };

const Byte = { paragraph: 0xfa, toggleSpacing: 0xfc, break: 0xfd, space: 0xfe, escape: 0xff };
const SPACE = Uint8Array.of(0x20);
/** A real file's text is at most a few times its size. Panels that share cells could be any. */
const MOST_EXPANSION = 64;

/** Gives a function that reads a panel, within one allowance for the whole file. */
export function tokenizer({ bytes, cells, words }: HelpFile): (panel: Panel) => Token[] {
  let total = 0;
  const spend = (size: number): void => {
    checkLimit('expanded size', (total += size));
    if (total > MOST_EXPANSION * bytes.length) {
      throw new FormatError('there is more text than the file can hold', {
        code: 'limit-exceeded',
      });
    }
  };

  return (panel) => {
    const tokens: Token[] = [];
    let pieces: Uint8Array[] = [];
    let isExample = false;
    const add = (token?: Token): void => {
      if (pieces.length > 0) tokens.push({ type: 'text', bytes: Buffer.concat(pieces) });
      pieces = [];
      if (token) tokens.push(token);
    };
    for (const place of panel.cells) {
      const offset = cells[place];
      if (offset === undefined) throw new FormatError(`there is no cell ${place}`);
      const cell = new Cursor(bytes).seek(offset).skip(1);
      const vocabulary = new Cursor(bytes).seek(cell.u32()).slice(2 * cell.u8());
      const text = cell.slice(cell.u16());
      spend(8 * text.remaining);
      let isSpaced = !isExample;
      while (!text.atEnd) {
        const byte = text.u8();
        if (byte < Byte.paragraph) {
          const word = 2 * byte < vocabulary.data.length && words[vocabulary.seek(2 * byte).u16()];
          if (!word)
            throw new FormatError('a word is not in the dictionary', { offset: text.offset - 1 });
          spend(word.length);
          pieces.push(word);
          if (isSpaced) pieces.push(SPACE);
        } else if (byte === Byte.space) pieces.push(SPACE);
        else if (byte === Byte.toggleSpacing) isSpaced = !isSpaced;
        else if (byte === Byte.escape) {
          const escape = text.slice(text.u8() - 1);
          const code = escape.u8();
          add({ type: 'escape', code, data: escape.bytes(escape.remaining) });
          if (code === Escape.example || code === Escape.endExample) {
            isExample = code === Escape.example;
            isSpaced = !isExample;
          }
        } else if (byte === Byte.paragraph || byte === Byte.break) {
          add({ type: byte === Byte.break ? 'break' : 'paragraph' });
          isSpaced = !isExample;
        }
      }
    }
    add();
    return tokens;
  };
}
