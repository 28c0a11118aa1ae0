/** The records that copy a bitmap, or fill a box as if they did. */

import type { Cursor } from '../../binary/cursor.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { Point } from '../../model/style.ts';
import { createRaster, pixelsOf, type Raster } from '../raster.ts';
import { between, onPixelGrid, plus, readPoint } from './geometry.ts';
import { toPixels } from './mapping.ts';
import { fillRectangles, inTextColors, tileOf } from './paint.ts';
import type { Handlers, Player } from './player.ts';
import { brushOperation, COPY, ignoringBrush, type TernaryOperation } from './raster-operations.ts';
import { readDeviceBitmap, readStoredDib, type StoredBitmap } from './stored-bitmaps.ts';

/** A corner and the way to the opposite one, which may be leftwards or upwards. */
interface Span {
  origin: Point;
  extent: Point;
}

function readSpan(record: Cursor): Span {
  return { extent: readPoint(record), origin: readPoint(record) };
}

function readOperation(record: Cursor): TernaryOperation {
  return record.skip(2).u16() & 255;
}

function spanInPixels({ state }: Player, { origin, extent }: Span): Span {
  const start = toPixels(state.mapping, origin);
  const end = toPixels(state.mapping, plus(origin, extent));
  return { origin: start, extent: { x: end.x - start.x, y: end.y - start.y } };
}

/** One axis of a copy, cut down to the part of the source that the bitmap has. */
function fitAxis(source: Span, target: Span, axis: keyof Point, length: number): AxisCopy {
  const [origin, extent] = [source.origin[axis], source.extent[axis]];
  const first = Math.max(0, Math.min(origin, origin + extent));
  const last = Math.min(length, Math.max(origin, origin + extent));
  const place = (at: number): number =>
    target.origin[axis] + ((at - origin) / extent) * target.extent[axis];
  return { first, count: last - first, from: place(first), to: place(last) };
}

interface AxisCopy {
  first: number;
  count: number;
  /** Where the two ends of the part fall in the picture. */
  from: number;
  to: number;
}

function cutOut(bitmap: Raster, across: AxisCopy, down: AxisCopy): Raster {
  const isMirrored = across.to < across.from;
  const isFlipped = down.to < down.from;
  const isWhole = across.count === bitmap.width && down.count === bitmap.height;
  if (isWhole && !isMirrored && !isFlipped) return bitmap;
  const part = createRaster(across.count, down.count);
  const [from, to] = [pixelsOf(bitmap), pixelsOf(part)];
  for (let y = 0; y < part.height; y++) {
    const row = down.first + (isFlipped ? part.height - 1 - y : y);
    for (let x = 0; x < part.width; x++) {
      const column = across.first + (isMirrored ? part.width - 1 - x : x);
      to.setInt32((y * part.width + x) * 4, from.getInt32((row * bitmap.width + column) * 4));
    }
  }
  return part;
}

function copy(
  player: Player,
  operation: TernaryOperation,
  source: Span,
  logicalTarget: Span,
  readBitmap: () => StoredBitmap,
): void {
  const { state, canvas } = player;
  const target = spanInPixels(player, logicalTarget);
  const fill = brushOperation(operation);
  if (fill !== undefined) {
    const box = between(target.origin, plus(target.origin, target.extent));
    fillRectangles(player, [box], state.brush, fill);
    return;
  }
  const { raster, isBottomUp } = readBitmap();
  const top = isBottomUp ? raster.height - source.origin.y - source.extent.y : source.origin.y;
  const fromTop = { ...source, origin: { x: source.origin.x, y: top } };
  const across = fitAxis(fromTop, target, 'x', raster.width);
  const down = fitAxis(fromTop, target, 'y', raster.height);
  if (across.count <= 0 || down.count <= 0) {
    throw new FormatError('it copies a part that its bitmap does not have');
  }
  const box = between({ x: across.from, y: down.from }, { x: across.to, y: down.to });
  const brush = pixelsOf(tileOf(player, state.brush)).getInt32(0);
  const step = { operation, source: cutOut(raster, across, down), brush };
  canvas.drawBitmap(step, onPixelGrid(box), state.clip);
}

type BitmapReader = (player: Player, record: Cursor) => StoredBitmap;

const dib: BitmapReader = (player, record) => readStoredDib(player, record, 0);

const deviceBitmap: BitmapReader = (player, record) => {
  const bitmap = readDeviceBitmap(player, record);
  if (bitmap.depth > 1) return bitmap;
  return { ...bitmap, raster: inTextColors(player.state, bitmap.raster) };
};

/** A record with no bitmap has a spare word before its target, which then ends it. */
function readTarget(record: Cursor): Span {
  return readSpan(record.remaining === 10 ? record.skip(2) : record);
}

function blockCopy(read: BitmapReader): Handlers[number] {
  return (player, record) => {
    const operation = readOperation(record);
    const origin = readPoint(record);
    const target = readTarget(record);
    const extent = { x: Math.abs(target.extent.x), y: Math.abs(target.extent.y) };
    copy(player, operation, { origin, extent }, target, () => read(player, record));
  };
}

function stretchedCopy(read: BitmapReader): Handlers[number] {
  return (player, record) => {
    const operation = readOperation(record);
    copy(player, operation, readSpan(record), readTarget(record), () => read(player, record));
  };
}

export const bitmapRecords: Handlers = {
  0x0922: blockCopy(deviceBitmap),
  0x0940: blockCopy(dib),
  0x0b23: stretchedCopy(deviceBitmap),
  0x0b41: stretchedCopy(dib),
  0x061d: function patternFill(player, record) {
    const operation = readOperation(record);
    const target = readSpan(record);
    copy(player, operation, target, target, () => {
      throw new FormatError('its raster operation needs a bitmap');
    });
  },
  0x0f43: function stretchDib(player, record) {
    const operation = readOperation(record);
    const usage = record.u16();
    const [source, target] = [readSpan(record), readSpan(record)];
    copy(player, operation, source, target, () => readStoredDib(player, record, usage));
  },
  0x0d33: function setDibToDevice(player, record) {
    const usage = record.u16();
    const rowCount = record.u16();
    const firstRow = record.u16();
    const origin = plus(readPoint(record), { x: 0, y: -firstRow });
    const target = readSpan(record);
    copy(player, ignoringBrush(COPY), { origin, extent: target.extent }, target, () =>
      readStoredDib(player, record, usage, rowCount),
    );
  },
};
