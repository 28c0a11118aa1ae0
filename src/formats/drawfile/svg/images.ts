/** Sprites and JPEG pictures, which the SVG carries inside it. */

import { s } from 'hastscript';
import { Cursor } from '../../../binary/cursor.ts';
import { fingerprint } from '../../../model/assets.ts';
import { cached } from '../../../model/collections.ts';
import type { Size } from '../../../model/nodes.ts';
import { encodePng } from '../../../pictures/png.ts';
import { webImageFormat } from '../../../pictures/web-images.ts';
import {
  type Box,
  compose,
  fitting,
  hasArea,
  type Matrix,
  transformBox,
  UNITS_PER_PIXEL,
  UNITS_PER_POINT,
} from '../geometry.ts';
import type { JpegObject, SpriteObject } from '../records/objects.ts';
import { decodeSprite, spriteName } from '../sprites/decode.ts';
import { type Canvas, define, type Image, type SpriteImage } from './canvas.ts';
import { rectangle, type Shape, transformOf } from './markup.ts';

const UNITS_PER_INCH = 72 * UNITS_PER_POINT;

function defineImage(canvas: Canvas, type: string, bytes: Uint8Array, size: Size): Image {
  const { width, height } = size;
  const href = `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;
  return {
    href: define(canvas, s('image', { width, height, preserveAspectRatio: 'none', href })),
    box: { left: 0, bottom: -height * UNITS_PER_PIXEL, right: width * UNITS_PER_PIXEL, top: 0 },
  };
}

function place({ href, box }: Image, matrix: Matrix): Shape {
  const use = s('use', { href, transform: transformOf(matrix) });
  return { element: use, bounds: transformBox(matrix, box) };
}

/** Shows where a picture that cannot be read belongs. */
function placeholder(box: Box): Shape[] {
  if (!hasArea(box)) return [];
  return [{ element: rectangle(box), paint: { fill: '#888888', fillOpacity: 0.3 }, bounds: box }];
}

function defineSprite(canvas: Canvas, { data, dataOffset }: SpriteObject): SpriteImage {
  const { raster, xDpi, yDpi } = decodeSprite(new Cursor(data, dataOffset), canvas.report);
  const right = (raster.width * UNITS_PER_INCH) / xDpi;
  const top = (raster.height * UNITS_PER_INCH) / yDpi;
  const image = defineImage(canvas, 'image/png', encodePng(raster), raster);
  return { ...image, natural: { left: 0, bottom: 0, right, top } };
}

export function drawSprite(canvas: Canvas, sprite: SpriteObject): Shape[] {
  const { data, box, offset } = sprite;
  const image = cached(canvas.sprites, fingerprint(data), () =>
    canvas.report.attempt(`sprite "${spriteName(data)}"`, () => defineSprite(canvas, sprite), {
      offset,
    }),
  );
  if (!image) return placeholder(box);
  const matrix = sprite.matrix
    ? compose(sprite.matrix, fitting(image.box, image.natural))
    : fitting(image.box, hasArea(box) ? box : image.natural);
  const shape = place(image, matrix);
  // How large a pixel comes out also depends on the zoom, so the stylesheet decides on its edges.
  const pixelSize = Math.min(Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[2], matrix[3]));
  const step = Math.floor(Math.log2(pixelSize) + 0.01);
  if (Number.isFinite(step)) {
    shape.element.properties.className = [`p${step}`];
    canvas.spriteClasses.set(`p${step}`, 2 ** step);
  }
  return [shape];
}

export function drawJpeg(canvas: Canvas, jpeg: JpegObject): Shape[] {
  const { data, width, height, matrix, box, offset } = jpeg;
  if (webImageFormat(data)?.extension !== 'jpg' || width <= 0 || height <= 0) {
    canvas.report.warn('damaged', 'a JPEG object holds no JPEG picture', { offset });
    return placeholder(box);
  }
  const size = {
    width: Math.ceil(width / UNITS_PER_PIXEL),
    height: Math.ceil(height / UNITS_PER_PIXEL),
  };
  const image = cached(canvas.jpegs, fingerprint(data), () =>
    defineImage(canvas, 'image/jpeg', data, size),
  );
  const natural = { left: 0, bottom: 0, right: width, top: height };
  return [place(image, compose(matrix, fitting(image.box, natural)))];
}
