/** The tables that browsers load on demand. Their scripts import this too, so it imports nothing. */

/** The global object in which each table's script files it, under the script's path. */
export const TABLES_GLOBAL = 'rehelpTables';

export const LANGUAGES_PATH = 'assets/search/languages.js';
export const titlesPath = (language: string): string => `assets/search/${language}.js`;
export const deepLinksPath = (folder: string): string => `${folder}/deep-links.js`;

/** The titles and keywords of one language. */
export interface TitleTable {
  books: { folder: string; title: string }[];
  /** `untitled` marks a topic that is named by its first words. */
  topics: [book: number, file: string, title: string, untitled?: 1][];
  /** Index keywords, and labels in the contents that differ from their topic's title. */
  keywords: [text: string, ...hits: (number | [topic: number, anchor: string])[]][];
}

/** What programs can ask one edition for. Numbers on the right are positions in `places`. */
export interface DeepLinkTable {
  /** The code page in which context names are hashed. */
  encoding?: string;
  /** URLs are relative to the edition's folder. */
  places: [url: string, title: string][];
  contexts: Record<number, number>;
  mapNumbers: Record<number, number>;
  keywords: [text: string, ...places: number[]][];
}

/** A large site has several Pagefind indexes. */
export const fullTextFolder = (part: number): string => `assets/search/text-${part + 1}`;
export const FULL_TEXT_PARTS_PATH = 'assets/search/parts.json';

/** How many of the indexes, counted from the first, hold each language. */
export type FullTextParts = [language: string, count: number][];
