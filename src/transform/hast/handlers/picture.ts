import type { Element } from 'hast';
import type { Hotspot, Picture, Rectangle, Size } from '../../../model/nodes.ts';
import type { Point } from '../../../model/style.ts';
import type { ResolvedLink } from '../../../model/targets.ts';
import { isIllustration } from '../../inlines.ts';
import { percent, px } from '../../styles/css.ts';
import { LARGEST_GLYPH, TALLEST_ICON } from '../../thresholds.ts';
import { classes, element, type ClassName } from '../element.ts';
import { linkElement } from '../links.ts';
import type { Handler, State } from '../state.ts';

function placeIn(whole: Size, { x, y, width, height }: Rectangle): string {
  return (
    `left:${percent(x, whole.width)};top:${percent(y, whole.height)};` +
    `width:${percent(width, whole.width)};height:${percent(height, whole.height)}`
  );
}

/** The picture alone, with no link of its own. */
export function image(state: State, node: Picture, ...names: ClassName[]): Element {
  const { width, height, crop } = node;
  const isGlyph = width <= LARGEST_GLYPH && height <= LARGEST_GLYPH;

  const img = element('img', {
    src: state.context.assetUrl(node.asset),
    alt: node.alt ?? (isGlyph ? '' : state.context.strings.picture),
    width: Math.max(Math.round(width), 1),
    height: Math.max(Math.round(height), 1),
    ...(isIllustration(node) && { loading: 'lazy' }),
    ...(!crop && classes(isGlyph && !state.designed && 'glyph', ...names)),
  });
  if (!crop) return img;
  img.properties.style = placeIn(crop, { ...crop.of, x: -crop.x, y: -crop.y });
  const style = `width:${px(width)};aspect-ratio:${img.properties.width}/${img.properties.height}`;
  return element('span', { ...classes('crop', ...names), style }, [img]);
}

/** By its width the stylesheet knows whether text has room beside it. */
function floatClasses({ context, designed }: State, { float, width }: Picture): ClassName[] {
  if (!float) return [];
  const isWide = width > TALLEST_ICON && !designed;
  return [`float-${float}`, isWide && context.styles.classOf([`--float-width:${px(width)}`])];
}

function clip({ x, y, width, height }: Rectangle, whole: Size): Rectangle {
  const left = Math.min(Math.max(x, 0), whole.width);
  const top = Math.min(Math.max(y, 0), whole.height);
  const right = Math.max(Math.min(x + width, whole.width), left);
  const bottom = Math.max(Math.min(y + height, whole.height), top);
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** A click outside the shape goes to whatever lies under it. */
function clipPathOf(spot: Rectangle & Pick<Hotspot, 'shape'>, shown: Rectangle): string {
  const { shape } = spot;
  if (!shape) return '';
  const point = ({ x, y }: Point): string =>
    `${percent(x - shown.x, shown.width)} ${percent(y - shown.y, shown.height)}`;
  if (shape !== 'ellipse') return `;clip-path:polygon(${shape.map(point).join()})`;
  const [across, down] = [spot.width / 2, spot.height / 2];
  const radii = `${percent(across, shown.width)} ${percent(down, shown.height)}`;
  return `;clip-path:ellipse(${radii} at ${point({ x: spot.x + across, y: spot.y + down })})`;
}

/** `around` is the link that the whole picture stands in. */
export function imageMap(state: State, node: Picture, around?: ResolvedLink): Element {
  const area = (to: ResolvedLink, place: Rectangle, name = ''): Element => {
    const spot = linkElement(state, to, [], { className: ['hotspot'], name });
    const shown = clip(place, node);
    // The smaller a hotspot, the higher it lies, so that none hides another.
    const share = (shown.width * shown.height) / (node.width * node.height) || 0;
    spot.properties.style = `${placeIn(node, shown)};z-index:${Math.round(999 * (1 - Math.sqrt(share)))}${clipPathOf(place, shown)}`;
    return spot;
  };
  return element('span', classes('image-map', ...floatClasses(state, node)), [
    image(state, node),
    ...(around ? [area(around, { x: 0, y: 0, width: node.width, height: node.height })] : []),
    ...(node.hotspots ?? []).map((spot) =>
      area(state.context.resolve(spot.target), spot, spot.name),
    ),
  ]);
}

export const picture: Handler<'picture'> = (state, node) => {
  if (node.hotspots?.length) return imageMap(state, node);
  const { assetUrl, strings } = state.context;
  if (node.plays) {
    const properties = { href: assetUrl(node.plays), dataPlay: '', title: strings.play };
    const poster = image(state, { ...node, alt: node.alt || strings.play });
    return element('a', { ...properties, ...classes('gif-player') }, [poster]);
  }
  if (!node.enlarged) return image(state, node, ...floatClasses(state, node));
  return element(
    'a',
    {
      href: assetUrl(node.enlarged),
      dataEnlarge: '',
      title: strings.enlarge,
      ...classes(...floatClasses(state, node)),
    },
    [image(state, { ...node, alt: node.alt || strings.enlarge })],
  );
};
