/** `rehelp inspect --map`: where each number that a program may ask for leads. */

import { linkBooks } from '../link/index.ts';
import type { Edition } from '../link/types.ts';
import type { Book } from '../model/book.ts';
import { groupBy } from '../model/collections.ts';
import type { Location } from '../model/targets.ts';
import { printable } from '../publish/summary.ts';

const keyOf = ({ topic, anchor = '' }: Location): string => `${topic}\0${anchor}`;

function linesOf({ book, pages }: Edition): string[] {
  const names = groupBy(Object.entries(book.contextNames ?? {}), ([, place]) => keyOf(place));
  return Object.entries(book.mapNumbers ?? {})
    .sort(([one], [other]) => Number(one) - Number(other))
    .flatMap(([number, place]) => {
      const page = pages.get(place.topic);
      if (!page) return [];
      // Some names are the paths of pages, which no program's header has.
      const known = (names.get(keyOf(place)) ?? []).flatMap(([name]) =>
        /[./]/.test(name) ? [] : name,
      );
      const path = page.path + (place.anchor ? `#${place.anchor}` : '');
      const columns = [number, path, page.title, ...(known.length > 0 ? [known.join(' ')] : [])];
      return `${columns.map(printable).join('\t')}\n`;
    });
}

/** A line for each number: itself, its page, the title, and its names where they are known. */
export function mapOf(books: Book[]): string {
  return linkBooks(books).site.editions.flatMap(linesOf).join('');
}
