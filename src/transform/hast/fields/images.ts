/** Field images. Each keeps its shape, whatever becomes of its field. */

import type { Element, ElementContent } from 'hast';
import type { Decoration, Field } from '../../../model/nodes.ts';
import { shadowValue } from '../../styles/box.ts';
import { decimal, percent, px, ROOM_BESIDE, type Declaration } from '../../styles/css.ts';
import { classes, element, type ClassName } from '../element.ts';
import type { State } from '../state.ts';
import { contentAreaOf, frameOf } from './geometry.ts';
import { isIcon, LARGEST_ICON, type OwnImage } from './image-plan.ts';

/** The share of the window that the frame at one side of a field may take, in percent. */
const WIDEST_FRAME = 35;

/** A length within a frame, which gives way as the frame does. */
export function withinFrame(length: number, frame: number): string {
  return length > 0 ? `min(${px(length)},${decimal((WIDEST_FRAME * length) / frame)}vw)` : '0';
}

function renderImage(
  { context }: State,
  { asset, layer, shadow, frames }: Decoration,
  place: Declaration[],
  name?: ClassName,
): Element {
  const shade = shadowValue(shadow);
  const count = Math.max(Math.round(decimal(frames?.count ?? 1)), 1);
  const timing = `${decimal(frames?.duration ?? 0)}ms steps(${count}) ${decimal(frames?.delay ?? 0)}ms`;
  const look = context.styles.classOf([
    ...place,
    shade && `filter:drop-shadow(${shade})`,
    count > 1 && !!frames?.duration && `--play:frames ${timing} infinite`,
  ]);
  return element('span', classes('decoration', layer, name, look), [
    element('img', { src: context.assetUrl(asset), alt: '' }),
  ]);
}

const shapeOf = ({ width, height }: Decoration): string =>
  `aspect-ratio:${decimal(width)}/${decimal(height)}`;

/** An image at the left, middle or right of its box stays there when the box gives way. */
function across(field: Field, { position: { x }, width }: Decoration): string {
  const { left = 0, right = 0 } = field.box?.padding ?? {};
  const spare = (field.width ?? 0) + frameOf(field).width - width;
  const inFrame = (side: string, gap: number, frame: number): string =>
    `${side}:${withinFrame(gap, frame)};width:${withinFrame(width, frame)}`;
  if (x + width <= left) return inFrame('left', x, left);
  if (x <= spare && spare - x + width <= right) return inFrame('right', spare - x, right);
  const share = `max(0px,(100% - ${decimal(width)}px)*${decimal(x)}/${decimal(spare) || 1})`;
  return `left:${x <= left || x > spare ? px(x) : share};width:min(${px(width)},100%)`;
}

function placeOf(field: Field, { decoration, role, span }: OwnImage): Declaration[] {
  const { position, width, height } = decoration;
  const shrunk = (length: number): string =>
    span && length > LARGEST_ICON
      ? `min(${px(length)},${decimal((100 * length) / span)}cqw)`
      : px(length);
  if (role === 'backdrop') {
    // It grows with words that take more lines than the author's did, and is cut off at the edge.
    return [`inset:${px(position.y)} 0 0 ${px(position.x)}`, `--least:${px(height)}`];
  }
  return [
    `top:${px(position.y)}`,
    span ? `left:${shrunk(position.x)};width:${shrunk(width)}` : across(field, decoration),
    shapeOf(decoration),
  ];
}

/** How an image that was made for a white page stays visible on the dark theme. */
function themeClassOf(field: Field, { decoration, role }: OwnImage): string {
  if (role === 'watermark') return 'inverted';
  const hidesNothing = decoration.layer === 'behind' || field.children.length === 0;
  return hidesNothing && !isIcon(decoration) ? 'on-paper' : 'rimmed';
}

export function renderOwnImage(state: State, field: Field, image: OwnImage): Element {
  const name = !state.ground.painted && themeClassOf(field, image);
  return renderImage(state, image.decoration, placeOf(field, image), name);
}

/** The stage is as large as the picture, so what is placed on it in shares scales with that. */
export function renderStage(
  state: State,
  field: Field,
  picture: ElementContent[],
  overlays: Decoration[],
): Element {
  const { width, height } = contentAreaOf(field);
  const images = overlays.map((overlay) =>
    renderImage(state, overlay, [
      `left:${percent(overlay.position.x, width)};top:${percent(overlay.position.y, height)}`,
      `width:${percent(overlay.width, width)}`,
      shapeOf(overlay),
    ]),
  );
  const look = state.context.styles.classOf([
    `max-width:${px(width)};margin-inline:${ROOM_BESIDE[field.alignX ?? 'start']}`,
  ]);
  return element('div', classes('stage', look), [...picture, ...images]);
}
