/** Pairs the editions of one work, and their topics. */

import { posix } from 'node:path';
import { cached, groupBy } from '../model/collections.ts';
import type { Location } from '../model/targets.ts';
import { byCodeUnit } from '../model/text.ts';
import { contextNamesOf, placingsOf } from './library.ts';
import type { Edition, TopicPage } from './types.ts';
import { workNames } from './work-names.ts';

/**
 * How many of their names or numbers two namesakes must share. Unrelated books may
 * both have a `contents`, and very many count from 1.
 */
const ENOUGH_IN_COMMON = { names: 3, shareOfNames: 0.2, shareOfNumbers: 0.6 } as const;
/** Where fewer topics pair, one without a counterpart may well be there under another name. */
const WELL_PAIRED = 0.9;

const placesOfEditions = new WeakMap<Edition, Map<string, Location>>();

/** The places that programs open: by a name, hashed or not, and then by a number. */
function placesOf(edition: Edition): Map<string, Location> {
  const { book } = edition;
  const places =
    placesOfEditions.get(edition) ??
    new Map([
      ...Object.entries(book.contexts ?? {}),
      ...[...contextNamesOf(book)].map(([key, place]) => [`/${key}`, place] as const),
      ...Object.entries(book.mapNumbers ?? {}).map(([key, place]) => [`#${key}`, place] as const),
    ]);
  placesOfEditions.set(edition, places);
  return places;
}

function sharedPlaces(from: Edition, to: Edition): { ours: Location; theirs: Location }[] {
  const places = placesOf(to);
  return [...placesOf(from)].flatMap(([key, ours]) => {
    const theirs = places.get(key);
    return theirs ? { ours, theirs } : [];
  });
}

function overlapOf(
  a: Edition,
  b: Edition,
  isNumber: boolean,
): Record<'shared' | 'fewest' | 'most', number> {
  const [ours = [], theirs = []] = [a, b].map((edition) =>
    [...placesOf(edition).keys()].filter((key) => key.startsWith('#') === isNumber),
  );
  return {
    shared: ours.filter((key) => placesOf(b).has(key)).length,
    fewest: Math.min(ours.length, theirs.length),
    most: Math.max(ours.length, theirs.length),
  };
}

function sharesTopics(a: Edition, b: Edition): boolean {
  const [names, numbers] = [overlapOf(a, b, false), overlapOf(a, b, true)];
  const enoughNames = Math.min(ENOUGH_IN_COMMON.names, ENOUGH_IN_COMMON.shareOfNames * names.most);
  // Names that disagree speak against the numbers, which must then fit the larger book too.
  const enoughNumbers =
    ENOUGH_IN_COMMON.shareOfNumbers * (names.fewest > 0 ? numbers.most : numbers.fewest);
  return names.shared >= Math.max(1, enoughNames) || numbers.shared >= Math.max(1, enoughNumbers);
}

/** Its folder, or the one above where that is only named after its language. */
function homeOf({ book, language }: Edition): string {
  const folder = posix.dirname(book.source);
  return workNames(posix.basename(folder), language).includes('') ? posix.dirname(folder) : folder;
}

/** The user gave them one name, or they lie together under names that mark their languages. */
function areMeantToPair(a: Edition, b: Edition): boolean {
  if (a.book.urlName ?? b.book.urlName) return true;
  return a.book.name.toLowerCase() !== b.book.name.toLowerCase() && homeOf(a) === homeOf(b);
}

function mayPair(a: Edition, b: Edition): boolean {
  return areMeantToPair(a, b) || sharesTopics(a, b);
}

function likenessOf(a: Edition, b: Edition): number {
  return sharedPlaces(a, b).length / (placesOf(a).size + placesOf(b).size + 1);
}

function pairsWithin(groups: Iterable<Edition[]>): [Edition, Edition][] {
  return [...groups].flatMap((group) =>
    group.flatMap((a, position) =>
      group
        .slice(position + 1)
        .filter((b) => b.language !== a.language)
        .map((b): [Edition, Edition] => [a, b]),
    ),
  );
}

