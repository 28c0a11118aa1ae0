/** Field images. Each keeps its shape, whatever becomes of its field. */

import type { Element, ElementContent } from 'hast';
import type { Decoration, Field } from '../../../model/nodes.ts';
import { shadowValue } from '../../styles/box.ts';
import { decimal, percent, px, ROOM_BESIDE, type Declaration } from '../../styles/css.ts';
import { classes, element, type ClassName } from '../element.ts';
import type { State } from '../state.ts';
import { contentAreaOf, frameOf } from './geometry.ts';
import { isIcon, LARGEST_ICON, type OwnImage } from './image-plan.ts';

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
function leftIn(field: Field, { position: { x }, width }: Decoration): string {
  const spare = (field.width ?? 0) + frameOf(field).width - width;
  if (x <= (field.box?.padding?.left ?? 0) || x > spare) return px(x);
  return `max(0px,(100% - ${decimal(width)}px)*${decimal(x)}/${decimal(spare) || 1})`;
}

function placeOf(field: Field, { decoration, role, span }: OwnImage): Declaration[] {
  const { position, width, height } = decoration;
  const shrunk = (length: number): string =>
    span && length > LARGEST_ICON
      ? `min(${px(length)},${decimal((100 * length) / span)}cqw)`
      : px(length);
  const top = `top:${px(position.y)}`;
  if (role === 'backdrop') {
    // It grows with words that take more lines than the author's did, and is cut off at the edge.
    return [`inset:${px(position.y)} 0 0 ${px(position.x)}`, `--least:${px(height)}`];
  }
  return [
    span
      ? `left:${shrunk(position.x)};${top};width:${shrunk(width)}`
      : `left:${leftIn(field, decoration)};${top};width:min(${px(width)},100%)`,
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
