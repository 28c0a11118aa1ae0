/** Changes to plain data that leave it as it was, and give the same object where nothing differs. */

import type { Node } from '../model/nodes.ts';

export function patched<Whole extends object>(whole: Whole, parts: Partial<Whole>): Whole {
  const keys = Object.keys(parts) as (keyof Whole)[];
  return keys.every((key) => parts[key] === whole[key]) ? whole : { ...whole, ...parts };
}

/** `change` gives any number of items in place of each. */
export function mapped<Item extends object>(
  items: Item[],
  change: (item: Item) => Item | Item[],
): Item[] {
  const results = items.flatMap((item) => change(item)) as Item[];
  const isSame = results.length === items.length && results.every((item, at) => item === items[at]);
  return isSame ? items : results;
}

/** Children come before their parent. */
export function mapBelow<Parent extends Node>(
  node: Parent,
  change: (node: Node) => Node | Node[],
): Parent {
  if (!('children' in node)) return node;
  const children = mapped<Node>(node.children, (child) => change(mapBelow(child, change)));
  return children === node.children ? node : { ...node, children };
}
