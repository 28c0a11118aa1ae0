/** The names of folders and pages. They are published URLs, so the rules here must not change. */

import { slug } from 'github-slugger';
import { fingerprint } from '../model/assets.ts';
import { groupBy } from '../model/collections.ts';
import type { Placed } from '../model/origin.ts';

/** With three bytes a character and a suffix, this stays within a file name's 255 bytes. */
const MAX_SLUG_LENGTH = 60;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** Letters, digits, `_` and `-` only: never a dot, which the site's own pages have in their names. */
export function slugOf(text: string): string {
  // Going through upper case joins the letters that a file system without case takes as one.
  const folded = text.normalize('NFKC').toUpperCase().toLowerCase().normalize();
  const words = slug(folded.replace(/['’\u00ad]/g, '').replace(/[\s!-,./:-@[-^`{-~–—]/g, ' '));
  return words
    .replace(/-+/g, '-')
    .replace(/^-/, '')
    .slice(0, MAX_SLUG_LENGTH)
    .replace(/[\ud800-\udbff]$/, '')
    .replace(/-$/, '');
}

/**
 * Gives each item the first of its candidate names that no other item wants. Items that clash all
 * move on, so the outcome does not depend on their order.
 */
function settle<T>(
  items: T[],
  candidates: ((item: T) => string)[],
  reserved: Iterable<string> = [],
): Map<T, string> {
  const names = new Map<T, string>();
  const taken = new Set(reserved);
  let unnamed = items;
  for (const candidate of candidates) {
    for (const [name, [item, ...rivals]] of groupBy(unnamed, candidate)) {
      if (item === undefined || rivals.length > 0 || taken.has(name)) continue;
      names.set(item, name);
      taken.add(name);
    }
    unnamed = unnamed.filter((item) => !names.has(item));
  }
  // Only items with the very same identity get this far.
  unnamed.forEach((item, index) => names.set(item, `duplicate.${index + 1}`));
  return names;
}

function usable(name: string, fallback: string): string {
  if (name === '') return fallback;
  return name === 'index' || WINDOWS_DEVICE.test(name) ? `${name}-${fallback}` : name;
}

export interface Titled {
  title: string;
  id: string;
}

export const baseName = (title: string): string => usable(slugOf(title), 'topic');

export function settlePages<T extends Titled>(
  topics: T[],
  titleOf: (topic: T) => string,
  reserved?: Iterable<string>,
): Map<T, string> {
  const base = (topic: T): string => baseName(titleOf(topic));
  return settle(
    topics,
    [
      base,
      (topic) => `${base(topic)}-${fingerprint(topic.id, 6)}`,
      (topic) => `${base(topic)}-${fingerprint(topic.id, 16)}`,
    ],
    reserved,
  );
}

/** The path from the deepest folder that holds all the rivals: the same wherever they are kept. */
function pathAmong(book: Placed, rivals: Placed[]): string[] {
  const parts = book.source.split('/');
  const paths = rivals.map((rival) => rival.source.split('/'));
  const shared = parts.findIndex((part, depth) => paths.some((path) => path[depth] !== part));
  return parts.slice(Math.min(shared < 0 ? Infinity : shared, parts.length - 1));
}

/** A clash is settled by folder, then by extension. */
function settleBooks(books: Placed[], named: Map<Placed, string>): Map<Placed, string> {
  const base = (book: Placed): string => usable(slugOf(book.urlName ?? book.name), 'book');
  const suffixed = (book: Placed, ...parts: string[]): string =>
    [base(book), slugOf(parts.join(' '))].filter(Boolean).join('-');
  const extension = (book: Placed): string => /[.,]([^./,]*)$/.exec(book.source)?.[1] ?? '';
  const namesakes = groupBy([...named.keys(), ...books], base);
  const path = (book: Placed): string[] => pathAmong(book, namesakes.get(base(book)) ?? []);
  return settle(
    books,
    [
      base,
      (book) => suffixed(book, ...path(book).slice(-2, -1)),
      (book) => suffixed(book, ...path(book).slice(0, -1)),
      (book) => suffixed(book, ...path(book).slice(0, -1), extension(book)),
      (book) => suffixed(book, fingerprint(path(book).join('/'), 8)),
    ],
    named.values(),
  );
}

/**
 * For books of one language. One from an archive never moves a loose namesake, and a newcomer
 * never moves a book that a release could publish.
 */
export function bookNames(books: Placed[]): Map<Placed, string> {
  const ranks = groupBy(books, ({ newcomer, archived }) => (newcomer ? 2 : 0) + (archived ? 1 : 0));
  return [0, 1, 2, 3].reduce(
    (named, rank) => new Map([...named, ...settleBooks(ranks.get(rank) ?? [], named)]),
    new Map<Placed, string>(),
  );
}
