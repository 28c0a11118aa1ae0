/** A line that is no part of a table. On a phone its fields go below each other. */

import type { Element } from 'hast';
import type { Field, Row } from '../../../model/nodes.ts';
import { decimal, px, yielding, type Declaration } from '../../styles/css.ts';
import { classes, element } from '../element.ts';
import type { State } from '../state.ts';
import { renderField } from './face.ts';
import { exhibitOf, frameOf, isPainted, isSpacer, outerSizeOf, widthOf } from './geometry.ts';
import type { ImagePlan } from './image-plan.ts';
import { isMarkerOf, NARROW } from './markers.ts';

/** How much higher than its boxes a line may be, for them still to count as filling it. */
const SLACK = 8;

/** A line shrinks with the pictures in it. */
export function lineHeightOf(row: Row): string | undefined {
  const height = row.minHeight ?? 0;
  if (height <= 0) return undefined;
  const width = row.children.some(exhibitOf) ? widthOf(row) : 0;
  return width ? `min(${px(height)},${decimal((100 * height) / width)}cqw)` : px(height);
}

/** Rows mirror in a right-to-left edition, and the gaps between their fields with them. */
export function gapDeclarations(property: 'margin' | 'padding', { box }: Field): Declaration[] {
  if (!box?.margin) return [];
  const { top, right, bottom, left } = box.margin;
  return [
    top + bottom > 0 && `${property}-block:${px(top)} ${px(bottom)}`,
    left + right > 0 && `${property}-inline:${yielding(left)} ${yielding(right)}`,
  ];
}

/** Boxes that the author made equally high stay so when their words take other lines. */
function isLevel({ children, minHeight = 0 }: Row): boolean {
  const heights = children
    .filter((field) => !isSpacer(field))
    .map((field) => outerSizeOf(field).height);
  const [first = 0] = heights;
  return (
    heights.length > 1 &&
    children.every((field) => isPainted(field) || isSpacer(field)) &&
    heights.every((height) => Math.abs(height - first) < 1) &&
    minHeight <= first + SLACK
  );
}

export function renderInRow(state: State, node: Field, plan: ImagePlan, name?: string): Element {
  const { width = Infinity, roomWidth = node.width, stretch, alignY } = node;
  const place = state.context.styles.classOf([
    ...gapDeclarations('margin', node),
    !!roomWidth && `flex-basis:${px(roomWidth + frameOf(node).width)}`,
    stretch && 'flex-grow:1',
    alignY && `align-self:${alignY}`,
  ]);
  const isNarrow = Math.max(width, roomWidth ?? 0) <= NARROW;
  const kind = isSpacer(node) ? 'spacer' : isNarrow && 'narrow';
  return renderField(state, node, plan, {
    tagName: 'div',
    properties: classes('field', kind, name, place),
  });
}

/** The fields that stay on one line: a marker, what follows it, and the spacers before either. */
function unitsOf({ children }: Row): Field[][] {
  const units: Field[][] = [];
  let last: Field | undefined;
  let spacers: Field[] = [];
  for (const field of children) {
    spacers.push(field);
    if (isSpacer(field)) continue;
    const open = last && isMarkerOf(last, field) && units.at(-1);
    if (open) open.push(...spacers);
    else units.push(spacers);
    [last, spacers] = [field, []];
  }
  return units.length > 0
    ? [...units.slice(0, -1), [...(units.at(-1) ?? []), ...spacers]]
    : [spacers];
}

/** With a `bullet`, the row is an item of a list. */
export function renderRow(state: State, row: Row, plan: ImagePlan, bullet?: Field): Element {
  const units = unitsOf(row);
  const wraps = !bullet && units.length > 1;
  const children = units.flatMap((unit) => {
    const fields = unit.map((field) =>
      renderInRow(state, field, plan, field === bullet ? 'bullet' : undefined),
    );
    const isPair = wraps && unit.filter((field) => !isSpacer(field)).length > 1;
    return isPair ? element('div', classes('pair'), fields) : fields;
  });
  const height = lineHeightOf(row);
  const spills = row.children.some(
    (field) => plan.own.get(field)?.span ?? plan.overlays.has(field),
  );
  const properties = classes(
    'row',
    wraps && 'wraps',
    isLevel(row) && 'level',
    spills && 'spills',
    state.context.styles.classOf([height && `min-height:${height}`]),
  );
  return element(bullet ? 'li' : 'div', properties, children);
}
