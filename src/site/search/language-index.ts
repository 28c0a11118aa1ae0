/** The index of the books in one language. It is given plain data only. */

import { createHash } from 'node:crypto';
import { cached } from '../../model/collections.ts';
import { manifestPath, shardPath, TOPIC_KINDS } from '../../shared/search/tables.ts';
import type { BookName, IndexedBook, Manifest } from '../../shared/search/tables.ts';
import type { NameKind, SortedRows } from '../../shared/search/tables.ts';
import { termMaker } from '../../shared/search/terms.ts';
import { keyOf } from '../../shared/search/tokens.ts';
import type { OutputFile } from '../types.ts';
import { stemmerFor, stemmerScript, stopWordsFor } from './languages.ts';
import { PostingCounter } from './postings.ts';
import { byKey, jsonScript, sortedShards, TopicShards } from './shards.ts';
import type { TopicText } from './topic-text.ts';
import { Vocabulary } from './vocabulary.ts';

/**
 * In characters. A search loads a file of terms for each word and one of topics for each result.
 * Corrections come from one file of words, so those are large, and each holds whole letters.
 * The words of all books are loaded on top of the open book's, so their files are smaller.
 */
const SHARD_SIZES = {
  terms: 20_000,
  words: 200_000,
  wordsOfAll: 80_000,
  letter: 400_000,
  names: 48_000,
  topics: 20_000,
};

export class LanguageIndex {
  readonly #language: string;
  readonly #books: IndexedBook[] = [];
  /** For each book, the files of its own words. They wait outside the heap. */
  readonly #bookWords: Buffer[][] = [];
  readonly #kinds: number[] = [];
  readonly #names = new Map<string, SortedRows['names']>();
  readonly #vocabulary: Vocabulary;
  readonly #postings = new PostingCounter();
  readonly #topics = new TopicShards(SHARD_SIZES.topics);
  readonly #hash = createHash('sha256');

  constructor(language: string) {
    this.#language = language;
    this.#vocabulary = new Vocabulary(termMaker(language, stemmerFor(language)));
  }

  /** The topics of one book must come together. */
  add(book: BookName, text: TopicText): void {
    const { file, title, isNamed, kind, keywords, sections } = text;
    const topic = this.#kinds.push(TOPIC_KINDS.indexOf(kind)) - 1;
    if (this.#books.at(-1)?.folder !== book.folder) {
      this.#endBook();
      this.#books.push({ ...book, firstTopic: topic });
    }
    this.#hash.update(this.#topics.add([file, title, keywords, sections]));

    const labels = keywords.map(([label]) => label);
    this.#addName(title, isNamed ? 'title' : 'firstWords', topic);
    for (const label of labels) this.#addName(label, 'keyword', topic);

    // A topic's first words say what it is about, but less surely than a title.
    const headings = sections.flatMap(([, heading]) => heading ?? []).concat(isNamed ? [] : title);
    const texts = sections.map(([words]) => words);
    const vocabulary = this.#vocabulary;
    this.#postings.add([
      vocabulary.termsInNames(isNamed ? [title] : [], topic),
      vocabulary.termsInNames(labels, topic),
      vocabulary.termsInNames(headings, topic),
      vocabulary.termsInText(texts, topic),
    ]);
  }

  *files(): Generator<OutputFile> {
    const language = this.#language;
    const { lengths } = this.#postings;
    // The lengths change with the way that words are cut, where the text does not.
    const shape = [lengths, this.#books.map(({ firstTopic }) => firstTopic)];
    const version = this.#hash.update(String(shape)).digest('hex').slice(0, 8);
    let count = 0;
    for (const json of this.#topics.shards()) {
      yield jsonScript(shardPath(language, version, 'topics', count++), json);
    }

    this.#endBook();
    const hasSeveral = this.#books.length > 1;
    if (!hasSeveral) delete this.#books[0]?.words;
    for (const [book, files] of hasSeveral ? this.#bookWords.entries() : []) {
      for (const [shard, json] of files.entries()) {
        yield jsonScript(shardPath(language, version, `words-of-${book}`, shard), String(json));
      }
    }

    const topics = this.#topics.firstTopics;
    const shards: Manifest['shards'] = { terms: [], words: [], names: [], topics };
    for (const table of ['terms', 'words', 'names'] as const) {
      const size = SHARD_SIZES[table === 'words' && hasSeveral ? 'wordsOfAll' : table];
      const letterSize = table === 'words' ? SHARD_SIZES.letter : undefined;
      for (const { firstKey, json } of sortedShards(this.#rows(table), size, letterSize)) {
        const shard = shards[table].push(firstKey) - 1;
        yield jsonScript(shardPath(language, version, table, shard), json);
      }
    }

    const stemmer = stemmerScript(language);
    if (stemmer) yield stemmer;
    const manifest: Manifest = {
      version,
      books: this.#books,
      hasStemmer: stemmer !== undefined,
      stopWords: stopWordsFor(language),
      kinds: this.#kinds,
      lengths,
      shards,
    };
    yield jsonScript(manifestPath(language), JSON.stringify(manifest));
  }

  #endBook(): void {
    const book = this.#books.at(-1);
    if (!book) return;
    const rows = this.#vocabulary.endBook();
    // Most books fit one file, which is much quicker to write whole than row by row.
    const json = JSON.stringify(rows);
    const fits = json.length <= SHARD_SIZES.words;
    const shards = fits
      ? [{ firstKey: '', json }]
      : [...sortedShards(rows, SHARD_SIZES.words, SHARD_SIZES.letter)];
    book.words = shards.map(({ firstKey }) => firstKey);
    this.#bookWords.push(shards.map(({ json }) => Buffer.from(json)));
  }

  #addName(text: string, kind: NameKind, topic: number): void {
    const row = (): SortedRows['names'] => [keyOf(text), text, kind];
    cached(this.#names, `${kind} ${text}`, row).push(topic);
  }

  *#rows(table: keyof SortedRows): Generator<SortedRows[keyof SortedRows]> {
    if (table === 'names') return yield* [...this.#names.values()].sort(byKey);
    if (table === 'words') return yield* this.#vocabulary.words();
    const postingsOf = this.#postings.invert();
    for (const [term, number] of this.#vocabulary.terms()) yield [term, ...postingsOf(number)];
  }
}
