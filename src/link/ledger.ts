/** What the rules of navigation did to each page. A build keeps none; `inspect --explain` reads it. */

import { cached } from '../model/collections.ts';
import type { DraftEntry } from './derive/draft-entry.ts';
import type { TopicPage } from './types.ts';

/** An entry of one of the tables of rules. */
export interface Rule {
  name: string;
  /** What it has found where it applies, as a clause about the page. */
  says: string;
}

export type Term = [name: string, weight: number];

/** The claims of one parent on a page. */
export interface Bid {
  parent: TopicPage;
  claims: { rule: Rule; weight: number; terms?: Term[] }[];
  /** `sibling`: passed over, since the two pages are of one kind. */
  outcome: 'granted' | 'sibling' | 'lost';
}

export interface PageRecord {
  kind?: Rule;
  /** Absent where the stored title, or else the first words, stand. */
  name?: Rule;
  bids: Bid[];
  /** From the top of the tree down to its entry. */
  trail: DraftEntry[];
}

export class Ledger {
  readonly #records = new Map<TopicPage, PageRecord>();

  of(page: TopicPage): PageRecord {
    return cached(this.#records, page, () => ({ bids: [], trail: [] }));
  }

  note(page: TopicPage, question: 'kind' | 'name', rule: Rule): void {
    this.of(page)[question] = rule;
  }

  noteTree(entries: DraftEntry[], above: DraftEntry[] = []): void {
    for (const entry of entries) {
      const trail = [...above, entry];
      if (entry.page && this.of(entry.page).trail.length === 0) this.of(entry.page).trail = trail;
      this.noteTree(entry.children, trail);
    }
  }
}
