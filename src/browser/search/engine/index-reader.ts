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
  TopicKind,
  TopicRow,
} from '../../../shared/search/tables.ts';
import { termMaker, type TermOf } from '../../../shared/search/terms.ts';

/** Gives what a script of the index holds, and loads each script once. */
export type LoadTable = <Table>(pathFromRoot: string) => Promise<Table>;

/** How many of some sorted items come before the first for which `isBefore` fails. */
function countWhile<Item>(items: Item[], isBefore: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class IndexReader {
  readonly stopWords: ReadonlySet<string>;

  private constructor(
    readonly language: string,
    readonly manifest: Manifest,
    readonly termOf: TermOf,
    private readonly load: LoadTable,
  ) {
    this.stopWords = new Set(manifest.stopWords);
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
    const rows = await this.rowsNear('terms', term);
    const [found, ...fields] = rows[countWhile(rows, ([key]) => key < term)] ?? [];
    return found === term ? fields : [];
  }

  /** All the rows of the file in which `key` would stand. */
  rowsNear<Table extends keyof SortedRows>(
    table: Table,
    key: string,
  ): Promise<SortedRows[Table][]> {
    return this.shard(table, this.shardOf(table, key));
  }

  /** The rows whose keys begin with `prefix`, as far as two files hold them. */
  async rowsFrom<Table extends keyof SortedRows>(
    table: Table,
    prefix: string,
  ): Promise<SortedRows[Table][]> {
    const first = this.shardOf(table, prefix);
    const goesOn = this.manifest.shards[table][first + 1]?.startsWith(prefix);
    const shards = await Promise.all(
      (goesOn ? [first, first + 1] : [first]).map((shard) =>
        this.shard<SortedRows[Table]>(table, shard),
      ),
    );
    return shards.flatMap((rows) =>
      rows.slice(
        countWhile(rows, ([key]) => key < prefix),
        countWhile(rows, ([key]) => key < prefix || key.startsWith(prefix)),
      ),
    );
  }

  private shardOf(table: keyof SortedRows, key: string): number {
    return countWhile(this.manifest.shards[table], (first) => first <= key) - 1;
  }

  private async shard<Row>(table: keyof Manifest['shards'], shard: number): Promise<Row[]> {
    if (shard < 0) return [];
    return this.load<Row[]>(shardPath(this.language, this.manifest.version, table, shard));
  }
}
