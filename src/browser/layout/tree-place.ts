/** Where the reader is in the tree. It is kept from page to page for as long as the tab lives. */

import { recall, remember, treeKey } from './storage.ts';
import { idOf } from './tree-rows.ts';

/** A row, and how far below the top of the scrolling box it stands. */
export interface Anchor {
  id: number;
  offset: number;
}

interface Place {
  open: number[];
  anchor?: Anchor;
}

const offsetIn = (box: Element, row: Element): number =>
  row.getBoundingClientRect().top - box.getBoundingClientRect().top;

export function anchorAt(box: Element, row: HTMLElement): Anchor {
  return { id: idOf(row), offset: offsetIn(box, row) };
}

export function firstVisibleAnchor(box: Element): Anchor | undefined {
  const rows = [...box.querySelectorAll<HTMLElement>('li:not(.more)')];
  const row = rows.find((each) => offsetIn(box, each) >= 0);
  return row && anchorAt(box, row);
}

export function rowIn(box: Element, id: number): HTMLElement | null {
  return box.querySelector(`[data-n="${id}"]`);
}

export function scrollToAnchor(box: Element, anchor: Anchor | undefined): void {
  const row = anchor && rowIn(box, anchor.id);
  if (row) box.scrollTop += offsetIn(box, row) - anchor.offset;
}

/** Unlike `scrollIntoView`, this moves neither the page nor the start of keyboard navigation. */
export function revealCurrent(box: Element): void {
  const current = box.querySelector('[aria-current]');
  if (!current) return;
  const offset = offsetIn(box, current);
  if (offset < -current.clientHeight / 2 || offset > box.clientHeight - current.clientHeight) {
    box.scrollTop += offset - box.clientHeight / 3;
  }
}

export function openIds(box: Element): number[] {
  return [...box.querySelectorAll<HTMLElement>('li:has(> ul)')].map(idOf);
}

export function savePlace(place: Place): void {
  remember('sessionStorage', treeKey(), JSON.stringify(place));
}

export function savedPlace(): Place | undefined {
  const saved = recall('sessionStorage', treeKey());
  return saved ? (JSON.parse(saved) as Place) : undefined;
}
