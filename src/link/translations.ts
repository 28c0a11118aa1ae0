/** Pairs the editions of one work, and their topics. */

import { posix } from 'node:path';
import { cached, groupBy } from '../model/collections.ts';
import type { Location } from '../model/targets.ts';
import { byCodeUnit } from '../model/text.ts';
import { contextNamesOf } from './library.ts';
import type { Edition, TopicPage } from './types.ts';
import { workNames } from './work-names.ts';

/** The places that programs open by a name, hashed or not. */
function namedPlacesOf({ book }: Edition): Map<string, Location> {
  const names = [...contextNamesOf(book)].map(([key, place]) => [`/${key}`, place] as const);
  return new Map([...Object.entries(book.contexts ?? {}), ...names]);
}

function sharedContexts(a: Edition, b: Edition): number {
  const [ours, theirs] = [namedPlacesOf(a), namedPlacesOf(b)];
  return [...ours.keys()].filter((key) => theirs.has(key)).length / (ours.size + theirs.size + 1);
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
    for (const name of workNames(book.urlName ?? book.name, language)) {
      cached(byName, name, () => []).push(edition);
    }
  }
  return [...byName.values()];
}

/** Where several books of one language have the name, the most alike pair first. */
function likeliestPairs(namesakes: Edition[][]): [Edition, Edition][] {
  return pairsWithin(namesakes)
    .map((pair) => ({ pair, likeness: sharedContexts(...pair) }))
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
  const numberedPlacesOf = ({ book }: Edition): Map<string, Location> =>
    new Map(Object.entries(book.mapNumbers ?? {}));
  const shared = [namedPlacesOf, numberedPlacesOf].flatMap((placesOf) => {
    const places = placesOf(to);
    return [...placesOf(from)].map(([key, ours]) => ({ ours, theirs: places.get(key) }));
  });
  // A name for the topic itself says more than a name for a place inside it.
  for (const { ours, theirs } of shared) if (!ours.anchor && !theirs?.anchor) pair(ours, theirs);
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
      if (paired && edition.translations.length === 0) edition.translations = paired.translations;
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
