/** The words that the Markdown export writes and its reader knows. docs/markdown.md explains them. */

import type { KeywordIndex } from './book.ts';

/** Comments, for what Markdown has no syntax for. Each ends the first line of what it speaks of. */
export const HINTS = {
  terms: 'terms',
  letters: 'letters',
  numerals: 'numerals',
  callout: 'callout',
  quotation: 'quotation',
  box: 'box',
  linksInCode: 'links in the code',
  leftovers: 'other topics',
  producer: 'producer',
  omitted: 'not on the site',
} as const;

/** A link's title, where it does more than lead to its file. */
export type LinkManner = 'popup' | 'start' | 'search' | 'back' | 'print' | 'download';

/** In a book's folder: the topics in the help file's order, which lists of them follow. */
export const ORDER_FILE = 'index.order.txt';

export const USUAL_SEPARATORS = ',:';

const USUAL_KEYS: [id: string, key: string][] = [
  ['K', 'keywords'],
  ['A', 'a_keywords'],
];

/** Readers and programs ask for its keywords. Any other index only serves the book's own links. */
export function isAskedFor({ id, visible }: KeywordIndex): boolean {
  return visible || id.length === 1;
}

/** The key under which front matter lists the keywords of an index. */
export function keyOfIndex(id: string): string {
  return USUAL_KEYS.find(([known]) => known === id)?.[1] ?? `keywords_${id}`;
}

export function indexOfKey(key: string): string | undefined {
  return USUAL_KEYS.find(([, known]) => known === key)?.[0] ?? /^keywords_(.+)/s.exec(key)?.[1];
}
