/** Keeps the columns of a drawing in which East Asian characters took two each. */

import type { ElementContent } from 'hast';
import { classes, element, text } from './element.ts';

const EAST_ASIAN = /([\u2e80-\ud7a3\uf900-\ufaff\uff01-\uff60]+|[\uff61-\uff9f]+)/;

/** No fixed-pitch font is sure to have them at that width, so the stylesheet spaces them out. */
export function withWidths(nodes: ElementContent[]): ElementContent[] {
  return nodes.flatMap((node): ElementContent[] => {
    if (node.type === 'element') return [{ ...node, children: withWidths(node.children) }];
    return node.value.split(EAST_ASIAN).map((part, at) => {
      if (at % 2 === 0) return text(part);
      return element('span', classes(part < '\uff61' ? 'two-columns' : 'one-column'), [text(part)]);
    });
  });
}
