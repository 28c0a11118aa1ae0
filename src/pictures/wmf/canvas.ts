/** Gathers what a metafile draws, in pixels, as the elements of an SVG picture. */

import type { Element, ElementContent } from 'hast';
import { cached } from '../../model/collections.ts';
import { checkLimit } from '../../model/limits.ts';
import type { Rectangle, Size } from '../../model/nodes.ts';
import type { Point } from '../../model/style.ts';
import { encodePng } from '../png.ts';
import type { Raster } from '../raster.ts';
import { between, cornersOf, pathOfRectangles } from './geometry.ts';
import { type Blend, combine, type Step } from './raster-operations.ts';

type Clip = readonly Rectangle[] | undefined;

interface Placing {
  clip: Clip;
  blend?: Blend | undefined;
}

/** Bitmaps drawn on one another, such as a mask and its image. */
interface BitmapStack {
  steps: [Step, ...Step[]];
  box: Rectangle;
  clip: Clip;
}

/** By hast's names for them. One that is undefined is left out. */
export type Attributes = Record<string, string | number | undefined>;

export function svgElement(
  tagName: string,
  attributes: Attributes,
  children: ElementContent[] = [],
): Element {
  const properties: Element['properties'] = {};
  for (const [name, value] of Object.entries(attributes)) properties[name] = value?.toString();
  return { type: 'element', tagName, properties, children };
}

function imageOf(raster: Raster, box: Rectangle): Element {
  const isEnlarged = box.width >= 2 * raster.width && box.height >= 2 * raster.height;
  return svgElement('image', {
    ...box,
    preserveAspectRatio: 'none',
    ...(isEnlarged && { style: 'image-rendering:pixelated' }),
    href: `data:image/png;base64,${Buffer.from(encodePng(raster)).toString('base64')}`,
  });
}

function isSameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

export class Canvas {
  readonly size: Size;
  readonly #marks: ((Placing & { element: Element }) | BitmapStack)[] = [];
  readonly #definitions = new Map<string, Element>();
  readonly #spent = { 'picture pixels': 0, 'repeat count': 0 };
  readonly #least = { x: Infinity, y: Infinity };
  readonly #greatest = { x: -Infinity, y: -Infinity };

  constructor(size: Size) {
    this.size = size;
  }

  get isBlank(): boolean {
    return this.#marks.length === 0;
  }

  /** The box around everything that was drawn. */
  get bounds(): Rectangle | undefined {
    return this.isBlank ? undefined : between(this.#least, this.#greatest);
  }

  /** A small record can call for much work, so the limits hold for all of a metafile together. */
  spend(limit: 'picture pixels' | 'repeat count', amount: number): void {
    checkLimit(limit, this.#spent[limit] + amount);
    this.#spent[limit] += Math.max(amount, 0);
  }

  /** `extremes` are points that the element lies between. */
  draw(element: Element, extremes: readonly Point[], placing: Placing): void {
    this.#cover(extremes, placing.clip);
    this.#marks.push({ element, ...placing });
  }

  drawBitmap(step: Step, box: Rectangle, clip: Clip): void {
    this.#cover(cornersOf(box), clip);
    const last = this.#marks.at(-1);
    const liesOnLast =
      last &&
      'steps' in last &&
      last.clip === clip &&
      last.box.x === box.x &&
      last.box.y === box.y &&
      isSameSize(last.box, box) &&
      isSameSize(last.steps[0].source, step.source);
    if (liesOnLast) last.steps.push(step);
    else this.#marks.push({ steps: [step], box, clip });
  }

  /** A paint that repeats the tile, pixel for pixel. */
  tiling(tile: Raster): string {
    const { width, height, rgba } = tile;
    return this.#define(`${width} ${Buffer.from(rgba).toString('latin1')}`, (id) =>
      svgElement('pattern', { id, width, height, patternUnits: 'userSpaceOnUse' }, [
        imageOf(tile, { x: 0, y: 0, width, height }),
      ]),
    );
  }

  /** The picture as a raster, where it is only a bitmap that fills its frame. */
  toRaster(): Raster | undefined {
    const [mark] = this.#marks;
    if (this.#marks.length > 1 || !mark || !('steps' in mark) || mark.clip) return undefined;
    const { x, y, width, height } = mark.box;
    const gaps = [x, y, x + width - this.size.width, y + height - this.size.height];
    if (gaps.some((gap) => Math.abs(gap) > 1)) return undefined;
    const { raster, blend } = combine(mark.steps);
    return blend && blend !== 'multiply' ? undefined : raster;
  }

  toSvg(): Element {
    const { width, height } = this.size;
    const marks = this.#marks.map((mark) => {
      if (!('steps' in mark)) return mark;
      const { raster, blend } = combine(mark.steps);
      return { element: imageOf(raster, mark.box), clip: mark.clip, blend };
    });
    const children: Element[] = [];
    // A blend needs something to blend with: the page that the picture was drawn for.
    if (marks.some(({ blend }) => blend)) {
      children.push(svgElement('rect', { width, height, fill: '#fff' }));
    }
    let parent = children as ElementContent[];
    for (const [index, { element, clip, blend }] of marks.entries()) {
      const previous = marks[index - 1];
      if (blend || previous?.blend || clip !== previous?.clip) {
        const group = clip || blend ? this.#group({ clip, blend }) : undefined;
        if (group) children.push(group);
        parent = group?.children ?? children;
      }
      parent.push(element);
    }
    return svgElement('svg', { width, height, viewBox: `0 0 ${width} ${height}` }, [
      svgElement('defs', {}, [...this.#definitions.values()]),
      ...children,
    ]);
  }

  #group({ clip, blend }: Placing): Element {
    // A path has to draw something, even to clip everything away.
    const d = clip && (pathOfRectangles(clip) || 'M0 0Z');
    const clipPath =
      d && this.#define(d, (id) => svgElement('clipPath', { id }, [svgElement('path', { d })]));
    return svgElement('g', { clipPath, style: blend && `mix-blend-mode:${blend}` });
  }

  #define(key: string, make: (id: string) => Element): string {
    const definition = cached(this.#definitions, key, () => make(`d${this.#definitions.size}`));
    return `url(#${String(definition.properties.id)})`;
  }

  #cover(points: readonly Point[], clip: Clip): void {
    if (clip && clip !== this.#marks.at(-1)?.clip) this.spend('repeat count', clip.length - 1);
    for (const point of points) {
      for (const axis of ['x', 'y'] as const) {
        this.#least[axis] = Math.min(this.#least[axis], point[axis]);
        this.#greatest[axis] = Math.max(this.#greatest[axis], point[axis]);
      }
    }
  }
}
