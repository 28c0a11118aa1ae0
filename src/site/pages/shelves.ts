/** Arranges the books of a home page: under which heading each stands, where, and how large. */

import type { Edition } from '../../link/types.ts';
import { groupBy } from '../../model/collections.ts';
import { alphabeticalIn } from '../../model/text.ts';

/** Up to this many books are taken in at a glance, and need no headings. */
export const FEW_BOOKS = 12;
/** A folder with fewer books gets no heading of its own. */
const SMALLEST_SHELF = 2;
/** A folder with more books is divided by its own folders, where these have a row of books. */
const LARGEST_SHELF = 24;
const SMALLEST_PART = 3;
const MANUAL_TOPICS = 100;
const STUB = { topics: 10, bytes: 100_000 } as const;

const WEIGHTS = ['manual', 'book', 'stub'] as const;
export type Weight = (typeof WEIGHTS)[number];

export interface Shelf {
  /** Absent for the books that are left over. */
  heading?: string;
  editions: Edition[];
}

/** The user may have named any edition of a work. */
export function choicesFor(edition: Edition): NonNullable<Edition['book']['shelf']> {
  const all = [edition, ...edition.translations].map(({ book }) => book.shelf);
  return {
    group: all.find((shelf) => shelf?.group)?.group,
    order: all.find((shelf) => shelf?.order !== undefined)?.order,
    // It is in the language of the edition that it was given for.
    description: edition.book.shelf?.description,
  };
}

export function weightOf(edition: Edition): Weight {
  const { book, pages } = edition;
  if (pages.size >= MANUAL_TOPICS) return 'manual';
  const { order, description } = choicesFor(edition);
  const isSlight =
    !book.preview && pages.size < STUB.topics && (book.origin?.files[0]?.size ?? 0) < STUB.bytes;
  return isSlight && order === undefined && !description ? 'stub' : 'book';
}

/** The folders that hold every edition of a work, so that `en/` and `de/` make no headings. */
function foldersOf(edition: Edition): string[] {
  const paths = [edition, ...edition.translations].map(({ book }) =>
    (book.origin?.path ?? '').replace(/\/$/, '').split('/').slice(0, -1),
  );
  const [own = []] = paths;
  const shared = sharedDepth(paths);
  return shared === own.length - 1 ? own.slice(0, shared) : own;
}

function sharedDepth([first = [], ...others]: string[][]): number {
  const differs = first.findIndex((step, at) => others.some((path) => path[at] !== step));
  return differs < 0 ? first.length : differs;
}

/** `top` is how many folders all books share, which a heading need not name. */
function byFolder(folders: Map<Edition, string[]>, top?: number): Shelf[] {
  const paths = [...folders.values()];
  const depth = sharedDepth(paths);
  const heading = paths[0]?.slice(top ?? depth, depth).join(' / ') || undefined;
  if (top !== undefined && folders.size <= LARGEST_SHELF) {
    return [{ heading, editions: [...folders.keys()] }];
  }
  const smallest = top === undefined ? SMALLEST_SHELF : SMALLEST_PART;
  const rest: Edition[] = [];
  const parts = [...groupBy(folders, ([, path]) => path[depth])].flatMap(([folder, books]) => {
    if (folder !== undefined && books.length >= smallest) {
      return byFolder(new Map(books), top ?? depth);
    }
    for (const [edition] of books) rest.push(edition);
    return [];
  });
  return rest.length > 0 ? [{ heading, editions: rest }, ...parts] : parts;
}

const rankOf = (edition: Edition): number => choicesFor(edition).order ?? Number.MAX_VALUE;

/** By the user's order; among many books, then by weight; and then by title. */
export function inShelfOrder(editions: Edition[], language: string): Edition[] {
  const compare = alphabeticalIn(language);
  const isMany = editions.length > FEW_BOOKS;
  return editions
    .map((edition) => ({
      edition,
      rank: rankOf(edition),
      weight: isMany ? WEIGHTS.indexOf(weightOf(edition)) : 0,
    }))
    .sort(
      (one, other) =>
        one.rank - other.rank ||
        one.weight - other.weight ||
        compare(one.edition.book.title, other.edition.book.title) ||
        compare(one.edition.distinction ?? '', other.edition.distinction ?? ''),
    )
    .map(({ edition }) => edition);
}

/** None where no book has a heading. Each keeps the order of `editions`. */
export function shelvesOf(editions: Edition[], language: string): Shelf[] {
  const unplaced = editions.filter((edition) => !choicesFor(edition).group);
  const derived =
    editions.length > FEW_BOOKS
      ? byFolder(new Map(unplaced.map((edition) => [edition, foldersOf(edition)])))
      : [];
  const headings = new Map(
    derived.flatMap(({ heading, editions }) => editions.map((edition) => [edition, heading])),
  );
  const groups = groupBy(editions, (edition) => choicesFor(edition).group ?? headings.get(edition));
  if (![...groups.keys()].some(Boolean)) return [];

  const compare = alphabeticalIn(language);
  return [...groups]
    .map(([heading, editions]) => ({
      heading,
      editions,
      rank: editions.reduce((least, edition) => Math.min(least, rankOf(edition)), Infinity),
      isChosen: editions.some((edition) => choicesFor(edition).group),
    }))
    .sort(
      (one, other) =>
        one.rank - other.rank ||
        Number(other.isChosen) - Number(one.isChosen) ||
        Number(!one.heading) - Number(!other.heading) ||
        compare(one.heading ?? '', other.heading ?? ''),
    );
}
