/** The tree that a page is worked on in: hast, with what has been learnt of each element. */

import type { Element, ElementContent, Text } from 'hast';
import type { Download } from '../../../model/nodes.ts';
import type { Target } from '../../../model/targets.ts';
import type { Declarations } from './declarations.ts';

declare module 'hast' {
  interface ElementData {
    css?: Declarations;
    /** Where a click on it leads. */
    target?: Target | Download;
    /** The script that a click on it ran. It may be empty, where another script listened. */
    onClick?: string;
  }
}

const namesIn = (list: string): ReadonlySet<string> => new Set(list.split(' '));

export const BLOCKS = namesIn(
  'address article aside blockquote body caption center dd details dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr legend li listing main menu nav ol p pre section summary table tbody td tfoot th thead tr ul xmp',
);

export const isHeading = ({ tagName }: Element): boolean => /^h[1-6]$/.test(tagName);
export const isHidden = ({ properties }: Element): boolean => properties.hidden === true;

export const textNode = (value: string): Text => ({ type: 'text', value });

export function element(
  tagName: string,
  children: ElementContent[] = [],
  data: Element['data'] = {},
): Element {
  return { type: 'element', tagName, properties: {}, children, data };
}

/** Makes one element into another, where it stands. */
export function become(old: Element, other: Element): void {
  Object.assign(old, other);
}

/** In document order. */
export function walk(parent: Element, visit: (node: Element, parent: Element) => void): void {
  for (const node of parent.children) {
    if (node.type !== 'element') continue;
    visit(node, parent);
    walk(node, visit);
  }
}

/** What it shows of words, as they are written. */
export function wordsIn(node: ElementContent): string {
  if (node.type !== 'element') return node.type === 'text' ? node.value : '';
  return node.children
    .map((child) => (child.type === 'element' && isHidden(child) ? '' : wordsIn(child)))
    .join('');
}

export function holds(parent: Element, test: (node: Element) => boolean): boolean {
  return parent.children.some(
    (node) => node.type === 'element' && (test(node) || holds(node, test)),
  );
}
