/** The characters of one topic's runs. */

import { isDoubleByte, isPrintableAscii, latin1 } from '../../../text/code-pages.ts';
import type { Decoding } from '../locale/decoding.ts';
import { joinSplitCharacters } from '../locale/split-characters.ts';
import type { TopicLocale } from '../locale/topics.ts';
import type { Run } from '../records/display.ts';
import { faceOfFont, type FontTable } from '../records/fonts.ts';
import type { HelpFile } from '../records/help-file.ts';
import { linesOf } from '../records/topics.ts';

const CONTROL_CHARACTERS = /\p{Cc}/gu;

export const withoutControls = (text: string): string => text.replace(CONTROL_CHARACTERS, ' ');

/** The text of the runs that share a double-byte character with a neighbour. */
export function joinedRuns({ topics, fonts }: HelpFile, locales: TopicLocale[]): Map<Run, string> {
  const faceOf = (font: number): number => faceOfFont(fonts, font);
  return joinSplitCharacters(
    locales.flatMap(({ decoding, encoding: own = '' }, at) => {
      const [topic, encoding] = [topics[at], [own, decoding.encoding].find(isDoubleByte)];
      if (topic === undefined || encoding === undefined) return [];
      const source = { decoding, encoding, faceOf };
      return linesOf(topic).map(({ items }) => ({ items, source }));
    }),
  );
}

export class TopicText {
  readonly decoding: Decoding;
  /** Undefined where it cannot be told. */
  readonly language: string | undefined;
  readonly #fonts: FontTable;
  readonly #joined: ReadonlyMap<Run, string>;

  constructor(fonts: FontTable, locale: TopicLocale, joined: ReadonlyMap<Run, string>) {
    this.decoding = locale.decoding;
    this.language = locale.language;
    this.#fonts = fonts;
    this.#joined = joined;
  }

  get encoding(): string {
    return this.decoding.encoding;
  }

  /** `textBefore` is what precedes the run on its line. */
  of(run: Run, textBefore?: string): string {
    const face = faceOfFont(this.#fonts, run.font);
    const table = this.#fonts.faces[face]?.characterTable?.shown;
    const isPlain = !table && this.#joined.size === 0 && this.decoding.encodingOf(face);
    if (isPlain && isPrintableAscii(run.bytes)) return latin1(run.bytes);
    const bytes = table ? run.bytes.map((byte) => table[byte] ?? byte) : run.bytes;
    return withoutControls(this.#joined.get(run) ?? this.decoding.run(bytes, face, textBefore));
  }
}
