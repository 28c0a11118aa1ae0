import type { Element } from 'hast';
import type { Hotspot, Picture, Rectangle, Size } from '../../model/nodes.ts';
import type { Point } from '../../model/style.ts';
import {
  attributeOf,
  type Content,
  type Handler,
  isElement,
  type State,
  textIn,
} from '../state.ts';
import { linkTo, targetOf } from './links.ts';

function lengthOf(element: Element, name: string): number | undefined {
  const written = attributeOf(element, name) ?? '';
  return /^\s*[\d.]+(px)?\s*$/.test(written) ? parseFloat(written) || undefined : undefined;
}

/** Where only one side is given, the other keeps the proportions. */
function sizeOf(element: Element, own: Size): Size {
  const [width, height] = [lengthOf(element, 'width'), lengthOf(element, 'height')];
  const scale = width ? width / own.width : height ? height / own.height : 1;
  return { width: width ?? (own.width * scale || 1), height: height ?? (own.height * scale || 1) };
}

function boundsOf(points: Point[]): Rectangle {
  const edge = (pick: (a: number, b: number) => number, axis: keyof Point): number =>
    points.map((point) => point[axis]).reduce((a, b) => pick(a, b));
  const [x, y] = [edge(Math.min, 'x'), edge(Math.min, 'y')];
  return { x, y, width: edge(Math.max, 'x') - x, height: edge(Math.max, 'y') - y };
}

function regionOf(area: Element, whole: Size): Rectangle & Pick<Hotspot, 'shape'> {
  const kind = attributeOf(area, 'shape')?.toLowerCase() ?? 'rect';
  const numbers = (attributeOf(area, 'coords')?.match(/-?\d+(\.\d+)?/g) ?? []).map(Number);
  const [x = 0, y = 0, radius] = numbers;
  if (kind.startsWith('circ') && radius) {
    return {
      x: x - radius,
      y: y - radius,
      width: 2 * radius,
      height: 2 * radius,
      shape: 'ellipse',
    };
  }
  const points = numbers.flatMap((y, at) => (at % 2 ? { x: numbers[at - 1] ?? 0, y } : []));
  if (kind.startsWith('poly') && points.length > 2) return { ...boundsOf(points), shape: points };
  const isRectangle = kind !== 'default' && points.length > 1;
  return isRectangle ? boundsOf(points.slice(0, 2)) : { x: 0, y: 0, ...whole };
}

function areasOf({ document }: State, image: Element): Element[] {
  const name = attributeOf(image, 'useMap')?.replace(/^.*#/s, '').toLowerCase();
  const map = name === undefined ? undefined : document.imageMaps.get(name);
  return map?.children.filter(isElement).filter(({ tagName }) => tagName === 'area') ?? [];
}

/** A picture from another host is never loaded, but linked to. */
function standIn(state: State, src: string, element: Element): Content[] {
  const name = attributeOf(element, 'alt')?.trim() || src.replace(/^.*[\\/]|^data:.*/s, '');
  const to = /^https?:/i.test(src) ? targetOf(state, src, element) : undefined;
  if (to) return linkTo(state, to, [textIn(state, name || src)]);
  return name ? [{ type: 'placeholder', name }] : [];
}

export const picture: Handler = (state, element) => {
  const src = attributeOf(element, 'src') ?? '';
  const found = state.document.options.pictureOf?.(src, element);
  const size = found?.type === 'picture' ? sizeOf(element, found) : undefined;
  const hotspots: Hotspot[] = [];
  /** The links of a map that no picture can carry. */
  const after: Content[] = [];
  for (const area of areasOf(state, element)) {
    const href = attributeOf(area, 'href');
    const target = href && targetOf(state, href, area);
    const name = attributeOf(area, 'alt') || attributeOf(area, 'title');
    if (!target) continue;
    if (size && !('type' in target))
      hotspots.push({ ...regionOf(area, size), target, ...(name && { name }) });
    else
      after.push(textIn(state, ' '), ...linkTo(state, target, name ? [textIn(state, name)] : []));
  }
  if (found?.type !== 'picture')
    return [...(found ? [found] : standIn(state, src, element)), ...after];

  const [alt, float] = [attributeOf(element, 'alt'), attributeOf(element, 'align')?.toLowerCase()];
  const node: Picture = {
    ...found,
    ...size,
    ...(alt !== undefined && { alt }),
    ...((float === 'left' || float === 'right') && { float }),
    ...(hotspots.length > 0 && { hotspots }),
  };
  return [node, ...after];
};
