import { ownTitleOf } from '../../link/editions.ts';
import type { Destination, Edition, LinkedSite } from '../../link/types.ts';
import { cached } from '../../model/collections.ts';
import { LANGUAGES_PATH, titlesPath, type TitleTable } from '../../shared/tables.ts';
import { forEachEntry, forEachHit } from '../entries.ts';
import { tableScript } from '../table-script.ts';
import type { OutputFile } from '../types.ts';

/** The scripts that answer searches for titles and keywords. */
export function titleFiles({ editions }: LinkedSite): OutputFile[] {
  const languages = [...new Set(editions.map(({ language }) => language))];
  const files = languages.map((language) =>
    tableScript(
      titlesPath(language),
      titleTable(editions.filter((edition) => edition.language === language)),
    ),
  );
  return [...files, tableScript(LANGUAGES_PATH, languages)];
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
