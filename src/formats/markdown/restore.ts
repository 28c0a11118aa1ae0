/** Says in HTML what the export had to say with lists, quotations and comments. */

import type { Element, ElementContent, Nodes, Properties, Root, RootContent } from 'hast';
import { groupBy } from '../../model/collections.ts';
import { HINTS } from '../../model/markdown-form.ts';
import { isElement } from '../../markup/state.ts';
import { linkInCode } from './code-links.ts';

/** No HTML element has these names. */
export const CALLOUT = 'rehelp-callout';
export const BOX = 'rehelp-box';

const BLOCK = /^(p|div|h[1-6]|[oud]l|pre|table|blockquote|details|hr)$/;
const AREA = /^(rect|circle|poly) (-?\d+(?:,-?\d+)+)$/;
const LOOK = /^(?:(\d+)x(\d+))? ?(left|right)?$/;
const ALERT = /^\[!(note|tip|important|warning|caution)\]\s*/i;
const ROMAN: Readonly<Record<string, number>> = {
  i: 1,
  v: 5,
  x: 10,
  l: 50,
  c: 100,
  d: 500,
  m: 1e3,
};

function element(tagName: string, properties: Properties, children: ElementContent[]): Element {
  return { type: 'element', tagName, properties, children };
}

const isBlank = (node: RootContent): boolean =>
  node.type === 'comment' || (node.type === 'text' && node.value.trim() === '');

export const isBlock = (node: RootContent): boolean => isElement(node) && BLOCK.test(node.tagName);

export function wordsOf(node: Nodes): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(wordsOf).join('') : '';
}

export function childrenNamed({ children }: Element | Root, tagName: string): Element[] {
  return (children as RootContent[]).filter(isElement).filter((node) => node.tagName === tagName);
}

export function firstNamed(nodes: RootContent[], tagName: string): Element | undefined {
  for (const node of nodes.filter(isElement)) {
    const found = node.tagName === tagName ? node : firstNamed(node.children, tagName);
    if (found) return found;
  }
  return undefined;
}

/** The comments in an element's own lines, and not those of a list or quotation inside it. */
export function hintsOf(node: Element | undefined): string[] {
  return (node?.children ?? []).flatMap((child) => {
    if (child.type === 'comment') return child.value.trim();
    return isElement(child) && /^(p|h[1-6])$/.test(child.tagName) ? hintsOf(child) : [];
  });
}

/** An item's first line, and what follows it. */
export function splitItem({ children }: Element): [ElementContent[], ElementContent[]] {
  const at = children.findIndex((node) => !isBlank(node));
  const first = children[at];
  if (first && isElement(first) && first.tagName === 'p') {
    return [first.children, children.slice(at + 1)];
  }
  const end = children.findIndex(isBlock);
  return end < 0 ? [children, []] : [children.slice(0, end), children.slice(end)];
}

/** The export set a term in bold, as the site does by itself. */
function definitions(items: Element[]): Element {
  const parts = items.flatMap((item) => {
    const [line, rest] = splitItem(item);
    const [only, other] = line.filter((node) => !isBlank(node));
    const isBold = only && !other && isElement(only) && only.tagName === 'strong';
    const term = element('dt', {}, isBold ? only.children : line);
    return rest.every(isBlank) ? [term] : [term, element('dd', {}, rest)];
  });
  return element('dl', {}, parts);
}

function numberOf(marker: string, isRoman: boolean): number {
  const letters = [...marker.toLowerCase()];
  if (!isRoman) return letters.reduce((sum, each) => sum * 26 + parseInt(each, 36) - 9, 0);
  const values = letters.map((each) => ROMAN[each] ?? 0);
  return values.reduce((sum, each, at) => sum + (each < (values[at + 1] ?? 0) ? -each : each), 0);
}

function lettered(list: Element, items: Element[], isRoman: boolean): Element {
  const [first = 'a'] = items.map((item) => {
    const [opening] = splitItem(item)[0];
    const [whole, marker] = /^\s*([a-z]+)\.(?:\s+|$)/i.exec(opening ? wordsOf(opening) : '') ?? [];
    if (whole && opening?.type === 'text') opening.value = opening.value.slice(whole.length);
    return marker;
  });
  const type = isRoman ? 'i' : 'a';
  const start = numberOf(first, isRoman);
  const properties = { type: first === first.toLowerCase() ? type : type.toUpperCase(), start };
  return element('ol', properties, list.children);
}

