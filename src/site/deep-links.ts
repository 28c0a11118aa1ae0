import { contextNamesOf, locate } from '../link/library.ts';
import type { Destination, Edition } from '../link/types.ts';
import { linkFrom } from '../link/urls.ts';
import { cached } from '../model/collections.ts';
import { isAskedFor } from '../model/markdown-form.ts';
import type { Location } from '../model/targets.ts';
import { deepLinksPath, type DeepLinkTable, type KeywordRow } from '../shared/tables.ts';
import { forEachHit } from './entries.ts';
import { tableScript } from './table-script.ts';
import type { OutputFile } from './types.ts';

/** The script that opens an edition's topics by context id, map number or keyword. */
export function deepLinkFile(edition: Edition): OutputFile {
  return tableScript(deepLinksPath(edition.folder), deepLinkTable(edition));
}

export function deepLinkTable(edition: Edition): DeepLinkTable {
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
  function placesOf(locations: Iterable<[string, Location]>): [string, number][] {
    return [...locations].flatMap(([key, { topic, anchor }]): [string, number][] => {
      const page = edition.pages.get(topic);
      const place = page && placeOf({ kind: 'page', path: page.path, title: page.title, anchor });
      return place === undefined ? [] : [[key, place]];
    });
  }
  const placesByNumber = (locations: Record<number, Location> = {}): Record<number, number> =>
    Object.fromEntries(placesOf(Object.entries(locations)));

  const placesByKeyword = new Map<string, Set<number>>();
  forEachHit(edition, (keyword, destination) => {
    const place = placeOf(destination);
    if (place !== undefined) cached(placesByKeyword, keyword, () => new Set()).add(place);
  });

  const hiddenKeywords = (edition.book.indexes ?? [])
    .filter((index) => !index.visible && isAskedFor(index))
    .flatMap(({ keywords }) => keywords)
    .map(({ text, hits }): KeywordRow => {
      const found = hits.flatMap(({ target }): [string, Location][] => {
        const place = target.kind === 'topic' && !target.file && locate(edition, target.address);
        return place ? [[text, place]] : [];
      });
      return [text, ...new Set(placesOf(found).map(([, place]) => place))];
    });

  return {
    encoding: edition.book.encoding,
    contexts: placesByNumber(edition.book.contexts),
    ...(edition.book.contextNames && { names: placesOf(contextNamesOf(edition.book)) }),
    mapNumbers: placesByNumber(edition.book.mapNumbers),
    keywords: [...placesByKeyword].map(([keyword, found]) => [keyword, ...found]),
    ...(hiddenKeywords.length > 0 && { hiddenKeywords }),
    places,
  };
}
