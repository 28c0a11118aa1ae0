/** The characters of one topic's runs. */

import { isDoubleByte } from '../../../text/code-pages.ts';
import type { Decoding } from '../locale/decoding.ts';
import { joinSplitCharacters } from '../locale/split-characters.ts';
import type { TopicLocale } from '../locale/topics.ts';
import type { Run } from '../records/display.ts';
import { faceOfFont, type FontTable } from '../records/fonts.ts';
import { linesOf, type TopicRecord } from '../records/topics.ts';

const CONTROL_CHARACTERS = /\p{Cc}/gu;

export const withoutControls = (text: string): string => text.replace(CONTROL_CHARACTERS, ' ');

export class TopicText {
  readonly decoding: Decoding;
  /** Undefined where it cannot be told. */
  readonly language: string | undefined;
  readonly #fonts: FontTable;
  /** The runs that share a character with a neighbour. */
  readonly #joined = new Map<Run, string>();

  constructor(topic: TopicRecord, fonts: FontTable, { decoding, encoding, language }: TopicLocale) {
    this.decoding = decoding;
    this.language = language;
    this.#fonts = fonts;
    const wide = [encoding ?? '', decoding.encoding].find(isDoubleByte);
    if (wide === undefined) return;
    const source = { decoding, encoding: wide, faceOf: (font: number) => faceOfFont(fonts, font) };
    for (const line of linesOf(topic)) joinSplitCharacters(line.items, source, this.#joined);
  }

  get encoding(): string {
    return this.decoding.encoding;
  }

  /** `textBefore` is what precedes the run on its line. */
  of(run: Run, textBefore?: string): string {
    const face = faceOfFont(this.#fonts, run.font);
    const table = this.#fonts.faces[face]?.characterTable?.shown;
    const bytes = table ? run.bytes.map((byte) => table[byte] ?? byte) : run.bytes;
    return withoutControls(this.#joined.get(run) ?? this.decoding.run(bytes, face, textBefore));
  }
}