/** Gives the items that find no place. Longer words go first, since they may hold shorter ones. */
function linkedInCode(code: Element, items: Element[]): Element[] {
  const byWords = [...groupBy(items, (item) => wordsOf(item).trim())];
  return byWords
    .sort(([one], [other]) => other.length - one.length)
    .flatMap(([words, alike]) =>
      alike.filter((item) => {
        const link = firstNamed(item.children, 'a');
        return !link || !linkInCode(code, link, words, alike.length);
      }),
    );
}

function areasOf(item: Element): Element[] {
  return hintsOf(item)
    .flatMap((hint) => hint.split('; '))
    .flatMap((written) => {
      const [, shape, numbers = ''] = AREA.exec(written) ?? [];
      const link = shape && firstNamed(item.children, 'a');
      if (!link) return [];
      const own = { shape, coords: numbers.split(','), alt: wordsOf(link) };
      return { ...link, tagName: 'area', properties: { ...link.properties, ...own }, children: [] };
    });
}

function quotation(node: Element): Element {
  const hints = hintsOf(node);
  const [line] = splitItem(node);
  const first = line.find((each) => !isBlank(each));
  const alert = first?.type === 'text' ? ALERT.exec(first.value) : null;
  if (first?.type === 'text' && alert) {
    const [whole, kind = ''] = alert;
    const label = `${kind.charAt(0).toUpperCase()}${kind.slice(1).toLowerCase()}: `;
    first.value = first.value.slice(whole.length);
    line.unshift(element('strong', {}, [{ type: 'text', value: label }]));
  }
  if (hints.includes(HINTS.box)) return { ...node, tagName: BOX };
  const isLabelled = alert || (first && isElement(first) && first.tagName === 'strong');
  const isCallout =
    hints.includes(HINTS.callout) || (isLabelled && !hints.includes(HINTS.quotation));
  return isCallout ? { ...node, tagName: CALLOUT } : node;
}

/** A GFM table must have a head, so an empty one stands for none. */
function isEmptyHead({ tagName, children }: Element): boolean {
  const isEmpty = (node: RootContent): boolean =>
    isBlank(node) ||
    (isElement(node) && /^t[rh]$/.test(node.tagName) && node.children.every(isEmpty));
  return tagName === 'thead' && children.every(isEmpty);
}

class Restorer {
  /** The last of each, which a list of links may speak of. */
  #picture?: Element;
  #code?: Element;
  #maps = 0;

  all(nodes: ElementContent[]): ElementContent[] {
    return nodes.flatMap((node, at) => {
      const before = nodes[at - 1];
      if (node.type === 'comment' && before && before === this.#picture) this.#look(node.value);
      if (!isElement(node)) return node;
      node.children = this.all(node.children);
      return this.#one(node);
    });
  }

  #look(hint: string): void {
    const [, width, height, align] = LOOK.exec(hint.trim()) ?? [];
    Object.assign(this.#picture?.properties ?? {}, width && { width, height }, align && { align });
  }

  #one(node: Element): Element | [] {
    const { tagName } = node;
    if (tagName === 'img') this.#picture = node;
    if (tagName === 'pre') this.#code = firstNamed(node.children, 'code');
    if (tagName === 'blockquote') return quotation(node);
    if (tagName === 'ul') return this.#list(node);
    const isOmitted = /^(p|li)$/.test(tagName) && hintsOf(node).includes(HINTS.omitted);
    return isOmitted || isEmptyHead(node) ? [] : node;
  }

  #list(list: Element): Element | [] {
    const items = childrenNamed(list, 'li');
    const hints = hintsOf(items[0]);
    if (hints.includes(HINTS.terms)) return definitions(items);
    if (hints.includes(HINTS.letters)) return lettered(list, items, false);
    if (hints.includes(HINTS.numerals)) return lettered(list, items, true);
    if (hints.includes(HINTS.linksInCode) && this.#code) {
      const rest = linkedInCode(this.#code, items);
      return rest.length > 0 ? { ...list, children: rest } : [];
    }
    const areas = items.map(areasOf);
    if (!this.#picture || areas.every(({ length }) => length === 0)) return list;
    const name = `hotspots.${(this.#maps += 1)}`;
    this.#picture.properties.useMap = `#${name}`;
    const rest = items.filter((_, at) => areas[at]?.length === 0);
    const others = rest.length > 0 ? [{ ...list, children: rest }] : [];
    return element('span', {}, [element('map', { name }, areas.flat()), ...others]);
  }
}

/** Changes the tree in place. */
export function restore(tree: Root): Root {
  tree.children = new Restorer().all(tree.children as ElementContent[]);
  return tree;
}
