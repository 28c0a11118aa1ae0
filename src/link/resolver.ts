/** Turns symbolic targets into destinations. */

import type { Keyword, Topic } from '../model/book.ts';
import { cached } from '../model/collections.ts';
import {
  type KeywordTarget,
  type PlaceTarget,
  type Target,
  type TopicTarget,
  webAddress,
} from '../model/targets.ts';
import { tidy } from '../model/text.ts';
import { destinationOf, type Document, type Library, locate } from './library.ts';
import { destinationOfList, type Lists } from './lists.ts';
import { HUGE_LIST, MOST_FORWARDS } from './thresholds.ts';
import type {
  Destination,
  Edition,
  IndexHit,
  ListPage,
  PageDestination,
  TopicPage,
} from './types.ts';

function withoutOwn(hits: IndexHit[], page: TopicPage | undefined): IndexHit[] {
  const others = hits.filter(
    ({ destination }) => destination.kind !== 'page' || destination.path !== page?.path,
  );
  return others.length > 0 ? others : hits;
}

export function keywordKey(keyword: string): string {
  return tidy(keyword).toLowerCase();
}

/** Hits that lead to the same place count once. */
export function distinctHits(hits: IndexHit[]): IndexHit[] {
  if (hits.length < 2) return hits;
  const seen = new Set<string>();
  return hits.filter(({ destination, title }) => {
    const place =
      destination.kind === 'page' ? destination.path : `${title}\0${JSON.stringify(destination)}`;
    return !seen.has(place) && seen.add(place);
  });
}

export class Resolver {
  readonly #library: Library;
  readonly #lists: Lists;
  readonly #hugeLists = new Map<string, ListPage>();
  readonly #keywords = new Map<Edition, Map<string, Keyword[]>>();
  /** A keyword can run a macro that looks up a keyword; these are being looked up now. */
  readonly #openKeywords = new Set<Keyword>();
  readonly #hits = new Map<Keyword, IndexHit[]>();

  constructor(library: Library, lists: Lists) {
    this.#library = library;
    this.#lists = lists;
  }

  resolve(target: Target, from: Edition, page?: TopicPage): Destination {
    if (target.kind === 'inert')
      return { kind: 'none', reason: target.reason, detail: target.detail };
    if (target.kind === 'web') {
      const url = webAddress(target.url);
      return url ? { kind: 'web', url } : { kind: 'none', reason: 'viewer', detail: target.url };
    }
    const documents = this.#library.find(target.file, from);
    const [likeliest] = documents;
    if (!likeliest) return { kind: 'none', reason: 'missing-file', detail: target.file };
    if (target.kind === 'topic') return topicDestination(target, documents);
    if (target.kind === 'place') return placeDestination(target, likeliest, page);
    return this.#keywordDestination(target, likeliest.edition, from, page);
  }

