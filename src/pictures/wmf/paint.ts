/** Pens and brushes as the attributes of SVG. */

import type { Rectangle } from '../../model/nodes.ts';
import { type Point, rgb } from '../../model/style.ts';
import { createRaster, type Pixel, pixelsOf, type Raster, TRANSPARENT, WHITE } from '../raster.ts';
import { type Attributes, svgElement } from './canvas.ts';
import { cornersOf, onPixelGrid, pathOfRectangles, short } from './geometry.ts';
import { scaleOf } from './mapping.ts';
import type { Brush } from './object-table.ts';
import { resolveColor } from './objects.ts';
import type { DeviceState, Player } from './player.ts';
import { type BinaryOperation, type Blend, combine } from './raster-operations.ts';
import { COPY, ignoringBrush } from './raster-operations.ts';

export const PenStyle = { none: 5, insideFrame: 6 } as const;

/** In pixels, by pen style: dash, dot, dash-dot and dash-dot-dot. */
const DASHES: Readonly<Record<number, string>> = {
  1: '18 6',
  2: '3 3',
  3: '9 6 3 6',
  4: '9 3 3 3 3 3',
};

const HATCH_SIZE = 8;
/** Horizontal, vertical, the two diagonals, and the two crosses. */
const HATCHES: readonly ((x: number, y: number) => boolean)[] = [
  (_, y) => y === 3,
  (x) => x === 4,
  (x, y) => x === y,
  (x, y) => x + y === 7,
  (x, y) => y === 3 || x === 4,
  (x, y) => x === y || x + y === 7,
];

interface Ink {
  paint: string;
  blend?: Blend | undefined;
}

export function cssColor(color: Pixel): string {
  return rgb(color >> 24, color >> 16, color >> 8);
}

function paintedRaster(width: number, height: number, colorAt: (index: number) => Pixel): Raster {
  const raster = createRaster(width, height);
  const pixels = pixelsOf(raster);
  for (let index = 0; index < width * height; index++) pixels.setInt32(index * 4, colorAt(index));
  return raster;
}

/** A monochrome bitmap is drawn in the colour of the text, on its background. */
export function inTextColors(state: DeviceState, bitmap: Raster): Raster {
  const text = resolveColor(state, state.textColor);
  const background = resolveColor(state, state.backgroundColor);
  const pixels = pixelsOf(bitmap);
  return paintedRaster(bitmap.width, bitmap.height, (index) =>
    pixels.getInt32(index * 4) === WHITE ? background : text,
  );
}

/** What the brush repeats; a single pixel for a solid one. */
export function tileOf({ state, canvas }: Player, brush: Brush): Raster {
  if (brush.style === 'tiled') {
    canvas.spend('picture pixels', brush.tile.width * brush.tile.height);
    return brush.isMonochrome ? inTextColors(state, brush.tile) : brush.tile;
  }
  const color = brush.style === 'none' ? TRANSPARENT : resolveColor(state, brush.color);
  const isOnLine = brush.style === 'hatched' && HATCHES[brush.hatch];
  if (!isOnLine) return paintedRaster(1, 1, () => color);
  const gap = state.isOpaque ? resolveColor(state, state.backgroundColor) : TRANSPARENT;
  return paintedRaster(HATCH_SIZE, HATCH_SIZE, (index) =>
    isOnLine(index % HATCH_SIZE, Math.floor(index / HATCH_SIZE)) ? color : gap,
  );
}

/** Undefined where the brush leaves no mark. */
function inkOf(player: Player, brush: Brush, operation: BinaryOperation): Ink | undefined {
  if (brush.style === 'none') return undefined;
  if (brush.style === 'solid' && operation === COPY) {
    return { paint: cssColor(resolveColor(player.state, brush.color)) };
  }
  const source = tileOf(player, brush);
  const { raster, blend } = combine([{ operation: ignoringBrush(operation), source, brush: 0 }]);
  if (raster.rgba.length > 4) return { paint: player.canvas.tiling(raster), blend };
  const color = pixelsOf(raster).getInt32(0);
  return color === TRANSPARENT ? undefined : { paint: cssColor(color), blend };
}

export function solidBrush(color: number): Brush {
  return { kind: 'brush', style: 'solid', color };
}

/** In pixels: 0 for no pen, and otherwise never less than 1. */
export function penWidth({ pen, mapping }: DeviceState): number {
  if ((pen.style & 0xf) === PenStyle.none) return 0;
  const width = Math.abs(pen.width * scaleOf(mapping).x);
  return width < 1.5 ? 1 : width;
}

function strokeOf(state: DeviceState, paint: string): Attributes {
  const { style } = state.pen;
  const width = penWidth(state);
  // Windows dashes only the thinnest lines.
  const strokeDashArray = width === 1 || state.pen.width <= 1 ? DASHES[style & 0xf] : undefined;
  if (strokeDashArray) return { stroke: paint, strokeDashArray };
  if (width === 1) return { stroke: paint, strokeLineCap: 'square', strokeMiterLimit: 2 };
  return {
    stroke: paint,
    strokeWidth: short(width),
    strokeLineCap: ['round', 'square', 'butt'][(style >> 8) & 3],
    strokeLineJoin: ['round', 'bevel', 'miter'][(style >> 12) & 3],
  };
}

/** Outlines a path with the pen, and fills a closed one with the brush. */
export function drawPath(player: Player, d: string, extremes: Point[], isClosed: boolean): void {
  const { state, canvas } = player;
  const { brush, pen, operation, clip } = state;
  const fill = isClosed ? inkOf(player, brush, operation) : undefined;
  const line = penWidth(state) > 0 ? inkOf(player, solidBrush(pen.color), operation) : undefined;
  const filled = fill && { fill: fill.paint, fillRule: state.isWinding ? undefined : 'evenodd' };
  const stroked = line && { fill: 'none', ...strokeOf(state, line.paint) };
  const draw = (look: Attributes, blend?: Blend): void =>
    canvas.draw(svgElement('path', { d, ...look }), extremes, { clip, blend });
  if (filled && stroked && fill.blend === line.blend) {
    draw({ ...stroked, ...filled }, fill.blend);
    return;
  }
  if (filled) draw(filled, fill.blend);
  if (stroked) draw(stroked, line.blend);
}

/** Fills whole pixels, with no outline. */
export function fillRectangles(
  player: Player,
  rectangles: Rectangle[],
  brush: Brush,
  operation: BinaryOperation,
): void {
  const boxes = rectangles.filter(({ width, height }) => width * height > 0).map(onPixelGrid);
  const ink = boxes.length > 0 && inkOf(player, brush, operation);
  if (!ink) return;
  const path = svgElement('path', { d: pathOfRectangles(boxes), fill: ink.paint });
  player.canvas.draw(path, boxes.flatMap(cornersOf), { clip: player.state.clip, blend: ink.blend });
}
