/** Pairs the editions of one work, and their topics. */

import { cached, groupBy } from '../model/collections.ts';
import type { Location } from '../model/targets.ts';
import { byCodeUnit } from '../model/text.ts';
import type { Edition, TopicPage } from './types.ts';

/** What file names carry to mark a language, besides its own code. */
const MARKERS: Readonly<Record<string, string>> = {
  ar: 'ara arb arabic',
  cs: 'cz csy cze ces czech',
  da: 'dk dan danish',
  de: 'ge gr deu ger german deutsch',
  el: 'gr ell gre greek',
  en: 'us uk gb enu eng english',
  es: 'sp esp esn spa spanish espanol',
  fi: 'su fin finnish',
  fr: 'fc cf fra fre frc french francais',
  he: 'il heb hebrew',
  hu: 'hun hungarian',
  it: 'ita italian italiano',
  ja: 'jp jpn jap japanese',
  ko: 'kr kor korean',
  nb: 'no nor norwegian',
  nl: 'du nld dut dutch',
  pl: 'plk pol polish',
  pt: 'br bp po ptb ptg por portuguese',
  ru: 'rus russian',
  sv: 'se sw sve swe swedish',
  tr: 'trk tur turkish',
  uk: 'ua ukr ukrainian',
  zh: 'cn tw sc tc chs cht chi chinese',
};

/** The book's name, and that name without a marker of the book's own language at either end. */
function workNames({ book, language }: Edition): string[] {
  const name = (book.urlName ?? book.name).toLowerCase();
  const [primary = '', region] = language.toLowerCase().split('-');
  const marker = [`${primary}[-_]?${region ?? '(us|gb)'}`, `${primary}[-_][a-z]{2}`, primary]
    .concat(MARKERS[primary]?.split(' ') ?? [])
    .join('|');
  const stripped = [
    `[-_. ]?(${marker})$`,
    `^(${marker})[-_. ]?`,
    `[-_. ](${marker})(?=[-_. ])`,
  ].map((pattern) => name.replace(new RegExp(pattern), ''));
  return [...new Set([name, ...stripped])];
}

function sharedContexts(a: Edition, b: Edition): number {
  const ours = Object.keys(a.book.contexts ?? {});
  const theirs = b.book.contexts ?? {};
  return (
    ours.filter((hash) => hash in theirs).length / (ours.length + Object.keys(theirs).length + 1)
  );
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

function pairsByName(editions: Edition[]): [Edition, Edition][] {
  const byName = new Map<string, Edition[]>();
  for (const edition of editions) {
    for (const name of workNames(edition)) cached(byName, name, () => []).push(edition);
  }
  // Where several books of one language have the name, the most alike pair first.
  return pairsWithin(byName.values())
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
  const shared = (['contexts', 'mapNumbers'] as const).flatMap((table) =>
    Object.entries(from.book[table] ?? {}).map(([key, ours]) => ({
      ours,
      theirs: to.book[table]?.[Number(key)],
    })),
  );
  // A name for the topic itself says more than a name for a place inside it.
  for (const { ours, theirs } of shared) if (!ours.anchor && !theirs?.anchor) pair(ours, theirs);
  for (const { ours, theirs } of shared) pair(ours, theirs);
}

/** `declared` are the user's own pairings. Gives the works, each with one edition a language. */
export function pairTranslations(editions: Edition[], declared: Edition[][]): Edition[][] {
  const workOf = new Map(editions.map((edition) => [edition, [edition]]));
  const pairs = [
    ...pairsWithin(groupBy(editions, ({ book }) => book.source).values()),
    ...pairsWithin(declared),
    ...pairsByName(editions),
  ];
  for (const pair of pairs) {
    const joined = pair.flatMap((edition) => workOf.get(edition) ?? []);
    if (new Set(joined.map(({ language }) => language)).size < joined.length) continue;
    joined.sort((a, b) => byCodeUnit(a.language, b.language));
    for (const edition of joined) workOf.set(edition, joined);
  }
  for (const [edition, work] of workOf) {
    edition.translations = work.filter((other) => other !== edition);
    for (const other of edition.translations) pairTopics(edition, other);
  }
  return [...new Set(workOf.values())];
}
