import type { Destination, Edition, IndexEntry, LinkedSite, NavEntry } from '../../link/types.ts';
import { linkFrom } from '../../link/urls.ts';
import type { Location } from '../../model/targets.ts';
import type { OutputFile, SiteSettings } from '../types.ts';
import { deepLinksPath, LANGUAGES_PATH, TABLES_GLOBAL, titlesPath } from './tables.ts';
import type { DeepLinkTable, TitleTable } from './tables.ts';

/** The scripts that answer searches for titles and keywords, and deep links. */
export function lookupFiles(site: LinkedSite, settings: SiteSettings): OutputFile[] {
  const files = site.editions.map((edition) =>
    tableScript(deepLinksPath(edition.folder), deepLinkTable(edition)),
  );
  if (!settings.search) return files;

  const languages = [...new Set(site.editions.map(({ language }) => language))];
  for (const language of languages) {
    const editions = site.editions.filter((edition) => edition.language === language);
    files.push(tableScript(titlesPath(language), titleTable(editions)));
  }
  return [...files, tableScript(LANGUAGES_PATH, languages)];
}

/** A script and not JSON, because a page that is opened from disk cannot fetch. */
function tableScript(path: string, table: unknown): OutputFile {
  const content = `(self.${TABLES_GLOBAL}??={})[${JSON.stringify(path)}]=${JSON.stringify(table)};\n`;
  return { path, content };
}

function* everyEntry<Entry extends IndexEntry | NavEntry>(entries: Entry[]): Generator<Entry> {
  for (const entry of entries) {
    yield entry;
    yield* everyEntry(entry.children as Entry[]);
  }
}

function* keywordsOf(edition: Edition): Generator<[string, Destination]> {
  for (const { keyword, hits } of everyEntry(edition.indexes.flatMap(({ entries }) => entries))) {
    for (const { destination } of hits) yield [keyword, destination];
  }
}

export function titleTable(editions: Edition[]): TitleTable {
  const topics: TitleTable['topics'] = [];
  const positions = new Map<string, number>();
  editions.forEach(({ folder, pages }, book) => {
    for (const { path, title, topic } of pages.values()) {
      const file = path.slice(folder.length + 1);
      positions.set(path, topics.length);
      topics.push(topic.title ? [book, file, title] : [book, file, title, 1]);
    }
  });

  // Books that share an index repeat its entries, so each keyword names a topic once.
  const anchorsByKeyword = new Map<string, Map<number, string | undefined>>();
  const add = (keyword: string, destination: Destination | undefined): void => {
    if (destination?.kind !== 'page') return;
    const topic = positions.get(destination.path);
    if (topic === undefined || topics[topic]?.[2] === keyword) return;
    const anchors = anchorsByKeyword.get(keyword) ?? new Map<number, string | undefined>();
    if (!anchors.has(topic)) anchorsByKeyword.set(keyword, anchors.set(topic, destination.anchor));
  };
  for (const edition of editions) {
    for (const [keyword, destination] of keywordsOf(edition)) add(keyword, destination);
    for (const { label, destination } of everyEntry(edition.contents)) add(label, destination);
  }

  return {
    books: editions.map(({ folder, book }) => ({ folder, title: book.title })),
    topics,
    keywords: [...anchorsByKeyword].map(([keyword, anchors]) => [
      keyword,
      ...[...anchors].map(([topic, anchor]): number | [number, string] =>
        anchor ? [topic, anchor] : topic,
      ),
    ]),
  };
}

function deepLinkTable(edition: Edition): DeepLinkTable {
  const places: DeepLinkTable['places'] = [];
  const positions = new Map<string, number>();
  const placeOf = (destination: Destination): number | undefined => {
    const link = linkFrom(edition.startPath, destination);
    if (link.kind === 'none') return undefined;
    if (!positions.has(link.href))
      positions.set(link.href, places.push([link.href, link.title]) - 1);
    return positions.get(link.href);
  };
  const placesByNumber = (locations: Record<number, Location> = {}): Record<number, number> => {
    const found: Record<number, number> = {};
    for (const [key, { topic, anchor }] of Object.entries(locations)) {
      const page = edition.pages.get(topic);
      const place = page && placeOf({ kind: 'page', path: page.path, title: page.title, anchor });
      if (place !== undefined) found[Number(key)] = place;
    }
    return found;
  };

  const placesByKeyword = new Map<string, Set<number>>();
  for (const [keyword, destination] of keywordsOf(edition)) {
    const place = placeOf(destination);
    if (place === undefined) continue;
    placesByKeyword.set(keyword, (placesByKeyword.get(keyword) ?? new Set<number>()).add(place));
  }

  return {
    encoding: edition.book.encoding,
    contexts: placesByNumber(edition.book.contexts),
    mapNumbers: placesByNumber(edition.book.mapNumbers),
    keywords: [...placesByKeyword].map(([keyword, found]) => [keyword, ...found]),
    places,
  };
}
