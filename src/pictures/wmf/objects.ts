/** Pens, brushes, fonts, palettes and regions: the records that make, select and delete them. */

import type { Cursor } from '../../binary/cursor.ts';
import type { Rectangle } from '../../model/nodes.ts';
import { BLACK, type Pixel, pixel } from '../raster.ts';
import { regionInPixels } from './clipping.ts';
import type { Brush, ColorRef, Font, GraphicsObject, Pen, Region } from './object-table.ts';
import { readDeviceBitmap, readStoredDib } from './stored-bitmaps.ts';
import type { DeviceState, Handlers, Player } from './player.ts';

export function resolveColor({ palette }: DeviceState, color: ColorRef): Pixel {
  if (color >>> 24 === 1) return palette?.colors[color & 0xffff] ?? BLACK;
  return pixel(color & 255, (color >> 8) & 255, (color >> 16) & 255);
}

function readPen(record: Cursor): Pen {
  return { kind: 'pen', style: record.u16(), width: record.i16(), color: record.skip(2).u32() };
}

function readBrush(record: Cursor): Brush {
  const style = record.u16();
  const color = record.u32();
  if (style === 1) return { kind: 'brush', style: 'none' };
  if (style === 2) return { kind: 'brush', style: 'hatched', color, hatch: record.u16() };
  return { kind: 'brush', style: 'solid', color };
}

/** The style that marks a DIB as having been a device-dependent bitmap. */
const PATTERN_STYLE = 3;

function readDibBrush(record: Cursor, player: Player): Brush {
  const wasDeviceBitmap = record.u16() === PATTERN_STYLE;
  const usage = record.u16();
  const { raster, depth } = readStoredDib(player, record, wasDeviceBitmap ? 0 : usage);
  const isMonochrome = wasDeviceBitmap && depth === 1;
  return { kind: 'brush', style: 'tiled', tile: raster, isMonochrome };
}

function readPatternBrush(record: Cursor, player: Player): Brush {
  // The header is followed by the room that Windows kept for its own pointers.
  const { raster, depth } = readDeviceBitmap(player, record, 22);
  return { kind: 'brush', style: 'tiled', tile: raster, isMonochrome: depth === 1 };
}

function readFont(record: Cursor): Font {
  return {
    kind: 'font',
    height: record.i16(),
    width: record.i16(),
    escapement: record.i16(),
    weight: record.skip(2).i16(),
    isItalic: record.u8() !== 0,
    isUnderlined: record.u8() !== 0,
    isStruck: record.u8() !== 0,
    charset: record.u8(),
    pitchAndFamily: record.skip(3).u8(),
    face: record.padded(Math.min(32, record.remaining)),
  };
}

function readPaletteEntries(record: Cursor): Pixel[] {
  const count = record.u16();
  record.need(count * 4);
  return Array.from({ length: count }, () => record.slice(4)).map((entry) =>
    pixel(entry.u8(), entry.u8(), entry.u8()),
  );
}

function setPaletteEntries({ state }: Player, record: Cursor): void {
  const start = record.u16();
  const colors = state.palette?.colors ?? [];
  for (const [index, color] of readPaletteEntries(record).entries()) colors[start + index] = color;
}

/** Bands from top to bottom, each with the left and right edges of its spans. */
function readRegion(record: Cursor): Region {
  const bandCount = record.skip(10).u16();
  const rectangles: Rectangle[] = [];
  record.skip(10);
  for (let band = 0; band < bandCount; band++) {
    const edgeCount = record.u16();
    const y = record.i16();
    const height = record.i16() - y;
    for (let edge = 0; edge < edgeCount; edge += 2) {
      const x = record.i16();
      rectangles.push({ x, y, width: record.i16() - x, height });
    }
    record.skip(2);
  }
  return { kind: 'region', rectangles };
}

function creates(read: (record: Cursor, player: Player) => GraphicsObject): Handlers[number] {
  return (player, record) => player.objects.create(() => read(record, player));
}

export const objectRecords: Handlers = {
  0x00f7: creates((record) => ({ kind: 'palette', colors: readPaletteEntries(record.skip(2)) })),
  0x0142: creates(readDibBrush),
  0x01f9: creates(readPatternBrush),
  0x02fa: creates(readPen),
  0x02fb: creates(readFont),
  0x02fc: creates(readBrush),
  0x06ff: creates(readRegion),
  0x0037: setPaletteEntries,
  0x0436: setPaletteEntries,
  0x012d: function selectObject(player, record) {
    const { state } = player;
    const object = player.objects.get(record.u16());
    if (object?.kind === 'pen') state.pen = object;
    if (object?.kind === 'brush') state.brush = object;
    if (object?.kind === 'font') state.font = object;
    if (object?.kind === 'region') state.clip = regionInPixels(player, object.rectangles);
  },
  0x0234: function selectPalette({ state, objects }, record) {
    const object = objects.get(record.u16());
    if (object?.kind === 'palette') state.palette = object;
  },
  0x01f0: function deleteObject({ objects }, record) {
    objects.delete(record.u16());
  },
};
