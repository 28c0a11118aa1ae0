/** The keywords, context numbers and context names that front matter gives to a book's topics. */

import { anchorIdOf } from '../../model/anchors.ts';
import type { Book, Keyword, KeywordIndex } from '../../model/book.ts';
import { cached } from '../../model/collections.ts';
import { indexOfKey, USUAL_SEPARATORS } from '../../model/markdown-form.ts';
import type { Location } from '../../model/targets.ts';
import { byCodeUnit } from '../../model/text.ts';
import { hashOfPlainName } from '../../shared/context-hash.ts';
import { contextNameKey } from '../../shared/context-name.ts';
import type { Fields, Item } from './fields.ts';

export const FINDER_KEYS =
  'keywords a_keywords context_ids context_names context_hashes anchors'.split(' ');

type Finders = Pick<Book, 'indexes' | 'mapNumbers' | 'contexts' | 'contextNames'>;
type Places = Map<string, Location>;

const placesOf = (table: Record<string, Location> = {}): Places => new Map(Object.entries(table));

export function usualIndex(id: string): KeywordIndex {
  return { id, visible: id === 'K', separators: USUAL_SEPARATORS, keywords: [] };
}

export class FinderTables {
  readonly #indexes = new Map<string, { index: KeywordIndex; byText: Map<string, Keyword> }>();
  readonly #numbers: Places;
  readonly #hashes: Places;
  /** By `contextNameKey`. */
  readonly #names: Places;
  readonly #headings = new Set<string>();
  readonly #spellings = new Map<string, string>();
  /** The places that files have given, which win over the book's own. */
  readonly #claimed = new Set<Location>();
  readonly #nameOf: (topic: string) => string;

  /** It starts from what `book` has, and leaves that as it is. `nameOf` names a topic's file. */
  constructor(book: Finders, nameOf: (topic: string) => string) {
    this.#nameOf = nameOf;
    this.#numbers = placesOf(book.mapNumbers);
    this.#hashes = placesOf(book.contexts);
    this.#names = new Map();
    for (const [name, place] of placesOf(book.contextNames)) {
      this.#names.set(contextNameKey(name), place);
      this.#spellings.set(contextNameKey(name), name);
    }
    for (const index of book.indexes ?? []) {
      this.#indexes.set(index.id, { index: { ...index, keywords: [] }, byText: new Map() });
      for (const { text, parent, hits } of index.keywords) {
        if (parent) this.addHeading(index.id, parent);
        for (const hit of hits) this.addHit(index.id, text, hit, parent ?? false);
      }
    }
  }

  /** A keyword that starts with it and a comma stands under it. */
  addHeading(id: string, heading: string): void {
    this.#headings.add(`${id}\0${heading}`);
  }

  #headingOf(id: string, text: string): string | undefined {
    const starts = [...text.matchAll(/,/g)].map(({ index }) => text.slice(0, index));
    return starts.findLast((start) => this.#headings.has(`${id}\0${start}`));
  }

  addHit(
    id: string,
    text: string,
    hit: Keyword['hits'][number],
    parent: string | false | undefined = this.#headingOf(id, text),
  ): void {
    const { byText } = cached(this.#indexes, id, () => ({
      index: usualIndex(id),
      byText: new Map(),
    }));
    cached(byText, text, (): Keyword => ({ text, ...(parent && { parent }), hits: [] })).hits.push(
      hit,
    );
  }

  add(topic: string, fields: Fields): void {
    const anchors = fields.named('anchors');
    function placed<Value>(read: (from: Fields) => Item<Value>[]): [Item<Value>, Location][] {
      const anchorOf = new Map(
        anchors.flatMap(([name, own]) => read(own).map(({ value }) => [value, anchorIdOf(name)])),
      );
      return read(fields).map((item) => {
        const anchor = anchorOf.get(item.value);
        return [item, { topic, ...(anchor && { anchor }) }];
      });
    }
    const claim = (places: Places, key: string, what: string, line: number, at: Location): void => {
      const first = places.get(key);
      const staysFirst = !!first && this.#claimed.has(first);
      if (!staysFirst) places.set(key, at);
      this.#claimed.add(at);
      if (!first || first.topic === topic) return;
      const outcome = staysFirst ? 'which keeps it' : 'and now leads here';
      fields.warn(`${what} is also that of ${this.#nameOf(first.topic)}, ${outcome}`, line);
    };

    for (const key of fields.keys) {
      const id = indexOfKey(key);
      if (id === undefined) continue;
      for (const [{ value }, address] of placed((from) => from.list(key))) {
        this.addHit(id, value, { target: { kind: 'topic', address } });
      }
    }
    for (const [{ value, line }, place] of placed((from) => from.numbers('context_ids'))) {
      // A program may give the 32 bits with or without sign.
      const key = this.#numbers.has(`${value | 0}`) ? value | 0 : value >>> 0;
      const written = this.#numbers.has(`${key}`) ? key : value;
      claim(this.#numbers, `${written}`, `context number ${value}`, line, place);
    }
    for (const [{ value, line }, place] of placed((from) => from.numbers('context_hashes'))) {
      claim(this.#hashes, `${value | 0}`, `context hash ${value}`, line, place);
    }
    for (const [{ value, line }, place] of placed((from) => from.list('context_names'))) {
      claim(this.#names, contextNameKey(value), `context name ${value}`, line, place);
      cached(this.#spellings, contextNameKey(value), () => value);
      // Help files that link to this book know only the hash.
      const hash = hashOfPlainName(value);
      if (hash !== undefined) cached(this.#hashes, `${hash}`, () => place);
    }
  }

  result(): Finders {
    const names = [...this.#names].map(([key, place]) => [this.#spellings.get(key), place]);
    return {
      indexes: [...this.#indexes.values()].map(({ index, byText }) => ({
        ...index,
        // An index spells a heading as its first keyword does.
        keywords: [...byText.values()].sort((a, b) =>
          byCodeUnit(a.text.toLowerCase(), b.text.toLowerCase()),
        ),
      })),
      mapNumbers: Object.fromEntries(this.#numbers),
      contexts: Object.fromEntries(this.#hashes),
      contextNames: names.length > 0 ? Object.fromEntries(names) : undefined,
    };
  }
}
