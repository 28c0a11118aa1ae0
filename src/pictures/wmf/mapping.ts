/** From a metafile's logical units to the pixels of the picture. */

import { FormatError } from '../../model/diagnostics.ts';
import type { Rectangle, Size } from '../../model/nodes.ts';
import type { Point } from '../../model/style.ts';
import type { Handlers, Mapping, Player } from './player.ts';
import { between, plus, readPoint } from './geometry.ts';

export const MappingMode = { text: 1, isotropic: 7, anisotropic: 8 } as const;

export const PIXELS_PER_INCH = 96;

/** The modes whose unit is fixed: pixels, 0.1 mm, 0.01 mm, 0.01 inch, 0.001 inch and twips. */
export const UNITS_PER_INCH: Readonly<Record<number, number>> = {
  1: PIXELS_PER_INCH,
  2: 254,
  3: 2540,
  4: 100,
  5: 1000,
  6: 1440,
};

/** Past any sensible zoom. It keeps repeated scaling from reaching zero or infinity. */
const GREATEST_EXTENT = 1e9;

/** The mapping that stretches `window` over a picture of some size. */
export function mappingOnto(size: Size, window: Rectangle, mode: number): Mapping {
  return {
    mode,
    windowOrigin: { x: window.x, y: window.y },
    windowExtent: { x: window.width, y: window.height },
    viewportOrigin: { x: 0, y: 0 },
    viewportExtent: { x: size.width, y: size.height },
    devicePixel: { x: 1, y: 1 },
  };
}

/** Pixels to a logical unit; negative where an axis is turned round. */
export function scaleOf({ mode, windowExtent, viewportExtent, devicePixel }: Mapping): Point {
  const unitsPerInch = UNITS_PER_INCH[mode];
  if (unitsPerInch) {
    const scale = PIXELS_PER_INCH / unitsPerInch;
    return { x: scale, y: mode === MappingMode.text ? scale : -scale };
  }
  const x = (viewportExtent.x * devicePixel.x) / windowExtent.x;
  const y = (viewportExtent.y * devicePixel.y) / windowExtent.y;
  if (mode !== MappingMode.isotropic) return { x, y };
  const least = Math.min(Math.abs(x), Math.abs(y));
  return { x: Math.sign(x) * least, y: Math.sign(y) * least };
}

export function toPixels(mapping: Mapping, { x, y }: Point): Point {
  const { windowOrigin, viewportOrigin, devicePixel } = mapping;
  const scale = scaleOf(mapping);
  return {
    x: (x - windowOrigin.x) * scale.x + viewportOrigin.x * devicePixel.x,
    y: (y - windowOrigin.y) * scale.y + viewportOrigin.y * devicePixel.y,
  };
}

export function boxInPixels(mapping: Mapping, corner: Point, opposite: Point): Rectangle {
  return between(toPixels(mapping, corner), toPixels(mapping, opposite));
}

function change({ state }: Player, changes: Partial<Mapping>): void {
  const mapping = { ...state.mapping, ...changes };
  const extents = [mapping.windowExtent, mapping.viewportExtent].flatMap(({ x, y }) => [x, y]);
  const isUsable = (extent: number): boolean =>
    Math.abs(extent) < GREATEST_EXTENT && Math.abs(extent) > 1 / GREATEST_EXTENT;
  // Windows too refuses an extent of zero, and goes on with the one that it has.
  if (extents.every(isUsable)) state.mapping = mapping;
}

function scaled(extent: Point, [yDivisor = 1, y = 1, xDivisor = 1, x = 1]: number[]): Point {
  return { x: (extent.x * x) / xDivisor, y: (extent.y * y) / yDivisor };
}

const SET_WINDOW_ORIGIN = 0x020b;
export const SET_WINDOW_EXTENT = 0x020c;

export const mappingRecords: Handlers = {
  0x0103: function setMapMode(player, record) {
    const mode = record.u16();
    if (mode < MappingMode.text || mode > MappingMode.anisotropic) {
      throw new FormatError(`mapping mode ${mode} is unknown`);
    }
    // A fixed unit would undo the frame that the picture is meant to be stretched over.
    if (!UNITS_PER_INCH[mode] || !player.isStretched) change(player, { mode });
  },
  [SET_WINDOW_ORIGIN]: (player, record) => change(player, { windowOrigin: readPoint(record) }),
  [SET_WINDOW_EXTENT]: (player, record) => change(player, { windowExtent: readPoint(record) }),
  0x020d: function setViewportOrigin(player, record) {
    change(player, { viewportOrigin: readPoint(record) });
  },
  0x020e: function setViewportExtent(player, record) {
    const viewportExtent = readPoint(record);
    const { size, isBlank } = player.canvas;
    // A viewport set before any drawing is the whole picture, in the recording device's pixels.
    const devicePixel = isBlank
      ? { x: size.width / Math.abs(viewportExtent.x), y: size.height / Math.abs(viewportExtent.y) }
      : player.state.mapping.devicePixel;
    change(player, { viewportExtent, devicePixel });
  },
  0x020f: function offsetWindowOrigin(player, record) {
    change(player, { windowOrigin: plus(player.state.mapping.windowOrigin, readPoint(record)) });
  },
  0x0211: function offsetViewportOrigin(player, record) {
    const { viewportOrigin } = player.state.mapping;
    change(player, { viewportOrigin: plus(viewportOrigin, readPoint(record)) });
  },
  0x0410: function scaleWindowExtent(player, record) {
    const ratios = Array.from({ length: 4 }, () => record.i16());
    change(player, { windowExtent: scaled(player.state.mapping.windowExtent, ratios) });
  },
  0x0412: function scaleViewportExtent(player, record) {
    const ratios = Array.from({ length: 4 }, () => record.i16());
    change(player, { viewportExtent: scaled(player.state.mapping.viewportExtent, ratios) });
  },
};
