/** What the search box asks of search.ts, which is a script of its own. */

import { SCRIPT_PATH } from '../../shared/search/tables.ts';
import { loadScript } from '../layout/load-script.ts';
import type { ListPlace } from './history.ts';
import type { Listbox } from './listbox.ts';

export interface Search {
  query: string;
  /** The folder of the one book to search. */
  book?: string;
  /** Set where the reader comes back to the list. */
  place?: ListPlace;
  /** Aborted when a newer search replaces this one. */
  signal: AbortSignal;
  /** Over when it is clear that no other key follows at once. */
  pause: Promise<void>;
  list: Listbox;
  report(status: string): void;
}

interface Engine {
  /** Starts loading what a search will need, and tells how many books it covers. */
  prepare(): Promise<{ bookCount: number }>;
  /** Resolves when the first results are in the list. */
  runSearch(search: Search): Promise<void>;
}

declare global {
  interface Window {
    rehelpSearch: Engine;
  }
}

export async function loadEngine(): Promise<Engine> {
  await loadScript(SCRIPT_PATH);
  return window.rehelpSearch;
}
