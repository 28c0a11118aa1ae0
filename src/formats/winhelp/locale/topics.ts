/** Gives each topic of a file its own decoding and language, where they differ from the file's. */

import { cached } from '../../../model/collections.ts';
import { decode, MAC_ROMAN, WESTERN } from '../../../text/code-pages.ts';
import { type Passage, passageLanguages } from '../../../text/passage-languages.ts';
import type { Decoding } from './decoding.ts';
import { hasMacRomanLetters } from './mac-roman.ts';
import {
  encodingByLanguage,
  encodingsByCharacters,
  type FaceOfFont,
  holdsMacRoman,
  type Sample,
  sampleOf,
  titleEncodingOf,
  type TopicEvidence,
} from './topic-encodings.ts';

export interface TopicLocale {
  decoding: Decoding;
  /** Absent where it cannot be told. */
  language?: string;
  /** Of its text beyond ASCII, where it has any. */
  encoding?: string;
  /** That is not the code page that its fonts have elsewhere in the file. */
  isRecoded?: boolean;
  hasMacRoman?: boolean;
}

/** From this many topics on, one in so many is looked at before all are. */
const LARGE_BOOK = 100;
const SPOT_CHECK = 16;

export class TopicSurvey {
  readonly #topics: TopicEvidence[];
  readonly #faceOf: FaceOfFont;
  readonly #file: Decoding;
  readonly #samples: (Sample | undefined)[];
  readonly #encodings: (string | undefined)[];
  readonly #decodings = new Map<string, Decoding>();

  /** `mayRecode` is false where the user has named the code page. */
  constructor(topics: TopicEvidence[], faceOf: FaceOfFont, file: Decoding, mayRecode: boolean) {
    this.#topics = topics;
    this.#faceOf = faceOf;
    this.#file = file;
    this.#samples = mayRecode ? topics.map((topic) => sampleOf(topic, faceOf, file)) : [];
    this.#encodings = encodingsByCharacters(this.#samples);
  }

  /** `language` is the book's. */
  localesIn(language: string): TopicLocale[] {
    const passages = this.#topics.map((topic, at) =>
      this.#passageOf(topic, this.#decodingOf(this.#samples[at], this.#encodings[at])),
    );
    const isAllEnglish = language === 'en' && this.#isAllEnglish(passages);
    const languages = isAllEnglish ? [] : passageLanguages(passages, language);
    return this.#topics.map((topic, at) => {
      const sample = this.#samples[at];
      if (sample === undefined) return { decoding: this.#file, language: languages[at] };
      const shown = this.#encodings[at] ?? sample.encoding;
      // A table of Japanese or Korean ideographs reads like Chinese, but not in these code pages.
      const isTable = languages[at]?.startsWith('zh') && ['shift_jis', 'euc-kr'].includes(shown);
      const own = isTable ? undefined : languages[at];
      const isForeign = own !== undefined && own !== language;
      const told = (isForeign && encodingByLanguage(sample, shown, own)) || shown;
      const encoding = told === WESTERN && hasMacRomanLetters(sample.words) ? MAC_ROMAN : told;
      return { ...this.#localeOf(topic, sample, encoding), language: own };
    });
  }

  /** Most large books are. A section in another language shows in its accents, or in a spot check. */
  #isAllEnglish(passages: Passage[]): boolean {
    if (passages.length < LARGE_BOOK) return false;
    const checked = passages.filter(
      (_, at) => at % SPOT_CHECK === 0 || this.#samples[at]?.words.length,
    );
    return passageLanguages(checked, 'en').every((language = 'en') => language === 'en');
  }

  #localeOf(topic: TopicEvidence, sample: Sample, encoding: string): TopicLocale {
    const hasMacRoman =
      encoding === WESTERN && holdsMacRoman(sample, topic, this.#faceOf, this.#file);
    let decoding = this.#decodingOf(sample, encoding);
    if (hasMacRoman) decoding = decoding.withMacRomanWords();
    const ofTitle = titleEncodingOf(topic, encoding, decoding.encoding);
    if (ofTitle !== decoding.encoding) decoding = decoding.withLabelsIn(ofTitle);
    return { decoding, encoding, isRecoded: encoding !== sample.encoding, hasMacRoman };
  }

  #decodingOf(sample: Sample | undefined, encoding: string | undefined): Decoding {
    if (sample === undefined || encoding === undefined || encoding === sample.encoding)
      return this.#file;
    return cached(this.#decodings, `${sample.encoding} ${encoding}`, () =>
      this.#file.replacing(sample.encoding, encoding),
    );
  }

  #passageOf({ runs }: TopicEvidence, decoding: Decoding): Passage {
    return (length) => {
      let text = '';
      for (const { bytes, font } of runs) {
        if (text.length >= length) break;
        const encoding = decoding.encodingOf(this.#faceOf(font));
        if (encoding !== undefined) text += `${decode(bytes.subarray(0, length), encoding)} `;
      }
      return text;
    };
  }
}
