/** The tables that browsers load on demand. Their scripts import this too, so it imports nothing. */

/** The global object in which each table's script files it, under the script's path. */
export const TABLES_GLOBAL = 'rehelpTables';

export const deepLinksPath = (folder: string): string => `${folder}/deep-links.js`;

export type KeywordRow = [text: string, ...places: number[]];

/** What programs can ask one edition for. Numbers on the right are positions in `places`. */
export interface DeepLinkTable {
  /** The code page in which context names are hashed. */
  encoding?: string;
  /** URLs are relative to the edition's folder. */
  places: [url: string, title: string][];
  contexts: Record<number, number>;
  /** By `contextNameKey`. Absent where the book has none. */
  names?: [key: string, place: number][];
  mapNumbers: Record<number, number>;
  keywords: KeywordRow[];
  /** Those of the indexes that readers are not shown, such as A-keywords. */
  hiddenKeywords?: KeywordRow[];
}
