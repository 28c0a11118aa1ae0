/** Comments that say what Markdown has no syntax for, so that the export can be read back. */

import type { Element, ElementContent } from 'hast';
import type { Size } from '../../model/nodes.ts';
import { element } from '../../transform/hast/element.ts';

/** No HTML element has its name. */
export const HINT = 'rehelp-hint';

export const hint = (name: string): Element => element(HINT, { name });

const IS_LINE = /^(p|div|li|h[1-6])$/;
const IS_BLOCK = /^(p|div|li|h[1-6]|[oud]l|pre|table|blockquote|details|figure|hr|section|header)$/;

/** Puts a hint at the end of the first line. A comment that opens a line would make HTML of it. */
export function withHint(nodes: ElementContent[], name: string): ElementContent[] {
  const at = nodes.findIndex((node) => node.type === 'element' && IS_BLOCK.test(node.tagName));
  const block = nodes[at];
  if (block?.type !== 'element') return [...nodes, hint(name)];
  return at === 0 && IS_LINE.test(block.tagName)
    ? nodes.with(0, { ...block, children: withHint(block.children, name) })
    : nodes.toSpliced(at, 0, hint(name));
}

/** A hotspot's place on its picture, as the `shape` and `coords` of HTML's `area`. */
export function areaOf(style: string, picture: Size): string {
  const share = (name: string): number =>
    parseFloat(new RegExp(`(?:^|;)${name}:([^;]*)`).exec(style)?.[1] ?? '0') / 100;
  const [x, y] = [share('left') * picture.width, share('top') * picture.height];
  const [width, height] = [share('width') * picture.width, share('height') * picture.height];
  const [, shape, values = ''] = /clip-path:(\w+)\(([^)]*)/.exec(style) ?? [];
  const lengths = (values.match(/-?[\d.]+/g) ?? []).map(
    (value, at) => (Number(value) / 100) * (at % 2 ? height : width),
  );
  const placed = lengths.map((length, at) => length + (at % 2 ? y : x));
  const written = (name: string, numbers: number[]): string =>
    `${name} ${numbers.map(Math.round).join()}`;
  if (shape === 'polygon') return written('poly', placed);
  if (shape === 'ellipse') return written('circle', [...placed.slice(2), ...lengths.slice(0, 1)]);
  return written('rect', [x, y, x + width, y + height]);
}
