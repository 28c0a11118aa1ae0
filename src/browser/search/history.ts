/** The open search is part of the page's address and history. */

import { parameter, setParameters } from '../page/address.ts';

/** How far the list was opened, and which result was chosen. */
export interface ListPlace {
  count: number;
  active: number;
}

export interface SavedSearch {
  query: string;
  isInBookOnly: boolean;
  place?: ListPlace;
}

interface State {
  /** Set on an entry that was made for the search, so that Back closes it. */
  isSearch?: boolean;
  place?: ListPlace;
}

const state = (): State => (history.state as State | null) ?? {};

export const hasOwnEntry = (): boolean => state().isSearch === true;

export function addOwnEntry(): void {
  if (!hasOwnEntry()) history.pushState({ isSearch: true } satisfies State, '');
}

export function savedSearch(): SavedSearch | undefined {
  const query = parameter('q');
  if (!query && !hasOwnEntry()) return undefined;
  return { query, isInBookOnly: parameter('in') === 'book', place: state().place };
}

export function saveSearch({ query, isInBookOnly, place }: SavedSearch): void {
  setParameters({ q: query, in: query && isInBookOnly ? 'book' : '' }, { ...state(), place });
}

export function forgetSearch(): void {
  if (savedSearch()) setParameters({ q: '', in: '' }, null);
}
