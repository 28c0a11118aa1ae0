import type { Element, ElementContent } from 'hast';
import type { Decoration, Field } from '../../../model/nodes.ts';
import { textOf } from '../../../model/text.ts';
import { inkDeclarations, paintDeclarations, shadowValue } from '../../styles/box.ts';
import { decimal, px, sides, yielding, type Declaration } from '../../styles/css.ts';
import { groundInside, PICTURE_GROUND, type Ground } from '../../styles/ground.ts';
import { renderBlocks } from '../blocks.ts';
import { classes, element, text } from '../element.ts';
import { isInteractive, linkElement } from '../links.ts';
import { renderAll, type Handler, type State } from '../state.ts';

const ROOM_BESIDE = { start: '0 auto', center: 'auto', end: 'auto 0' };

export const row: Handler<'row'> = (state, node) =>
  element('div', classes('row'), renderAll(state, node.children));

/** A picture at the left, middle or right of its box stays there when the box gives way. */
function leftOf({ position: { x }, width }: Decoration, field: Field): string {
  const spare = (field.width ?? 0) + frameWidthOf(field) - width;
  if (!field.width || x <= 0 || x > spare) return px(x);
  return `max(0px,(100% - ${decimal(width)}px)*${decimal(x)}/${decimal(spare) || 1})`;
}

function renderDecoration(state: State, decoration: Decoration, field: Field): Element {
  const { position, width, height, frames } = decoration;
  const shadow = shadowValue(decoration.shadow);
  const count = Math.max(Math.round(decimal(frames?.count ?? 1)), 1);
  const timing = `${decimal(frames?.duration ?? 0)}ms steps(${count}) ${decimal(frames?.delay ?? 0)}ms`;
  const look = state.context.styles.classOf([
    `left:${leftOf(decoration, field)};top:${px(position.y)};width:${px(width)};height:${px(height)}`,
    shadow && `filter:drop-shadow(${shadow})`,
    count > 1 && `--frames:${count}`,
    count > 1 && !!frames?.duration && `--play:frames ${timing} infinite`,
  ]);
  return element('span', classes('decoration', decoration.layer, look), [
    element('img', { src: state.context.assetUrl(decoration.asset), alt: '' }),
  ]);
}

/** Text over a picture cannot follow the theme: it would be light on a picture made for white. */
function groundOf(node: Field, outside: Ground): Ground {
  const { box, decoration, width = Infinity, minHeight = 0 } = node;
  const inside = groundInside(box, outside);
  if (decoration?.layer !== 'behind' || !textOf(node).trim()) return inside;
  const isCovered = decoration.width >= width && decoration.height >= minHeight;
  return isCovered || !inside.painted ? PICTURE_GROUND : inside;
}

function frameWidthOf({ box }: Field): number {
  return (box?.padding?.left ?? 0) + (box?.padding?.right ?? 0) + (box?.borderColor ? 2 : 0);
}

/** The field's place in its row. */
function placeDeclarations(node: Field): Declaration[] {
  const { box: { margin } = {}, roomWidth = node.width, stretch, alignY } = node;
  return [
    // Rows mirror in a right-to-left edition, and the gaps between their fields with them.
    margin && `margin-block:${px(margin.top)} ${px(margin.bottom)}`,
    margin && `margin-inline:${yielding(margin.left)} ${yielding(margin.right)}`,
    !!roomWidth && `flex-basis:${px(roomWidth + frameWidthOf(node))}`,
    stretch && 'flex-grow:1',
    alignY && `align-self:${alignY}`,
  ];
}

function faceDeclarations(node: Field, outside: Ground, inside: Ground): Declaration[] {
  const { box = {}, width, roomWidth, minHeight, alignX = 'start', alignY, hoverShift } = node;
  const frame = (box.padding?.top ?? 0) + (box.padding?.bottom ?? 0);
  return [
    box.padding && `padding:${sides(box.padding)}`,
    !!minHeight && `min-height:${px(minHeight + frame)}`,
    !!roomWidth &&
      !!width &&
      `max-width:${px(width + frameWidthOf(node))};margin-inline:${ROOM_BESIDE[alignX]}`,
    // Words have the alignment of their paragraphs.
    !textOf(node).trim() && `text-align:${alignX}`,
    alignY && `justify-content:${alignY}`,
    hoverShift && `--shift:${px(hoverShift.x)} ${px(hoverShift.y)}`,
    inside === PICTURE_GROUND && !outside.painted && 'background-color:#fff',
    ...paintDeclarations(box),
    ...(inside === outside ? [] : inkDeclarations(inside)),
  ];
}

/** The painted box. Where its content takes clicks itself, the field's link lies under that. */
function renderFace(state: State, node: Field): Element {
  const { styles, resolve } = state.context;
  const ground = groundOf(node, state.ground);
  const className = ['face', styles.classOf(faceDeclarations(node, state.ground, ground))];
  const children = renderBlocks(
    { ...state, ground, designed: true, looks: new Map() },
    node.children,
  );
  if (node.decoration) children.push(renderDecoration(state, node.decoration, node));
  if (!node.target) return element('div', classes(...className), children);
  const link = resolve(node.target);
  if (!node.children.some(isInteractive)) {
    const name = textOf(node).trim() ? undefined : '';
    return linkElement(state, link, children, { className, name, otherwise: 'div' });
  }
  const underlay = linkElement(state, link, [], { className: ['underlay'], name: '' });
  return element('div', classes(...className), [underlay, ...children]);
}

/** A tap on a link follows it, so a linked field has a mark to tap for its tooltip. */
function addTooltip(state: State, face: Element, tooltip: string): ElementContent[] {
  const id = state.nextId();
  const tip = element('span', { id, role: 'tooltip' }, [text(tooltip)]);
  face.properties.ariaDescribedBy = [id];
  if (face.tagName !== 'a') {
    face.properties.tabIndex = 0;
    return [tip];
  }
  const mark = element('button', {
    type: 'button',
    ...classes('tooltip-mark'),
    ariaLabel: state.context.strings.moreInformation,
    ariaDescribedBy: [id],
  });
  return [mark, tip];
}

export const field: Handler<'field'> = (state, node) => {
  const face = renderFace(state, node);
  const place = state.context.styles.classOf(placeDeclarations(node));
  return element('div', { id: node.id, ...classes('field', place) }, [
    face,
    ...(node.tooltip ? addTooltip(state, face, node.tooltip) : []),
  ]);
};
