/** Writes down what linking has worked out for a book, as the model says it. */

import type { Book, ContentsEntry } from '../model/book.ts';
import type { Settled } from '../model/settled.ts';
import type { Target } from '../model/targets.ts';
import { Library } from './library.ts';
import { Lists } from './lists.ts';
import { Resolver } from './resolver.ts';
import type { Edition, LinkedSite, NavEntry } from './types.ts';

const resolvers = new WeakMap<LinkedSite, Resolver>();

/** Unlike the site's own `resolve`, it counts and reports nothing. */
export function resolverOf(site: LinkedSite): Resolver {
  const resolver =
    resolvers.get(site) ?? new Resolver(new Library(site.editions), new Lists(site.editions));
  resolvers.set(site, resolver);
  return resolver;
}

export const slugAt = (path: string): string =>
  path.slice(path.lastIndexOf('/') + 1, -'.html'.length);

function contentsOf({ pages, contents }: Edition): ContentsEntry[] {
  const ids = new Map([...pages.values()].map(({ path, topic }) => [path, topic.id]));
  function targetOf({ destination: to, target }: NavEntry): Target | undefined {
    const topic = to?.kind === 'page' && target?.kind === 'topic' ? ids.get(to.path) : undefined;
    if (to?.kind !== 'page' || topic === undefined) return target;
    return { kind: 'topic', address: { topic, ...(to.anchor && { anchor: to.anchor }) } };
  }
  function entryOf(entry: NavEntry): ContentsEntry {
    const { label, look, leftovers, children } = entry;
    const target = targetOf(entry);
    return {
      label,
      ...(target && { target }),
      ...(look && { look }),
      ...(leftovers && { leftovers }),
      children: children.map(entryOf),
    };
  }
  return contents.map(entryOf);
}

/** The edition's book, as one that will be published the same way whatever its text becomes. */
export function settledBookOf(edition: Edition): Book & { settled: Settled } {
  const { book, pages, redirects } = edition;
  if (book.settled) return { ...book, settled: book.settled };
  const glossary = new Set(edition.glossary);
  const ids = new Map([...pages].map(([id, { path }]) => [path, id]));
  const settled: Settled = {
    pages: [...pages].map(([id, page]) => {
      const { path, title, storedTitle, isNamed, kind, hasLeftTitle, wasInGlossary } = page;
      const inGlossary = glossary.has(page);
      return {
        id,
        slug: slugAt(path),
        title,
        storedTitle,
        isNamed,
        kind,
        inGlossary,
        hasLeftTitle,
        wasInGlossary,
      };
    }),
    redirects: [...redirects].map(([from, to]) => ({ slug: slugAt(from), topic: ids.get(to) })),
  };
  return { ...book, settled, start: edition.start?.topic.id, contents: contentsOf(edition) };
}
