/** What finds each topic of a book, under the keys of its front matter. */

import { locate } from '../../link/library.ts';
import type { Edition } from '../../link/types.ts';
import type { Keyword } from '../../model/book.ts';
import { cached } from '../../model/collections.ts';
import { isAskedFor, keyOfIndex } from '../../model/markdown-form.ts';
import type { Location } from '../../model/targets.ts';
import { hashOfPlainName } from '../../shared/context-hash.ts';
import { printable } from './yaml.ts';

type Lists = Record<string, (string | number)[]>;

/** The place in the book that a hit stands for, where that says all there is to say of it. */
export function placeOf(
  edition: Edition,
  { target, label }: Keyword['hits'][number],
): Location | undefined {
  return target.kind === 'topic' && !target.file && !label
    ? locate(edition, target.address)
    : undefined;
}

/** Returns a function that gives a topic's lists. `anchors` says which items lead into the text. */
export function findersIn(edition: Edition): (topic: string) => object {
  const { indexes = [], mapNumbers = {}, contextNames = {}, contexts = {} } = edition.book;
  const found = new Map<string, { lists: Lists; anchors: Map<string, Lists> }>();
  function add(key: string, value: string | number, { topic, anchor }: Location): void {
    const { lists, anchors } = cached(found, topic, () => ({
      lists: {} as Lists,
      anchors: new Map(),
    }));
    const list = (lists[key] ??= []);
    // Of one keyword's places in a topic, the index shows the first.
    if (typeof value === 'string' && list.includes(value)) return;
    list.push(value);
    if (anchor !== undefined) (cached(anchors, anchor, (): Lists => ({}))[key] ??= []).push(value);
  }

  for (const { id, keywords } of indexes.filter(isAskedFor)) {
    for (const { text, hits } of keywords) {
      const words = printable(text);
      for (const place of words ? hits.map((hit) => placeOf(edition, hit)) : []) {
        if (place) add(keyOfIndex(id), words, place);
      }
    }
  }
  for (const [number, place] of Object.entries(mapNumbers)) {
    add('context_ids', Number(number), place);
  }
  for (const [name, place] of Object.entries(contextNames)) {
    add('context_names', printable(name), place);
  }
  const named = new Set(Object.keys(contextNames).map(hashOfPlainName));
  for (const [hash, place] of Object.entries(contexts)) {
    if (!named.has(Number(hash))) add('context_hashes', Number(hash), place);
  }
  return (topic) => {
    const { lists, anchors } = found.get(topic) ?? {};
    return { ...lists, anchors: anchors?.size ? anchors : undefined };
  };
}
