/** The pages that Markdown files can link to, by the paths of the files that stand for them. */

import { cached } from '../../model/collections.ts';
import type { Target } from '../../model/targets.ts';

export interface Shelf {
  /** `<language>/<book>` */
  folder: string;
  /** By which another book names it. */
  source: string;
  /** The id of each topic, by its file's path in the folder without `.md`. */
  topics: Map<string, string>;
  /** Those of them that are not published. Links to them are text. */
  hidden?: Set<string>;
  /** Those that are popups, though neither they nor the links to them say so. */
  popups?: Set<string>;
  /** What a link to a list of related topics looks up. */
  listAt(name: string): Target | undefined;
}

export interface Page {
  shelf: Shelf;
  /** As in `topics`, or that of one of the book's own pages, which all start with `index`. */
  name: string;
  topic?: string;
}

/** Windows and macOS find a file in any letter case, so links that work there must work here. */
const fold = (name: string): string => name.normalize().toLowerCase();

export const isMarkdown = (path: string): boolean => /\.(md|markdown)$/i.test(path);

/** A path's book, and its name there. */
export function partsOf(path: string): { folder: string; name: string } {
  const [language, book, ...rest] = path.split('/');
  return {
    folder: `${language}/${book}`,
    name: rest.join('/').replace(/\.(md|markdown|html)$/i, ''),
  };
}

export const isOwnPage = (name: string): boolean =>
  /^index(\.(contents|keywords|related)(-[\w-]+)?)?$/i.test(name);

export class Directory {
  readonly #shelves: Map<string, Shelf>;
  readonly #folded = new Map<Shelf, Map<string, string>>();

  constructor(shelves: Shelf[]) {
    this.#shelves = new Map([
      ...shelves.map((shelf) => [fold(shelf.folder), shelf] as const),
      ...shelves.map((shelf) => [shelf.folder, shelf] as const),
    ]);
  }

  shelfAt(folder: string): Shelf | undefined {
    return this.#shelves.get(folder) ?? this.#shelves.get(fold(folder));
  }

  pageAt(path: string): Page | undefined {
    const { folder, name } = partsOf(path);
    const shelf = this.shelfAt(folder);
    if (!shelf) return undefined;
    if (name === '' || isOwnPage(name)) return { shelf, name: fold(name) || 'index' };
    const folded = (): Map<string, string> =>
      cached(this.#folded, shelf, () => new Map([...shelf.topics].map(([n, id]) => [fold(n), id])));
    const topic = shelf.topics.get(name) ?? folded().get(fold(name));
    return topic === undefined ? undefined : { shelf, name, topic };
  }
}
