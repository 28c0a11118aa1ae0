/** Resolves an edition's contents tree, and gives each page its place in it. */

import type { Target } from '../model/targets.ts';
import type { DraftEntry } from './derive/draft-entry.ts';
import { destinationOf } from './library.ts';
import type { Destination, Edition, NavEntry, TopicPage } from './types.ts';

type Resolve = (target: Target) => Destination;

function resolved(
  { label, target, page, look, leftovers, children }: DraftEntry,
  resolve: Resolve,
  byPath: Map<string, TopicPage>,
): NavEntry {
  const named = target && resolve(target);
  // An entry for a forwarder is the entry of the page that it forwards to.
  const isForwarded = named?.kind === 'page' && named.path !== page?.path;
  const onwards = named?.kind === 'page' ? byPath.get(named.path)?.forwardsTo : undefined;
  const destination = page && (!named || isForwarded) ? destinationOf(page) : (onwards ?? named);
  return {
    label,
    // A tree leads to pages; it does not open popups over them.
    ...(destination && {
      target: target ?? { kind: 'topic', address: { topic: page?.topic.id ?? '' } },
      destination: destination.kind === 'page' ? { ...destination, popup: undefined } : destination,
    }),
    ...(look && { look }),
    ...(leftovers && { leftovers }),
    children: children.map((child) => resolved(child, resolve, byPath)),
  };
}

/** Sets each page's trail to its first entry, and gives those pages in the tree's order. */
function placePages(
  entries: NavEntry[],
  byPath: Map<string, TopicPage>,
  above: NavEntry[] = [],
): TopicPage[] {
  return entries.flatMap((entry) => {
    const trail = [...above, entry];
    const page =
      entry.destination?.kind === 'page' ? byPath.get(entry.destination.path) : undefined;
    const isFirst = page?.trail.length === 0;
    if (isFirst) page.trail = trail;
    return [...(isFirst ? [page] : []), ...placePages(entry.children, byPath, trail)];
  });
}

/**
 * Sets the edition's contents, and each page's trail and neighbours. The tree alone gives the
 * reading order: browse sequences have had their say in it, and may loop or cross it.
 */
export function setContents(edition: Edition, tree: DraftEntry[], resolve: Resolve): void {
  const byPath = new Map([...edition.pages.values()].map((page) => [page.path, page]));
  edition.contents = tree.map((entry) => resolved(entry, resolve, byPath));
  const placed = placePages(edition.contents, byPath);
  placed.forEach((page, position) => {
    page.previous = placed[position - 1];
    page.next = placed[position + 1];
  });
}
