/** The contents, the index, and the names and numbers by which programs open a panel. */

import type { Book, ContentsEntry, Keyword } from '../../model/book.ts';
import { cached } from '../../model/collections.ts';
import type { Location, TopicTarget } from '../../model/targets.ts';
import { tidy } from '../../model/text.ts';
import type { HelpFile } from './records.ts';

export interface Page {
  id: string;
  title: string;
  level: number;
  isHidden: boolean;
}

/** Parts an index entry from its subentry. No entry has it, as control codes are pictures. */
const SUBENTRY = '\t';

const targetOf = ({ id }: Page): TopicTarget => ({ kind: 'topic', address: { topic: id } });

export function contentsOf(pages: Page[]): ContentsEntry[] {
  const top: ContentsEntry[] = [];
  const open: { level: number; children: ContentsEntry[] }[] = [];
  for (const page of pages) {
    if (page.isHidden || page.title === '') continue;
    while ((open.at(-1)?.level ?? -1) >= page.level) open.pop();
    const entry = { label: page.title, target: targetOf(page), children: [] };
    (open.at(-1)?.children ?? top).push(entry);
    open.push({ level: page.level, children: entry.children });
  }
  return top;
}

export function tablesOf(
  file: HelpFile,
  pages: (Page | undefined)[],
  decode: (bytes: Uint8Array) => string,
): Pick<Book, 'indexes' | 'contextNames' | 'mapNumbers'> {
  const keywords = new Map<string, Keyword>();
  let heading = '';
  for (const entry of file.index) {
    const own = tidy(decode(entry.text));
    if (!entry.isSubentry) heading = own;
    const text = entry.isSubentry && heading ? heading + SUBENTRY + own : own;
    const page = pages[entry.panel];
    if (page)
      cached(keywords, text, () => ({ text, hits: [] })).hits.push({ target: targetOf(page) });
  }
  const locations = (
    pairs: [number, number][],
    keyOf: (key: number) => string,
  ): Record<string, Location> =>
    Object.fromEntries(
      pairs.flatMap(([key, panel]) =>
        pages[panel] ? [[keyOf(key), { topic: pages[panel].id }]] : [],
      ),
    );
  return {
    indexes: [{ id: 'K', visible: true, separators: SUBENTRY, keywords: [...keywords.values()] }],
    contextNames: locations(file.names, (word) => decode(file.words[word] ?? new Uint8Array())),
    mapNumbers: locations(file.resources, String),
  };
}
