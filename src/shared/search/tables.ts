/** The files of the search index, as the build writes them and browsers read them. */

/** The code that answers queries. */
export const SCRIPT_PATH = 'assets/search/main.js';
export const LANGUAGES_PATH = 'assets/search/languages.js';
export const manifestPath = (language: string): string => `assets/search/${language}/index.js`;
export const stemmerPath = (language: string): string => `assets/search/${language}/stemmer.js`;

export const FIELDS = ['title', 'keywords', 'headings', 'text'] as const;
export type Field = (typeof FIELDS)[number];

/** A `list` is a page of links to others, such as a menu. */
export const TOPIC_KINDS = ['topic', 'popup', 'list'] as const;
export type TopicKind = (typeof TOPIC_KINDS)[number];

export type Stemmer = (word: string) => string;

/**
 * The topics that hold a term in one field. A positive number is the step to the next topic,
 * counted from -1, and a negative one after it tells how often the term is there, if not once.
 */
export type Postings = number[];

export type NameKind = 'title' | 'keyword' | 'firstWords';

/** The tables that are sorted by their first column, and cut into files of neighbouring rows. */
export interface SortedRows {
  terms: [term: string, ...fields: Postings[]];
  /** `weight` grows with the topics that hold the word. `spelling` has its accents, if any. */
  words: [folded: string, weight: number, spelling?: string];
  names: [key: string, text: string, kind: NameKind, ...topics: number[]];
}

/** The first section of a topic has no heading. */
export type Section = [text: string, heading?: string, anchor?: string];
export type Keyword = [text: string, anchor?: string];
export type TopicRow = [file: string, title: string, keywords: Keyword[], sections: Section[]];

export interface IndexedBook {
  folder: string;
  title: string;
  /** Topics are numbered through all the books of a language. */
  firstTopic: number;
  /** The first key of each file of the book's own words. Absent where it is the only book. */
  words?: string[];
}

export type BookName = Pick<IndexedBook, 'folder' | 'title'>;

/** What every search in one language needs. */
export interface Manifest {
  /** Names the folder of the other files, so that a cache cannot mix two builds. */
  version: string;
  books: IndexedBook[];
  hasStemmer: boolean;
  stopWords: string[];
  /** For each topic, a position in `TOPIC_KINDS`. */
  kinds: number[];
  /** For each field and topic, the number of different terms. */
  lengths: number[][];
  /** The first key, or the first topic, of each file. */
  shards: Record<keyof SortedRows, string[]> & { topics: number[] };
}

export type Table = keyof Manifest['shards'] | `words-of-${number}`;

export function shardPath(language: string, version: string, table: Table, shard: number): string {
  return `assets/search/${language}/${version}/${table}-${shard}.js`;
}
