/** What a field is wherever it stands: its painted box, its anchors and its tooltip. */

import type { Element, ElementContent, Properties } from 'hast';
import type { CentringAnchor, Field, Node } from '../../../model/nodes.ts';
import { inkDeclarations, paintDeclarations, ruleDeclaration } from '../../styles/box.ts';
import { px, ROOM_BESIDE, sides, type Declaration } from '../../styles/css.ts';
import { groundInside, PICTURE_GROUND, type Ground } from '../../styles/ground.ts';
import { classes, element, text } from '../element.ts';
import { isInteractive, linkElement, linkToFile } from '../links.ts';
import { renderAll, type State } from '../state.ts';
import { frameOf, hasWords } from './geometry.ts';
import type { ImagePlan, Role } from './image-plan.ts';
import { renderOwnImage, renderStage, withinFrame } from './images.ts';

const THICKEST_RULE = 8;

/** Text over a picture cannot follow the theme: it would be light on a picture made for white. */
function groundOf({ box }: Field, role: Role | undefined, outside: Ground): Ground {
  const inside = groundInside(box, outside);
  return role === 'backdrop' || (role === 'underlay' && !inside.painted) ? PICTURE_GROUND : inside;
}

function isRule({ children, width = Infinity, minHeight = Infinity }: Field): boolean {
  return children.length === 0 && Math.min(width, minHeight) <= THICKEST_RULE;
}

/** Whether all text brings its own line spacing, to which the site's must then add nothing. */
function isLeaded(node: Node): boolean {
  if (node.type === 'text') return !!node.style?.lineHeight;
  if (node.type === 'break' || node.type === 'tab') return true;
  return 'children' in node && node.children.length > 0 && node.children.every(isLeaded);
}

/** Padding gives way on a narrow screen, but less so where it keeps the words off an image. */
function paddingOf({ box: { padding } = {}, decoration }: Field): Declaration {
  if (!padding) return undefined;
  const { top, right, bottom, left } = padding;
  const firm = (length: number): string => withinFrame(length, length);
  return `padding:${decoration ? `${px(top)} ${firm(right)} ${px(bottom)} ${firm(left)}` : sides(padding)}`;
}

function faceDeclarations(node: Field, outside: Ground, inside: Ground): Declaration[] {
  const { box = {}, width, roomWidth, minHeight, alignX = 'start', alignY, hoverShift } = node;
  const frame = frameOf(node);
  return [
    paddingOf(node),
    !!minHeight && `min-height:${px(minHeight + frame.height)}`,
    !!roomWidth &&
      !!width &&
      `max-width:${px(width + frame.width)};margin-inline:${ROOM_BESIDE[alignX]}`,
    // Words have the alignment of their paragraphs.
    !hasWords(node) && `text-align:${alignX}`,
    alignY && `justify-content:${alignY}`,
    hoverShift && `--shift:${px(hoverShift.x)} ${px(hoverShift.y)}`,
    inside === PICTURE_GROUND && !outside.painted && 'background-color:#fff',
    ...paintDeclarations(box, outside),
    isRule(node) && ruleDeclaration(box, outside),
    ...(inside === outside ? [] : inkDeclarations(inside)),
  ];
}

function renderAnchor({ id, across, down }: CentringAnchor): Element {
  return element('span', { id, ...classes('centring', across && 'across', down && 'down') });
}

function renderContent(state: State, node: Field, plan: ImagePlan): ElementContent[] {
  const content = renderAll(state, node.children);
  const [own, overlays] = [plan.own.get(node), plan.overlays.get(node)];
  if (overlays) content.unshift(renderStage(state, node, content.splice(0, 1), overlays));
  if (own) content.push(renderOwnImage(state, node, own));
  return [...content, ...(node.centringAnchors ?? []).map(renderAnchor)];
}

/** The painted box. Where its content takes clicks itself, the field's link lies under that. */
function renderFace(state: State, node: Field, plan: ImagePlan, more: Declaration[]): Element {
  const { styles, resolve } = state.context;
  const ground = groundOf(node, plan.own.get(node)?.role, state.ground);
  const className = [
    'face',
    isLeaded(node) && 'leaded',
    styles.classOf([...faceDeclarations(node, state.ground, ground), ...more]),
  ];
  const children = renderContent(
    { ...state, ground, designed: true, looks: new Map() },
    node,
    plan,
  );
  const link = node.download
    ? linkToFile(state, node.download)
    : node.target && resolve(node.target);
  if (!link) return element('div', classes(...className), children);
  if (!node.children.some(isInteractive)) {
    const name = hasWords(node) ? undefined : '';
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

/** The element that gives a field its place in a row or a table. */
export interface Holder {
  tagName: string;
  properties: Properties;
  /** What the place asks of the face. */
  face?: Declaration[];
}

export function renderField(state: State, node: Field, plan: ImagePlan, holder: Holder): Element {
  const face = renderFace(state, node, plan, holder.face ?? []);
  const id = node.centringAnchors?.some((anchor) => anchor.id === node.id) ? undefined : node.id;
  return element(holder.tagName, { id, ...holder.properties }, [
    face,
    ...(node.tooltip ? addTooltip(state, face, node.tooltip) : []),
  ]);
}
