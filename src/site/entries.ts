import type { Destination, Edition, IndexEntry, NavEntry } from '../link/types.ts';

export function forEachEntry<Entry extends IndexEntry | NavEntry>(
  entries: Entry[],
  visit: (entry: Entry) => void,
): void {
  for (const entry of entries) {
    visit(entry);
    forEachEntry(entry.children as Entry[], visit);
  }
}

export function forEachHit(
  edition: Edition,
  visit: (keyword: string, to: Destination) => void,
): void {
  for (const { entries } of edition.indexes) {
    forEachEntry(entries, ({ keyword, hits }) => {
      for (const { destination } of hits) visit(keyword, destination);
    });
  }
}
