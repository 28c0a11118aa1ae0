/** Finds where a query's words and phrases stand in a topic. */

import { SIGNED } from '../../../shared/search/signs.ts';
import { keyOf } from '../../../shared/search/tokens.ts';
import type { IndexReader } from './index-reader.ts';
import type { Query } from './query.ts';

export interface Occurrence {
  start: number;
  end: number;
  /** A bit for each word of the query that this is. A minor word has none. */
  words: number;
  /** The phrases that begin here. */
  phrases?: string[];
}

export interface ReadText {
  text: string;
  found: Occurrence[];
}

export interface ReadSection {
  heading: ReadText;
  body: ReadText;
  anchor?: string;
}

export interface ReadTopic {
  file: string;
  title: ReadText;
  keywords: (ReadText & { anchor?: string })[];
  sections: ReadSection[];
}

/** No more occurrences than this are compared with each one. */
const MOST_NEIGHBOURS = 16;

/** How many different words of the query these are. */
export function wordCount(found: Occurrence[]): number {
  let count = 0;
  for (let bits = found.reduce((all, { words }) => all | words, 0); bits; bits &= bits - 1) {
    count += 1;
  }
  return count;
}

/** The occurrence at `first`, and those that begin within `reach` characters after it. */
export function runFrom(found: Occurrence[], first: number, reach: number): Occurrence[] {
  const limit = (found[first]?.start ?? 0) + reach;
  return found.slice(first, first + MOST_NEIGHBOURS).filter(({ start }) => start < limit);
}

function textsOf({ title, keywords, sections }: ReadTopic): ReadText[] {
  return [title, ...keywords, ...sections.flatMap(({ heading, body }) => [heading, body])];
}

export class TopicReader {
  private readonly wordsByTerm = new Map<string, number>();
  private readonly topics = new Map<number, ReadTopic>();

  constructor(
    private readonly index: IndexReader,
    private readonly query: Query,
    private readonly signal?: AbortSignal,
  ) {
    query.words.forEach((word, position) => {
      if (word.isMinor && !word.isRequired) return;
      const joined = query.joins.flatMap(({ term, words }) => (words.includes(word) ? term : []));
      const bit = word.isMinor ? 0 : 1 << position;
      for (const term of [...word.terms, ...word.relatives, ...joined]) {
        this.wordsByTerm.set(term, (this.wordsByTerm.get(term) ?? 0) | bit);
      }
    });
  }

  /** Undefined where the topic lacks a phrase. */
  async read(topic: number): Promise<ReadTopic | undefined> {
    this.signal?.throwIfAborted();
    const read = this.topics.get(topic) ?? (await this.readWhole(topic));
    this.topics.set(topic, read);
    const holds = (phrase: string): boolean =>
      textsOf(read).some(({ found }) => found.some(({ phrases }) => phrases?.includes(phrase)));
    return this.query.phrases.every(holds) ? read : undefined;
  }

  private async readWhole(topic: number): Promise<ReadTopic> {
    const [file, title, keywords, sections] = await this.index.topic(topic);
    const read: ReadTopic = { file, title: await this.find(title), keywords: [], sections: [] };
    for (const [text, anchor] of keywords) {
      read.keywords.push({ ...(await this.find(text)), anchor });
    }
    for (const [body, heading = '', anchor] of sections) {
      read.sections.push({
        heading: await this.find(heading),
        body: await this.find(body),
        anchor,
      });
    }
    return read;
  }

  private async find(text: string): Promise<ReadText> {
    const found: Occurrence[] = [];
    for (const { term, start, end } of await this.index.cutter.termsIn(text, this.signal)) {
      const words = this.wordsByTerm.get(term);
      if (words === undefined) continue;
      found.push({ start, end, words, phrases: this.phrasesAt(text, start) });
    }
    const hasSigns = this.query.words.some(({ isSign }) => isSign);
    for (const { 0: sign, index: start } of hasSigns ? text.matchAll(SIGNED) : []) {
      const words = this.wordsByTerm.get(sign.toLowerCase());
      if (words) found.push({ start, end: start + sign.length, words });
    }
    return { text, found: hasSigns ? found.sort((a, b) => a.start - b.start) : found };
  }

  private phrasesAt(text: string, start: number): string[] | undefined {
    if (this.query.phrases.length === 0) return undefined;
    // Punctuation and vowel marks make the text longer than its key.
    return this.query.phrases.filter((phrase) =>
      `${keyOf(text.slice(start, start + 2 * phrase.length + 16))} `.startsWith(`${phrase} `),
    );
  }
}
