/** Publishes the books of equal content once, and notes on each where else it lay. */

import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Book } from '../model/book.ts';
import { groupBy } from '../model/collections.ts';
import { type Diagnostic, diagnostic } from '../model/diagnostics.ts';
import type { Copy } from '../model/origin.ts';
import { byCodeUnit } from '../model/text.ts';

/** The books of one file, or a gallery. They stand or fall together. */
type Unit = Book[];

/** What says where a book lay, and not what it holds. */
const PLACE = 'source name urlName archived newcomer origin copies compiled shelf'.split(' ');
/** What a contents file beside the document gives or changes. */
const FROM_CONTENTS = 'contents start title sharesIndexWith sharesLinksWith'.split(' ');

/** Cheap, so that only books that may be equal are compared in full. */
function outlineOf(unit: Unit): string {
  return unit.map(({ language, topics }) => `${language} ${topics.length} ${topics[0]?.id}`).join();
}

function contentOf(unit: Unit): string {
  const hash = createHash('sha256');
  for (const { topics, assets, ...book } of unit) {
    const rest = Object.entries(book).filter(
      ([key]) => !PLACE.includes(key) && !FROM_CONTENTS.includes(key),
    );
    hash.update(JSON.stringify([rest, assets.map(({ name }) => name)]));
    for (const topic of topics) hash.update(JSON.stringify(topic));
  }
  return hash.digest('hex');
}

/** A title that only repeats the file's name is none. */
function ownTitleOf({ title, name }: Book): string | undefined {
  return title === name ? undefined : title;
}

function frameOf(unit: Unit): string {
  return JSON.stringify(
    unit.map((book) =>
      FROM_CONTENTS.map((key) => (key === 'title' ? ownTitleOf(book) : book[key as keyof Book])),
    ),
  );
}

/** Whether it is the fuller book but for the contents file, which did not lie beside it. */
function lacksOnlyContents(unit: Unit, fuller: Unit): boolean {
  return unit.every(
    (book, at) =>
      !book.contents &&
      fuller[at]?.contents &&
      [undefined, fuller[at].title].includes(ownTitleOf(book)),
  );
}

function folderOf(book?: Book): string {
  return posix.dirname(book?.source ?? '');
}

/** The user's choice first, then the fullest and soundest, then the one with most books beside it. */
function byMerit([one]: Unit, [other]: Unit, folders: Map<string, Unit[]>): number {
  if (!one || !other) return 0;
  const flaws = (book: Book): number[] =>
    [
      !book.contents,
      !book.urlName,
      !book.shelf,
      book.origin?.losses.length ?? 0,
      book.newcomer ?? false,
      book.archived ?? false,
      -(folders.get(folderOf(book))?.length ?? 0),
    ].map(Number);
  const theirs = flaws(other);
  const differences = flaws(one).map((flaw, at) => flaw - (theirs[at] ?? 0));
  return differences.find(Boolean) ?? byCodeUnit(one.source, other.source);
}

function copyOf({ source, name, urlName, archived, newcomer, origin }: Book): Copy {
  return { source, name, urlName, archived, newcomer, path: origin?.path ?? name, hasUrl: true };
}

/** Each kept unit with its copies. The units have equal content, and the best come first. */
function sortOut(units: Unit[]): Map<Unit, Unit[]> {
  const kept = new Map<Unit, Unit[]>();
  for (const [best = [], ...same] of groupBy(units, frameOf).values()) {
    const [fullest] = kept;
    if (fullest && lacksOnlyContents(best, fullest[0])) fullest[1].push(best, ...same);
    else kept.set(best, same);
  }
  return kept;
}

export function withoutCopies(units: Unit[]): { books: Book[]; diagnostics: Diagnostic[] } {
  const equals = [...groupBy(units, outlineOf).values()]
    .filter((alike) => alike.length > 1)
    .flatMap((alike) => [...groupBy(alike, contentOf).values()]);
  const folders = groupBy(units, ([book]) => folderOf(book));
  for (const group of equals) group.sort((one, other) => byMerit(one, other, folders));
  const dropped = new Set<Unit>();
  const diagnostics: Diagnostic[] = [];
  for (const [unit, copies] of equals.flatMap((group) => [...sortOut(group)])) {
    for (const copy of copies) {
      dropped.add(copy);
      for (const [at, book] of unit.entries()) {
        const twin = copy[at];
        if (twin) (book.copies ??= []).push(copyOf(twin), ...(twin.copies ?? []));
      }
      const message = `is the same book as ${unit[0]?.source}`;
      diagnostics.push(diagnostic('info', 'copy', copy[0]?.source ?? '', message));
    }
  }
  return { books: units.filter((unit) => !dropped.has(unit)).flat(), diagnostics };
}
