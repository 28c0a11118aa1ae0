/** What a reader must still find after a transformation, taken from the model and from hast. */

import type { Element, Nodes } from 'hast';
import { unified } from 'unified';
import type { Node, Root } from '../../src/model/nodes.ts';
import { textOf } from '../../src/model/text.ts';
import { modelToHast, recoverStructure, type TopicContext } from '../../src/transform/index.ts';

export interface Inventory {
  /** In order, with nothing between them. */
  letters: string;
  pictures: number;
  anchors: number;
  targets: Set<string>;
}

const ROMAN_UNITS = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];

const lettersOf = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

export function inventoryOfModel(root: Node): Inventory {
  const found = { letters: '', pictures: 0, anchors: 0, targets: new Set<string>() };
  (function visit(node: Node): void {
    if (node.type === 'text') found.letters += lettersOf(node.value);
    if (node.type === 'anchor') found.anchors += 1;
    if (node.type === 'link') found.targets.add(JSON.stringify(node.target));
    if (node.type === 'picture') {
      found.pictures += 1;
      node.hotspots?.forEach(({ target }) => found.targets.add(JSON.stringify(target)));
    }
    if ('children' in node) node.children.forEach(visit);
  })(root);
  return found;
}

/** The number that a browser shows before an item. */
function numeralOf({ properties: { type = '1', start = 1 } }: Element, index: number): string {
  const number = Number(start) + index;
  if (type === '1') return String(number);
  if (/a/i.test(String(type))) return (number + 9).toString(36);
  return 'x'.repeat(number / 10) + ROMAN_UNITS[number % 10];
}

function inventoryOfHast(root: Nodes, targets: Set<string>): Inventory {
  const found = { letters: '', pictures: 0, anchors: 0, targets };
  (function visit(node: Nodes): void {
    if (node.type === 'text') found.letters += lettersOf(node.value);
    if (node.type === 'element') {
      if (/placeholder|note-label|download/.test(String(node.properties.className))) return;
      if (node.tagName === 'img') found.pictures += 1;
      if (node.properties.id) found.anchors += 1;
    }
    if (!('children' in node)) return;
    node.children.forEach((child, index) => {
      if (node.type === 'element' && node.tagName === 'ol') found.letters += numeralOf(node, index);
      visit(child);
    });
  })(root);
  return found;
}

const recover = unified().use(recoverStructure).freeze();
const render = unified().use(modelToHast).freeze();

/** The title is kept from the second plugin, which would add it where the topic does not say it. */
export function inventoryOfPage(root: Root, context: Partial<TopicContext>): Inventory {
  const targets = new Set<string>();
  const typed = inventoryOfModel(root).targets;
  const resolve: TopicContext['resolve'] = (target) => {
    // A typed address becomes a link too.
    const key = JSON.stringify(target);
    if (target.kind !== 'web' || typed.has(key)) targets.add(key);
    return { kind: 'link', href: 'a.html', title: 'A' };
  };
  const recovered = recover.runSync(root, { data: { rehelp: context } });
  const tree = render.runSync(recovered, { data: { rehelp: { body: context.body, resolve } } });
  return inventoryOfHast(tree, targets);
}

function hasCellsOfLines(node: Node): boolean {
  if (node.type !== 'tableRow') return 'children' in node && node.children.some(hasCellsOfLines);
  return node.children.filter((cell) => textOf(cell).split('\n').length > 3).length > 1;
}

/** Cells that hold parallel lists are read row by row, so there the order does not count. */
export function comparable(inventory: Inventory, root: Root): Inventory {
  if (!hasCellsOfLines(root)) return inventory;
  return { ...inventory, letters: [...inventory.letters].sort().join('') };
}
