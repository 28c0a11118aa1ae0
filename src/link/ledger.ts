/** What the rules of navigation did to each page. A build keeps none; `inspect --explain` reads it. */

import { cached } from '../model/collections.ts';
import type { TopicPage } from './types.ts';

/** An entry of one of the tables of rules. */
export interface Rule {
  name: string;
  /** What it has found where it applies, as a clause about the page. */
  says: string;
}

/** The claims of one parent on a page. */
export interface Bid {
  parent: TopicPage;
  claims: { rule: Rule; weight: number }[];
  isGranted: boolean;
}

export interface PageRecord {
  kind?: Rule;
  /** Absent where the stored title, or else the first words, stand. */
  name?: Rule;
  bids: Bid[];
  /** The rule that set a page where no claim does. */
  place?: Rule;
}

export class Ledger {
  readonly #records = new Map<TopicPage, PageRecord>();

  of(page: TopicPage): PageRecord {
    return cached(this.#records, page, () => ({ bids: [] }));
  }
}