function namesakesAmong(editions: Edition[]): Edition[][] {
  if (editions.every(({ language }) => language === editions[0]?.language)) return [];
  const byName = new Map<string, Edition[]>();
  for (const edition of editions) {
    const { book, language } = edition;
    const names = placingsOf(book).flatMap(({ urlName, name }) =>
      workNames(urlName ?? name, language),
    );
    for (const name of new Set(names)) cached(byName, name, () => []).push(edition);
  }
  return [...byName.values()];
}

/** Where several books of one language have the name, the most alike pair first. */
function likeliestPairs(namesakes: Edition[][]): [Edition, Edition][] {
  return pairsWithin(namesakes)
    .filter((pair) => mayPair(...pair))
    .map((pair) => ({ pair, likeness: likenessOf(...pair) }))
    .sort((a, b) => b.likeness - a.likeness)
    .map(({ pair }) => pair);
}

function pairTopics(from: Edition, to: Edition): void {
  const pair = (ours?: Location, theirs?: Location): void => {
    const page: TopicPage | undefined = ours && from.pages.get(ours.topic);
    const counterpart = theirs && to.pages.get(theirs.topic);
    if (page && counterpart && !page.counterparts.has(to)) page.counterparts.set(to, counterpart);
  };
  if (from.book.source === to.book.source) {
    for (const topic of from.pages.keys()) pair({ topic }, { topic });
  }
  const shared = sharedPlaces(from, to);
  // A name for the topic itself says more than a name for a place inside it.
  for (const { ours, theirs } of shared) if (!ours.anchor && !theirs.anchor) pair(ours, theirs);
  for (const { ours, theirs } of shared) pair(ours, theirs);
}

/**
 * A work has one edition a language, so of Brazil's and Portugal's one is left over. It still
 * leads to the languages that its neighbour in the folder does.
 */
function lendTranslations(namesakes: Edition[]): void {
  const placeOf = ({ book, language }: Edition): string =>
    `${language} ${posix.dirname(book.source)}`;
  for (const regions of groupBy(namesakes, placeOf).values()) {
    const paired = regions.find(({ translations }) => translations.length > 0);
    for (const edition of regions) {
      if (!paired || edition.translations.length > 0) continue;
      edition.translations = paired.translations.filter((other) => mayPair(edition, other));
    }
  }
}

/** `declared` are the user's own pairings. Gives the works, each with one edition a language. */
export function pairTranslations(editions: Edition[], declared: Edition[][]): Edition[][] {
  const workOf = new Map(editions.map((edition) => [edition, [edition]]));
  const namesakes = namesakesAmong(editions);
  const pairs = [
    ...pairsWithin(groupBy(editions, ({ book }) => book.source).values()),
    ...pairsWithin(declared),
    ...likeliestPairs(namesakes),
  ];
  for (const pair of pairs) {
    const joined = pair.flatMap((edition) => workOf.get(edition) ?? []);
    if (new Set(joined.map(({ language }) => language)).size < joined.length) continue;
    joined.sort((a, b) => byCodeUnit(a.language, b.language));
    for (const edition of joined) workOf.set(edition, joined);
  }
  for (const [edition, work] of workOf) {
    edition.translations = work.filter((other) => other !== edition);
  }
  namesakes.forEach(lendTranslations);
  for (const edition of editions) {
    for (const other of edition.translations) pairTopics(edition, other);
  }
  return [...new Set(workOf.values())];
}

/** Whether a topic of another edition that has no counterpart in this one is surely not in it. */
export function isWellPaired(edition: Edition): boolean {
  return edition.translations.every((other) => {
    const paired = [...other.pages.values()].filter(({ counterparts }) =>
      counterparts.has(edition),
    );
    return paired.length >= WELL_PAIRED * Math.min(edition.pages.size, other.pages.size);
  });
}
