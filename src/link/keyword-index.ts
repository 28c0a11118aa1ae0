/** Merges keywords into the two-level indexes that readers browse. */

import type { KeywordIndex } from '../model/book.ts';
import { cached } from '../model/collections.ts';
import { fingerprint } from '../model/assets.ts';
import { alphabeticalIn, tidy } from '../model/text.ts';
import { distinctHits, keywordKey, mainIndexPath, type Resolver } from './resolver.ts';
import type { Edition, IndexEntry, IndexPage } from './types.ts';

/** Cuts once, at the first separator. `A::B` and `a:\b` are names, and stay whole. */
function levelsOf(keyword: string, separators: string): [string, string?] {
  let cut = 1;
  while (cut < keyword.length && !separators.includes(keyword.charAt(cut))) cut += 1;
  if (cut >= keyword.length) return [keyword];
  const parent = keyword.slice(0, cut).trim();
  const child = keyword.slice(cut + 1).trim();
  const isName = keyword[cut] === ':' && /^[:\\/]/.test(keyword.slice(cut + 1));
  if (isName) return [keyword];
  // Authors wrote "files," to make the viewer show a row above "files, open".
  return child === '' && keyword[cut] !== ',' ? [keyword] : [parent, child];
}

function entriesOf(
  id: string,
  editions: Edition[],
  from: Edition,
  resolver: Resolver,
): IndexEntry[] {
  const roots: IndexEntry[] = [];
  const known = new Map<string, IndexEntry>();
  const entry = (key: string, label: string, keyword: string, siblings: IndexEntry[]): IndexEntry =>
    cached(known, keywordKey(key), () => {
      const made = { label, keyword, hits: [], children: [] };
      siblings.push(made);
      return made;
    });

  for (const owner of editions) {
    const index = owner.book.indexes?.find((index) => index.id === id);
    for (const keyword of index?.keywords ?? []) {
      const text = tidy(keyword.text);
      if (text === '') continue;
      const [parent, child] = keyword.parent
        ? [keyword.parent, text.slice(keyword.parent.length + 1).trim()]
        : levelsOf(text, index?.separators ?? '');
      const top = entry(parent, parent, parent, roots);
      const leaf = child ? entry(`${parent}\uffff${child}`, child, text, top.children) : top;
      leaf.hits = leaf.hits.concat(resolver.hitsOf(keyword, owner, from));
    }
  }

  const compare = alphabeticalIn(from.language);
  const byLabel = (a: IndexEntry, b: IndexEntry): number => compare(a.label, b.label);
  for (const entry of known.values()) {
    entry.hits = distinctHits(entry.hits);
    entry.children.sort(byLabel);
  }
  return roots.sort(byLabel);
}

export function indexesOf(edition: Edition, resolver: Resolver): IndexPage[] {
  const editions = resolver.withShared(edition, edition.book.sharesIndexWith);
  const visible = new Map<string, KeywordIndex>();
  for (const index of editions.flatMap(({ book }) => book.indexes ?? [])) {
    if (index.visible && index.keywords.length > 0) cached(visible, index.id, () => index);
  }
  return [...visible.values()]
    .sort((a, b) => Number(b.id === 'K') - Number(a.id === 'K'))
    .map(({ id, title }, position) => ({
      id,
      // Ids differ by letter case, which file names may not.
      path:
        position === 0
          ? mainIndexPath(edition)
          : `${edition.folder}/index.keywords-${fingerprint(id, 6)}.html`,
      title,
      entries: entriesOf(id, editions, edition, resolver),
    }));
}
