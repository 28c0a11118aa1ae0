/**
 * Titles and keywords are plain bytes. An author who copied one from a heading left its picture
 * commands in it, and lost the Symbol font of its dashes and Greek letters.
 */

import type { ContentsEntry } from '../../../model/book.ts';
import { tidy } from '../../../model/text.ts';
import { decode, isAscii, isDoubleByte, latin1 } from '../../../text/code-pages.ts';
import type { Locale } from '../locale/choose.ts';
import type { Decoding } from '../locale/decoding.ts';
import type { Run } from '../records/display.ts';
import { faceOfFont } from '../records/fonts.ts';
import type { HelpFile } from '../records/help-file.ts';
import { runsOf, type TopicRecord } from '../records/topics.ts';
import type { TopicText } from './topic-text.ts';

/** A title that explains such a command names no file in it. */
const PICTURE_COMMAND =
  /\{(?:bm[clr](?:t|wd)?\s|ew[clr]\s[^{},]*,[^{},]*,)([^{}]*\.\w{3}\b[^{}]*)\}/gi;
/** By the name of the picture's file. */
const SIGNS_IN_PICTURES: readonly [RegExp, string][] = [
  [/(?:\b|_)e?n[-_]?dash/i, '–'],
  [/dash(?!b)/i, '—'],
  [/hyphen/i, '-'],
];
/** Not in a word or a number: a lone character, a capital that ends a word, or a rare sign. */
const SUSPECT_SIGN =
  /(?<!\S|\d )[\xa1-\xa8\xaa-\xff](?!\S)|(?<=\p{Ll})[À-Þ](?!\p{L})|(?<!\d ?)[¼¾¬](?!\d)/gu;
const HEADING_RECORDS = 2;
const GAPS: Readonly<Record<string, string>> = { tab: ' ', hardSpace: ' ' };

function withoutPictures(label: string): string {
  if (!label.includes('{')) return label;
  return label.replace(
    PICTURE_COMMAND,
    (_, file: string) => SIGNS_IN_PICTURES.find(([name]) => name.test(file))?.[1] ?? ' ',
  );
}

const squeezed = (bytes: Uint8Array): string => latin1(bytes).replace(/[\0- \xa0]/g, '');

export class Labels {
  readonly #help: HelpFile;
  readonly #locale: Locale;
  readonly #decodings: Map<TopicRecord, Decoding | undefined>;
  #symbols: Map<string, string> | undefined;

  constructor(help: HelpFile, locale: Locale) {
    this.#help = help;
    this.#locale = locale;
    this.#decodings = new Map(help.topics.map((topic, at) => [topic, locale.topics[at]?.decoding]));
  }

  titleOf(topic: TopicRecord, text: TopicText): string {
    return tidy(this.#fromHeading(topic, text) ?? this.read(topic.title, text.decoding));
  }

  /** It is in the code page of the topic that it leads to. */
  keyword(bytes: Uint8Array, topicOf: () => TopicRecord | undefined): string {
    if (isAscii(bytes)) return withoutPictures(latin1(bytes));
    const topic = topicOf();
    return this.read(bytes, topic && this.#decodings.get(topic));
  }

  read(bytes: Uint8Array, decoding: Decoding = this.#locale.decoding): string {
    return this.#mend(decoding.label(bytes));
  }

  /** The labels of a contents file were copied from the titles. */
  mendContents(entries: ContentsEntry[]): ContentsEntry[] {
    return entries.map((entry) => ({
      ...entry,
      label: tidy(this.#mend(entry.label)) || entry.label,
      children: this.mendContents(entry.children),
    }));
  }

  #mend(label: string): string {
    if (!/[{\x80-\uffff]/.test(label)) return label;
    return withoutPictures(label).replace(
      SUSPECT_SIGN,
      (sign) => (this.#symbols ??= this.#findSymbols()).get(sign) ?? sign,
    );
  }

  #isSymbol({ font }: Run): boolean {
    return this.#locale.isSymbolFace(faceOfFont(this.#help.fonts, font));
  }

  /** The heading knows its fonts. It serves where it has symbols and the very bytes of the title. */
  #fromHeading({ title, records }: TopicRecord, text: TopicText): string | undefined {
    if (title.length === 0) return undefined;
    for (const { paragraphs } of records.slice(0, HEADING_RECORDS)) {
      const items = paragraphs[0]?.lines[0]?.items ?? [];
      if (!items.some((item) => item.type === 'run' && this.#isSymbol(item))) continue;
      const runs = items.filter((item) => item.type === 'run');
      if (runs.map(({ bytes }) => squeezed(bytes)).join('') !== squeezed(title)) continue;
      return items
        .map((item) => (item.type === 'run' ? text.of(item) : (GAPS[item.type] ?? '')))
        .join('');
    }
    return undefined;
  }

  /** The characters that the book's text has mostly in a font of symbols, with their glyphs. */
  #findSymbols(): Map<string, string> {
    const { decoding } = this.#locale;
    const symbols = new Map<string, string>();
    if (isDoubleByte(decoding.encoding)) return symbols;
    const faces = new Map<number, number>();
    const lead = new Int32Array(256);
    for (const run of this.#help.topics.flatMap(runsOf)) {
      if (isAscii(run.bytes)) continue;
      const isSymbol = this.#isSymbol(run);
      for (const byte of run.bytes) {
        lead[byte] = (lead[byte] ?? 0) + (isSymbol ? 1 : -1);
        if (isSymbol) faces.set(byte, faceOfFont(this.#help.fonts, run.font));
      }
    }
    for (const [byte, face] of faces) {
      const bytes = Uint8Array.of(byte);
      if ((lead[byte] ?? 0) > 0)
        symbols.set(decode(bytes, decoding.encoding), decoding.run(bytes, face));
    }
    return symbols;
  }
}
