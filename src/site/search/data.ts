import { ownTitleOf } from '../../link/editions.ts';
import type { Destination, Edition, IndexEntry, LinkedSite, NavEntry } from '../../link/types.ts';
import { linkFrom } from '../../link/urls.ts';
import { cached } from '../../model/collections.ts';
import type { Location } from '../../model/targets.ts';
import type { OutputFile, SiteSettings } from '../types.ts';
import { deepLinksPath, LANGUAGES_PATH, TABLES_GLOBAL, titlesPath } from '../../shared/tables.ts';
import type { DeepLinkTable, TitleTable } from '../../shared/tables.ts';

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

function forEachEntry<Entry extends IndexEntry | NavEntry>(
  entries: Entry[],
  visit: (entry: Entry) => void,
): void {
  for (const entry of entries) {
    visit(entry);
    forEachEntry(entry.children as Entry[], visit);
  }
}

function forEachHit(edition: Edition, visit: (keyword: string, to: Destination) => void): void {
  for (const { entries } of edition.indexes) {
    forEachEntry(entries, ({ keyword, hits }) => {
      for (const { destination } of hits) visit(keyword, destination);
    });
  }
}

export function titleTable(editions: Edition[]): TitleTable {
  const topics: TitleTable['topics'] = [];
  const positions = new Map<string, number>();
  editions.forEach(({ folder, pages }, book) => {
    for (const { path, title, topic } of pages.values()) {
      const file = path.slice(folder.length + 1);
      positions.set(path, topics.length);
      topics.push(ownTitleOf(topic) ? [book, file, title] : [book, file, title, 1]);
    }
  });

  // Books that share an index repeat its entries, so each keyword names a topic once.
  const anchorsByKeyword = new Map<string, Map<number, string | undefined>>();
  const add = (keyword: string, destination: Destination | undefined): void => {
    if (destination?.kind !== 'page') return;
    const topic = positions.get(destination.path);
    if (topic === undefined || topics[topic]?.[2] === keyword) return;
    const anchors = cached(anchorsByKeyword, keyword, () => new Map());
    if (!anchors.has(topic)) anchors.set(topic, destination.anchor);
  };
  for (const edition of editions) {
    forEachHit(edition, add);
    forEachEntry(edition.contents, ({ label, destination }) => add(label, destination));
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
  const positions = new Map<string, number | undefined>();
  const placeOf = (to: Destination): number | undefined => {
    if (to.kind === 'none') return undefined;
    const key = to.kind === 'web' ? to.url : to.anchor ? `${to.path}#${to.anchor}` : to.path;
    return cached(positions, key, () => {
      const link = linkFrom(edition.startPath, to);
      return link.kind === 'link' ? places.push([link.href, link.title]) - 1 : undefined;
    });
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
  forEachHit(edition, (keyword, destination) => {
    const place = placeOf(destination);
    if (place !== undefined) cached(placesByKeyword, keyword, () => new Set()).add(place);
  });

  return {
    encoding: edition.book.encoding,
    contexts: placesByNumber(edition.book.contexts),
    mapNumbers: placesByNumber(edition.book.mapNumbers),
    keywords: [...placesByKeyword].map(([keyword, found]) => [keyword, ...found]),
    places,
  };
}
