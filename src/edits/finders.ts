/** What edits do to the keywords and context ids of a book. */

import { FinderTables } from '../formats/markdown/finders.ts';
import type { Book, Keyword } from '../model/book.ts';
import { keyOfIndex } from '../model/markdown-form.ts';
import type { Location } from '../model/targets.ts';
import { hashOfPlainName } from '../shared/context-hash.ts';
import type { Edit } from './files.ts';

/** A key that a file has replaces all that the topic had under it. `nameOf` names a topic's page. */
export function withFinders<Whole extends Book>(
  book: Whole,
  edits: Edit[],
  nameOf: (topic: string) => string,
): Whole {
  const byTopic = new Map(edits.map((edit) => [edit.topic, edit]));
  function stays(topic: string, key: string): boolean {
    const edit = byTopic.get(topic);
    return !edit || !(edit.isHidden || edit.fields.has(key));
  }
  const kept = (key: string, places: Record<string, Location> = {}): [string, Location][] =>
    Object.entries(places).filter(([, { topic }]) => stays(topic, key));
  const isOwn = (id: string, { target, label }: Keyword['hits'][number]): boolean =>
    target.kind === 'topic' &&
    !target.file &&
    !label &&
    'topic' in target.address &&
    !stays(target.address.topic, keyOfIndex(id));

  // Where front matter gives a name, it leaves that name's hash out.
  const named = new Set(Object.keys(book.contextNames ?? {}).map(hashOfPlainName));
  const contexts = Object.entries(book.contexts ?? {}).filter(([hash, { topic }]) =>
    stays(topic, named.has(Number(hash)) ? 'context_names' : 'context_hashes'),
  );
  const tables = new FinderTables(
    {
      mapNumbers: Object.fromEntries(kept('context_ids', book.mapNumbers)),
      contextNames: Object.fromEntries(kept('context_names', book.contextNames)),
      contexts: Object.fromEntries(contexts),
      indexes: book.indexes?.map((index) => ({
        ...index,
        keywords: index.keywords.map((keyword) => ({
          ...keyword,
          hits: keyword.hits.filter((hit) => !isOwn(index.id, hit)),
        })),
      })),
    },
    nameOf,
  );
  for (const { topic, fields, isHidden } of edits) if (!isHidden) tables.add(topic, fields);
  return { ...book, ...tables.result() };
}
