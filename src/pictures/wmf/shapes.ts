/** Lines, polygons, boxes, arcs and regions. */

import type { Cursor } from '../../binary/cursor.ts';
import type { Rectangle, Size } from '../../model/nodes.ts';
import type { Point } from '../../model/style.ts';
import { readBox, regionInPixels } from './clipping.ts';
import { cornersOf, pair, pathOfRectangles, pathThrough } from './geometry.ts';
import { readListedPoint, readPoint } from './geometry.ts';
import { scaleOf, toPixels } from './mapping.ts';
import type { Brush } from './object-table.ts';
import { drawPath, fillRectangles, PenStyle, penWidth, solidBrush } from './paint.ts';
import type { Handlers, Player } from './player.ts';

const INVERT = 0b0101;
/** In pixels. A shorter stretch is taken for a part of a curve. */
const SHORTEST_RULE = 2;

function isSamePoint(a: Point | undefined, b: Point | undefined): boolean {
  return a?.x === b?.x && a?.y === b?.y;
}

/** Moves thin level and upright lines to the middle of a pixel, where they are sharp. */
function sharpen(points: Point[], isClosed: boolean, size: Size): Point[] {
  // A line along the far edge of the picture would otherwise fall just outside it.
  const middle = (value: number, end: number): number =>
    (Math.floor(value + 0.01) === end ? end - 1 : Math.floor(value + 0.01)) + 0.5;
  const corners = points.filter((point, index) => !isSamePoint(point, points[index - 1]));
  if (isClosed && isSamePoint(corners[0], corners.at(-1))) corners.pop();
  return corners.map((point, index) => {
    const neighbours = isClosed
      ? [corners.at(index - 1), corners[(index + 1) % corners.length]]
      : [corners[index - 1], corners[index + 1]];
    const endsRule = (across: keyof Point, along: keyof Point): boolean =>
      neighbours.some(
        (other) =>
          other?.[across] === point[across] &&
          Math.abs(other[along] - point[along]) >= SHORTEST_RULE,
      );
    return {
      x: endsRule('x', 'y') ? middle(point.x, size.width) : point.x,
      y: endsRule('y', 'x') ? middle(point.y, size.height) : point.y,
    };
  });
}

/** The figures are in pixels. */
function drawFigures(player: Player, figures: Point[][], isClosed: boolean): void {
  const isThin = penWidth(player.state) === 1;
  const drawn = figures
    .map((points) => (isThin ? sharpen(points, isClosed, player.canvas.size) : points))
    .filter((points) => points.length > 1);
  if (drawn.length === 0) return;
  const d = drawn.map((points) => pathThrough(points, isClosed)).join('');
  drawPath(player, d, drawn.flat(), isClosed);
}

function readPoints({ state }: Player, record: Cursor, count: number): Point[] {
  record.need(count * 4);
  return Array.from({ length: count }, () => toPixels(state.mapping, readListedPoint(record)));
}

/** The middle of the outline of a shape that is given by the box around it. */
function readOutlineBox(player: Player, record: Cursor): Rectangle {
  const { x, y, width, height } = readBox(player, record);
  const { state } = player;
  const pen = penWidth(state);
  if (pen > 1 && (state.pen.style & 0xf) === PenStyle.insideFrame) {
    const inset = Math.min(pen, width, height);
    return { x: x + inset / 2, y: y + inset / 2, width: width - inset, height: height - inset };
  }
  // The right and bottom edges are not part of the box.
  const edge = pen === 1 ? Math.min(1, Math.abs(scaleOf(state.mapping).x), width, height) : 0;
  return { x, y, width: width - edge, height: height - edge };
}

function drawRoundedBox(player: Player, box: Rectangle, corner: Size): void {
  const corners = cornersOf(box);
  const isThin = penWidth(player.state) === 1;
  const [start = box, , end = start] = isThin
    ? sharpen(corners, true, player.canvas.size)
    : corners;
  const rx = Math.min(corner.width, end.x - start.x) / 2;
  const ry = Math.min(corner.height, end.y - start.y) / 2;
  if (rx <= 0 || ry <= 0) {
    drawPath(player, pathOfRectangles([box]), corners, true);
    return;
  }
  const arcTo = (x: number, y: number): string =>
    `A${pair({ x: rx, y: ry })} 0 0 1 ${pair({ x, y })}`;
  const d =
    `M${pair({ x: start.x, y: start.y + ry })}${arcTo(start.x + rx, start.y)}` +
    `L${pair({ x: end.x - rx, y: start.y })}${arcTo(end.x, start.y + ry)}` +
    `L${pair({ x: end.x, y: end.y - ry })}${arcTo(end.x - rx, end.y)}` +
    `L${pair({ x: start.x + rx, y: end.y })}${arcTo(start.x, end.y - ry)}Z`;
  drawPath(player, d, corners, true);
}

