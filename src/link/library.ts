/** Finds the book or topic that a document names. */

import { posix } from 'node:path';
import type { Book } from '../model/book.ts';
import { cached, groupBy } from '../model/collections.ts';
import type { Placed } from '../model/origin.ts';
import type { Location, TopicAddress } from '../model/targets.ts';
import { contextNameKey } from '../shared/context-name.ts';
import type { Edition, PageDestination, TopicPage } from './types.ts';

/** A published file: a book, or one picture in a gallery. */
export interface Document {
  edition: Edition;
  page?: TopicPage;
}

interface Entry extends Document {
  source: string;
  stem: string;
  extension: string;
  folder: string;
}

const namesOfBooks = new WeakMap<Book, Map<string, Location>>();

/** A book's context names, by their keys. */
export function contextNamesOf(book: Book): Map<string, Location> {
  let names = namesOfBooks.get(book);
  if (!names) {
    const entries = Object.entries(book.contextNames ?? {});
    names = new Map(entries.map(([name, location]) => [contextNameKey(name), location]));
    namesOfBooks.set(book, names);
  }
  return names;
}

export function locate(edition: Edition, address: TopicAddress): Location | undefined {
  if ('topic' in address) return address;
  if ('contextName' in address) {
    return contextNamesOf(edition.book).get(contextNameKey(address.contextName));
  }
  const { contexts, mapNumbers } = edition.book;
  return 'context' in address ? contexts?.[address.context] : mapNumbers?.[address.mapNumber];
}

export function pageAt(edition: Edition, address: TopicAddress): TopicPage | undefined {
  const location = locate(edition, address);
  return location && edition.pages.get(location.topic);
}

export function destinationOf(page: TopicPage): PageDestination {
  return { kind: 'page', path: page.path, title: page.title };
}

/** A file's own name, as documents spell it, without folders, letter case or a closing dot. */
export function fileNameOf(reference: string): string {
  return reference
    .replace(/^.*[\\/:]/s, '')
    .trim()
    .replace(/\.$/, '')
    .normalize()
    .toLowerCase();
}

function split(name: string): { stem: string; extension: string } {
  const [, stem = name, extension = ''] = /^(.+)[.,]([^.,]{0,5})$/s.exec(name) ?? [];
  return { stem, extension };
}

function entryOf(path: string, document: Document): Entry {
  const name = fileNameOf(path).replace(/\.gz$/, '');
  return { ...document, ...split(name), source: path, folder: posix.dirname(path) };
}

/** Every place in the input where the book lay. */
export function placingsOf(book: Book): Placed[] {
  return [book, ...(book.copies ?? [])];
}

function foldersOf({ book }: Edition): string[] {
  return placingsOf(book).map(({ source }) => posix.dirname(source));
}

/** A packed file has `_`, `$` or `z` for the last letter of its extension. */
function extensionFits(wanted: string, actual: string): boolean {
  const packed = ['_', '$', 'z'].map((last) => wanted.slice(0, -1) + last);
  return wanted === '' || ['', wanted, ...packed].includes(actual);
}

function sharedDepth(a: string, b: string): number {
  const parts = b.split('/');
  const differs = a.split('/').findIndex((part, depth) => part !== parts[depth]);
  return differs < 0 ? a.split('/').length : differs;
}

export class Library {
  readonly #byFolder = new Map<string, Edition[]>();
  readonly #byStem: Map<string, Entry[]>;
  readonly #answers = new Map<Edition, Map<string, Document[]>>();

  constructor(editions: Edition[]) {
    for (const edition of editions) {
      for (const folder of foldersOf(edition))
        cached(this.#byFolder, folder, () => []).push(edition);
    }
    const entries = editions.flatMap((edition) => {
      const pictures = [...edition.pages.values()].filter(({ topic }) => topic.file);
      return placingsOf(edition.book).flatMap(({ source }) => [
        entryOf(source, { edition }),
        ...pictures.map((page) => entryOf(source + page.topic.file, { edition, page })),
      ]);
    });
    this.#byStem = groupBy(entries, (entry) => entry.stem);
  }

  /** The files that `reference` may mean in `from`, the likeliest first. */
  find(reference: string | undefined, from: Edition): Document[] {
    if (!reference) return [{ edition: from }];
    const answers = cached(this.#answers, from, () => new Map<string, Document[]>());
    return cached(answers, reference, () => this.#search(reference, from));
  }

  /** The other books of the same folder and language. */
  neighboursOf(edition: Edition): Edition[] {
    const all = foldersOf(edition).flatMap((folder) => this.#byFolder.get(folder) ?? []);
    return [...new Set(all)].filter(
      (other) => other !== edition && other.language === edition.language,
    );
  }

  #search(reference: string, from: Edition): Document[] {
    const name = fileNameOf(reference);
    const { stem, extension } = split(name);
    const folder = posix.dirname(from.book.source);
    const besideCopies = new Set(foldersOf(from));
    const rank = (entry: Entry): number =>
      1e6 * Number(entry.source === reference) +
      1e5 * Number(entry.folder === folder) +
      2e4 * Number(besideCopies.has(entry.folder)) +
      1e4 * Number(entry.edition.language === from.language) +
      10 * sharedDepth(entry.folder, folder) +
      Number(entry.edition === from);
    const candidates = new Set([
      ...(this.#byStem.get(stem) ?? []).filter((entry) =>
        extensionFits(extension, entry.extension),
      ),
      ...(this.#byStem.get(name) ?? []),
    ]);
    return [...candidates].sort((a, b) => rank(b) - rank(a));
  }
}
