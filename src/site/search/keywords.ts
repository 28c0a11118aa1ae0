import type { Destination, Edition } from '../../link/types.ts';
import { cached } from '../../model/collections.ts';
import type { Keyword } from '../../shared/search/tables.ts';
import { searchableText } from '../../shared/searchable-text.ts';
import { forEachEntry, forEachHit } from '../entries.ts';

/** What the keyword indexes and the contents call each page, by its path. */
export function keywordsByPath(editions: Edition[]): Map<string, Keyword[]> {
  // Books that share an index repeat its entries, so each keyword names a page once.
  const pages = new Map<string, Map<string, Keyword>>();
  const add = (written: string, destination: Destination | undefined): void => {
    if (destination?.kind !== 'page') return;
    const { path, anchor } = destination;
    const text = searchableText(written);
    const keywords = cached(pages, path, () => new Map<string, Keyword>());
    if (text && !keywords.has(text)) keywords.set(text, anchor ? [text, anchor] : [text]);
  };
  for (const edition of editions) {
    forEachHit(edition, add);
    forEachEntry(edition.contents, ({ label, destination }) => add(label, destination));
  }
  return new Map([...pages].map(([path, keywords]) => [path, [...keywords.values()]]));
}