/** Anticlockwise on the screen, between the rays from the centre through two points. */
function arc(closing: 'open' | 'chord' | 'pie'): Handlers[number] {
  return (player, record) => {
    const endRay = toPixels(player.state.mapping, readPoint(record));
    const startRay = toPixels(player.state.mapping, readPoint(record));
    const whole = readBox(player, record);
    const radius = { x: whole.width / 2, y: whole.height / 2 };
    const centre = { x: whole.x + radius.x, y: whole.y + radius.y };
    const angleOf = ({ x, y }: Point): number =>
      Math.atan2((centre.y - y) * radius.x, (x - centre.x) * radius.y);
    const at = (angle: number): string =>
      pair({ x: centre.x + radius.x * Math.cos(angle), y: centre.y - radius.y * Math.sin(angle) });
    const start = angleOf(startRay);
    const turn = 2 * Math.PI;
    const sweep = (angleOf(endRay) - start + turn) % turn || turn;
    // In quarters, since SVG cannot tell which way a half or a whole ellipse goes.
    const quarters = [1, 2, 3, 4].map(
      (quarter) => `A${pair(radius)} 0 0 0 ${at(start + (sweep * quarter) / 4)}`,
    );
    const end = { open: '', chord: 'Z', pie: `L${pair(centre)}Z` }[closing];
    const d = `M${at(start)}${quarters.join('')}${end}`;
    drawPath(player, d, cornersOf(whole), closing !== 'open');
  };
}

function readRegion(player: Player, record: Cursor): Rectangle[] {
  const region = player.objects.get(record.u16());
  return region?.kind === 'region' ? regionInPixels(player, region.rectangles) : [];
}

function readBrush({ objects }: Player, record: Cursor): Brush {
  const brush = objects.get(record.u16());
  return brush?.kind === 'brush' ? brush : { kind: 'brush', style: 'none' };
}

/** The four sides of a box, inside it. */
function frameOf(box: Rectangle, thickness: Point): Rectangle[] {
  return [
    { ...box, height: thickness.y },
    { ...box, width: thickness.x },
    { ...box, y: box.y + box.height - thickness.y, height: thickness.y },
    { ...box, x: box.x + box.width - thickness.x, width: thickness.x },
  ];
}

export const shapeRecords: Handlers = {
  0x0214: function moveTo({ state }, record) {
    state.position = readPoint(record);
  },
  0x0213: function lineTo(player, record) {
    const { state } = player;
    const from = toPixels(state.mapping, state.position);
    state.position = readPoint(record);
    drawFigures(player, [[from, toPixels(state.mapping, state.position)]], false);
  },
  0x0324: function polygon(player, record) {
    drawFigures(player, [readPoints(player, record, record.u16())], true);
  },
  0x0325: function polyline(player, record) {
    drawFigures(player, [readPoints(player, record, record.u16())], false);
  },
  0x0538: function polyPolygon(player, record) {
    const counts = Array.from({ length: record.u16() }, () => record.u16());
    const figures = counts.map((count) => readPoints(player, record, count));
    drawFigures(player, figures, true);
  },
  0x041b: function rectangle(player, record) {
    drawFigures(player, [cornersOf(readOutlineBox(player, record))], true);
  },
  0x0418: function ellipse(player, record) {
    drawRoundedBox(player, readOutlineBox(player, record), { width: Infinity, height: Infinity });
  },
  0x061c: function roundedRectangle(player, record) {
    const { x, y } = readPoint(record);
    const scale = scaleOf(player.state.mapping);
    const corner = { width: Math.abs(x * scale.x), height: Math.abs(y * scale.y) };
    drawRoundedBox(player, readOutlineBox(player, record), corner);
  },
  0x0817: arc('open'),
  0x081a: arc('pie'),
  0x0830: arc('chord'),
  0x041f: function setPixel(player, record) {
    const brush = solidBrush(record.u32());
    const place = toPixels(player.state.mapping, readPoint(record));
    fillRectangles(player, [{ ...place, width: 1, height: 1 }], brush, player.state.operation);
  },
  0x012a: function invertRegion(player, record) {
    fillRectangles(player, readRegion(player, record), solidBrush(0), INVERT);
  },
  0x012b: function paintRegion(player, record) {
    const { brush, operation } = player.state;
    fillRectangles(player, readRegion(player, record), brush, operation);
  },
  0x0228: function fillRegion(player, record) {
    const region = readRegion(player, record);
    fillRectangles(player, region, readBrush(player, record), player.state.operation);
  },
  0x0429: function frameRegion(player, record) {
    const region = readRegion(player, record);
    const brush = readBrush(player, record);
    const { x, y } = readPoint(record);
    const scale = scaleOf(player.state.mapping);
    const thickness = { x: Math.abs(x * scale.x), y: Math.abs(y * scale.y) };
    const sides = region.flatMap((box) => frameOf(box, thickness));
    fillRectangles(player, sides, brush, player.state.operation);
  },
};
