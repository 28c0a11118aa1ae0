/** Reads the files of one language's index as they are needed. Nothing in this folder touches the page. */

import {
  manifestPath,
  shardPath,
  stemmerPath,
  TOPIC_KINDS,
} from '../../../shared/search/tables.ts';
import type {
  IndexedBook,
  Manifest,
  Postings,
  SortedRows,
  Stemmer,
  Table,
  TopicKind,
  TopicRow,
} from '../../../shared/search/tables.ts';
import { termMaker, type TermOf } from '../../../shared/search/terms.ts';
import { countWhile, SortedTable } from './sorted-table.ts';
import { TermCutter } from './term-cutter.ts';

/** Gives what a script of the index holds, and loads each script once. */
export type LoadTable = <Content>(pathFromRoot: string) => Promise<Content>;

export type Words = SortedTable<SortedRows['words']>;

export class IndexReader {
  readonly stopWords: ReadonlySet<string>;
  readonly terms: SortedTable<SortedRows['terms']>;
  readonly names: SortedTable<SortedRows['names']>;
  readonly words: Words;
  readonly cutter: TermCutter;

  private constructor(
    readonly language: string,
    readonly manifest: Manifest,
    readonly termOf: TermOf,
    private readonly load: LoadTable,
  ) {
    this.stopWords = new Set(manifest.stopWords);
    this.terms = this.table('terms', manifest.shards.terms);
    this.names = this.table('names', manifest.shards.names);
    this.words = this.table('words', manifest.shards.words);
    this.cutter = new TermCutter(termOf);
  }

  static async open(language: string, load: LoadTable): Promise<IndexReader> {
    const manifest = await load<Manifest>(manifestPath(language));
    const stem = manifest.hasStemmer ? await load<Stemmer>(stemmerPath(language)) : undefined;
    return new IndexReader(language, manifest, termMaker(language, stem), load);
  }

  get topicCount(): number {
    return this.manifest.kinds.length;
  }

  kindOf(topic: number): TopicKind {
    return TOPIC_KINDS[this.manifest.kinds[topic] ?? 0] ?? 'topic';
  }

  bookOf(topic: number): IndexedBook {
    const { books } = this.manifest;
    return books[countWhile(books, ({ firstTopic }) => firstTopic <= topic) - 1] as IndexedBook;
  }

  async topic(topic: number): Promise<TopicRow> {
    const { topics } = this.manifest.shards;
    const shard = countWhile(topics, (first) => first <= topic) - 1;
    const rows = await this.shard<TopicRow>('topics', shard);
    return rows[topic - (topics[shard] ?? 0)] as TopicRow;
  }

  /** By field. Empty for a term of no topic. */
  async postings(term: string): Promise<Postings[]> {
    const [, ...fields] = (await this.terms.row(term)) ?? [];
    return fields;
  }

  wordsOf(book: IndexedBook): Words {
    const position = this.manifest.books.indexOf(book);
    return book.words ? this.table(`words-of-${position}`, book.words) : this.words;
  }

  /** The topic after a book's last. */
  endOf({ firstTopic }: IndexedBook): number {
    const { books } = this.manifest;
    const next = books[countWhile(books, (book) => book.firstTopic <= firstTopic)];
    return next?.firstTopic ?? this.topicCount;
  }

  private table<Row extends SortedRows[keyof SortedRows]>(
    name: Table,
    firstKeys: string[],
  ): SortedTable<Row> {
    return new SortedTable(firstKeys, (shard) => this.shard<Row>(name, shard));
  }

  private shard<Row>(table: Table, shard: number): Promise<Row[]> {
    return this.load<Row[]>(shardPath(this.language, this.manifest.version, table, shard));
  }
}