  /** `edition` and the published ones among `files`. */
  withShared(edition: Edition, files: string[] = []): Edition[] {
    const shared = files.flatMap((file) => this.#library.find(file, edition).slice(0, 1));
    return [...new Set([edition, ...shared.map((document) => document.edition)])];
  }

  /** Where a keyword of `owner` leads, as a reader of `from` sees it. */
  hitsOf(keyword: Keyword, owner: Edition, from: Edition): IndexHit[] {
    if (this.#openKeywords.has(keyword) || this.#openKeywords.size > MOST_FORWARDS) return [];
    this.#openKeywords.add(keyword);
    const hits = cached(this.#hits, keyword, () =>
      keyword.hits.map(({ target, label }) => {
        const destination = this.resolve(target, owner);
        const title = label || (destination.kind === 'page' ? destination.title : keyword.text);
        return { title, destination };
      }),
    );
    this.#openKeywords.delete(keyword);
    return owner === from
      ? hits
      : hits.map(({ title, destination }) => ({ title, destination, bookTitle: owner.book.title }));
  }

  #lookUp(target: KeywordTarget, editions: Edition[], from: Edition): IndexHit[] {
    const hits = editions.flatMap((edition) => {
      const table = cached(this.#keywords, edition, () => keywordTable(edition));
      return target.keywords
        .flatMap((text) => table.get(`${target.index}\0${keywordKey(text)}`) ?? [])
        .flatMap((keyword) => this.hitsOf(keyword, edition, from));
    });
    return distinctHits(hits.filter(({ destination }) => destination.kind !== 'none'));
  }

  #keywordDestination(
    target: KeywordTarget,
    edition: Edition,
    from: Edition,
    page?: TopicPage,
  ): Destination {
    const key = [from.folder, edition.folder, target.index, ...target.keywords].join('\0');
    const known = this.#hugeLists.get(key);
    if (known) return sharedDestination(known, target, page);
    const { sharesIndexWith = [], sharesLinksWith = [] } = edition.book;
    const scope = this.withShared(edition, [...sharesIndexWith, ...sharesLinksWith]);
    let hits = this.#lookUp(target, scope, from);
    // The contents file that tied a set together is often lost, or belongs to one book of it.
    if (hits.length === 0) hits = this.#lookUp(target, this.#library.neighboursOf(edition), from);
    if (hits.length > HUGE_LIST) {
      const list = this.#lists.add(namesOf(target), hits, from, true);
      this.#hugeLists.set(key, list);
      return sharedDestination(list, target, page);
    }
    hits = withoutOwn(hits, page);

    const [first, second] = hits;
    if (second)
      return destinationOfList(this.#lists.add(namesOf(target), hits, from), namesOf(target));
    if (first) return first.destination;
    if (target.fallback) return this.resolve(target.fallback, from, page);
    return { kind: 'none', reason: 'no-match', detail: target.keywords.join('; ') };
  }
}

const namesOf = ({ label, keywords }: KeywordTarget): string[] => (label ? [label] : keywords);

function sharedDestination(list: ListPage, target: KeywordTarget, page?: TopicPage): Destination {
  if (page) list.shared?.by.add(page);
  return destinationOfList(list, namesOf(target));
}

function keywordTable({ book }: Edition): Map<string, Keyword[]> {
  const table = new Map<string, Keyword[]>();
  for (const { id, keywords } of book.indexes ?? []) {
    for (const keyword of keywords) {
      cached(table, `${id}\0${keywordKey(keyword.text)}`, () => []).push(keyword);
    }
  }
  return table;
}

const anchorSets = new WeakMap<string[], Set<string>>();

function mayHaveAnchor({ anchors }: Topic, id: string): boolean {
  if (!anchors) return true;
  if (!anchorSets.has(anchors)) anchorSets.set(anchors, new Set(anchors));
  return anchorSets.get(anchors)?.has(id) ?? false;
}

function topicDestination(
  { address, popup, file }: TopicTarget,
  documents: Document[],
): Destination {
  for (const { edition } of documents) {
    const location = locate(edition, address);
    const page = location && edition.pages.get(location.topic);
    if (!page) continue;
    const destination = destinationOf(page);
    const { anchor } = location;
    if (anchor !== undefined && mayHaveAnchor(page.topic, anchor)) destination.anchor = anchor;
    if (popup) destination.popup = popup;
    return destination;
  }
  return { kind: 'none', reason: 'missing-topic', ...(file && { detail: file }) };
}

function placeDestination(
  { place }: PlaceTarget,
  document: Document,
  page?: TopicPage,
): Destination {
  const { book, startPath, contentsPath } = document.edition;
  const at = (path: string): PageDestination => ({ kind: 'page', path, title: book.title });
  const index = at(
    hasVisibleIndex(document.edition) ? mainIndexPath(document.edition) : contentsPath,
  );
  switch (place) {
    case 'start':
      return document.page ? destinationOf(document.page) : at(startPath);
    case 'contents':
      return at(book.contents ? contentsPath : startPath);
    case 'index':
      return index;
    case 'search':
      return { ...index, action: place };
    case 'back':
      return { ...at(startPath), action: place };
    case 'print':
      return { ...at(page?.path ?? startPath), action: place };
    case 'previous':
    case 'next': {
      // A link in the text means the author's sequence, which the reading order may not follow.
      const neighbour = page && (page.edition.pages.get(page.topic[place] ?? '') ?? page[place]);
      return neighbour ? destinationOf(neighbour) : { kind: 'none', reason: 'viewer' };
    }
  }
}

export function mainIndexPath(edition: Edition): string {
  return `${edition.folder}/index.keywords.html`;
}

function hasVisibleIndex({ book }: Edition): boolean {
  return book.indexes?.some((index) => index.visible && index.keywords.length > 0) ?? false;
}
