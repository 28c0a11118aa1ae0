/** A whole Drawfile as an `svg` element that needs no other file. */

import type { Element } from 'hast';
import { s } from 'hastscript';
import type { Reporter } from '../../../model/diagnostics.ts';
import type { Size } from '../../../model/nodes.ts';
import { grow, UNITS_PER_PIXEL } from '../geometry.ts';
import type { Drawfile } from '../records/objects.ts';
import { fontLibrary } from '../text/fonts.ts';
import { type Canvas, HAIRLINE } from './canvas.ts';
import { toElements } from './markup.ts';
import { drawObject } from './objects.ts';
import { pageOf } from './page.ts';
import { PATH_DEFAULTS } from './paths.ts';

export interface SvgDrawing extends Size {
  tree: Element;
  lines: string[];
}

/** RISC OS sets characters in the order and at the widths that they are stored with. */
const TEXT_RULES =
  'svg{font-kerning:none;font-variant-ligatures:none;text-rendering:geometricPrecision}' +
  'text{unicode-bidi:bidi-override}';

function styleSheet({ classes, spriteClasses, fontClasses }: Canvas, width: number): string {
  // In a thumbnail, lines of a whole pixel would blot out the rest.
  const small = `(max-width:${Math.floor(width / 2)}px)`;
  return [
    classes.has(HAIRLINE) &&
      `.${HAIRLINE}{vector-effect:non-scaling-stroke}@media ${small}{.${HAIRLINE}{stroke-width:.5}}`,
    // Pixels that are large enough to see keep their edges; smaller ones are blended.
    ...[...spriteClasses].map(
      ([name, size]) =>
        `@media (min-width:${Math.floor((0.9 * width) / size)}px){.${name}{image-rendering:pixelated}}`,
    ),
    fontClasses.size > 0 && TEXT_RULES,
    ...[...fontClasses].map(([stack, name]) => `.${name}{font-family:${stack}}`),
  ]
    .filter(Boolean)
    .join('');
}

/** Undefined where nothing in the file shows. */
export function toSvg(file: Drawfile, report: Reporter, encoding?: string): SvgDrawing | undefined {
  const canvas: Canvas = {
    report,
    fontNames: file.fontNames,
    fontNamed: fontLibrary(encoding),
    definitions: [],
    classes: new Set(),
    spriteClasses: new Map(),
    fontClasses: new Map(),
    sprites: new Map(),
    jpegs: new Map(),
    lines: new Set(),
    shapeCount: 0,
    repeatCount: 0,
    dashCost: 0,
  };
  const shapes = file.objects.flatMap((object) => drawObject(canvas, object));
  if (shapes.length === 0) return undefined;

  // Half of a hairline lies outside the box of its path.
  const margin = canvas.classes.has(HAIRLINE) ? UNITS_PER_PIXEL : 0;
  const page = grow(pageOf(file.box, shapes, report), margin);
  const [x, y] = [Math.floor(page.left / UNITS_PER_PIXEL), Math.floor(-page.top / UNITS_PER_PIXEL)];
  const width = Math.max(Math.ceil(page.right / UNITS_PER_PIXEL) - x, 1);
  const height = Math.max(Math.ceil(-page.bottom / UNITS_PER_PIXEL) - y, 1);
  const css = styleSheet(canvas, width);
  const tree = s(
    'svg',
    { width, height, viewBox: `${x} ${y} ${width} ${height}`, ...PATH_DEFAULTS },
    [
      ...(css ? [s('style', {}, css)] : []),
      s('defs', {}, canvas.definitions),
      ...toElements(shapes),
    ],
  );
  return { tree, width, height, lines: [...canvas.lines].filter(Boolean) };
}
