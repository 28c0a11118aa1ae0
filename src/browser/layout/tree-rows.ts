/** The rows of the sidebar's tree: each is an `<li data-n>` that starts with its label. */

import { element } from '../page/elements.ts';
import type { TreeNode } from './tree-data.ts';

export const idOf = (row: HTMLElement): number => Number(row.dataset.n);

export const toggleOf = (row: Element): Element | null => row.querySelector(':scope > button');

export const listOf = (row: Element): HTMLElement | null => row.querySelector(':scope > ul');

/** A heading becomes the button that folds it; a topic's link gets a button beside it. */
export function addToggle(row: Element): void {
  const label = row.firstElementChild;
  if (!label) return;
  const name = label.textContent;
  const attributes = { 'aria-expanded': String(listOf(row) !== null) };
  if (label.classList.contains('heading')) {
    label.replaceWith(element('button', { ...attributes, class: label.className }, name));
  } else {
    const classes = `toggle ${label.className}`.trim();
    label.after(element('button', { ...attributes, class: classes, 'aria-label': name }));
  }
}

export function createRow({ id, label, attributes, children }: TreeNode): HTMLElement {
  const own = element(attributes.href ? 'a' : 'span', attributes, label);
  const row = element('li', { 'data-n': String(id) }, own);
  if (children.length > 0) {
    row.className = 'branch';
    addToggle(row);
  }
  return row;
}
