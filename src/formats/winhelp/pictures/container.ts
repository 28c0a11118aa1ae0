/** From an SHG or MRB container, inside a help file or loose, to a picture of the model. */

import { Cursor } from '../../../binary/cursor.ts';
import { FormatError } from '../../../model/diagnostics.ts';
import type { Hotspot, Picture, Size } from '../../../model/nodes.ts';
import { lengthOfRows, rowsToPng } from '../../../pictures/bitmap/rows.ts';
import { type ConvertOptions, wmfToPicture } from '../../../pictures/convert.ts';
import { WHITE } from '../../../pictures/raster.ts';
import { readHotspots } from './hotspots.ts';
import { unpack } from './packing.ts';
import { readPictureOffsets, readPictureRecord } from './records.ts';
import type { BitmapRecord, MetafileRecord, PictureRecord } from './records.ts';

interface ContainerOptions extends ConvertOptions {
  encoding: string;
}

/** Real containers hold up to four resolutions; a damaged one may list thousands. */
const MOST_ATTEMPTS = 8;
const SCREEN_DPI = 96;
/** The pixels of CGA and EGA were taller than wide. A slighter stretch would only blur. */
const TALL_PIXEL = 1.25;

/**
 * The best picture that can be read. Throws a `FormatError` where there is none; damage to the
 * hotspots, or to one of several resolutions, is only a warning.
 */
export function readPictureContainer(bytes: Uint8Array, options: ContainerOptions): Picture {
  const faults: FormatError[] = [];
  const attempt = <T>(read: () => T): T | undefined => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      faults.push(error);
      return undefined;
    }
  };
  const records = readPictureOffsets(bytes)
    .flatMap((offset) => attempt(() => readPictureRecord(bytes, offset)) ?? [])
    .sort((a, b) => richness(b) - richness(a) || distanceFromScreen(a) - distanceFromScreen(b));
  for (const record of records.slice(0, MOST_ATTEMPTS)) {
    const picture = attempt(() => toPicture(record, options));
    if (!picture) continue;
    for (const { code, message } of faults) {
      options.report.warn(code, `one of a picture's resolutions is left out: ${message}`);
    }
    return picture;
  }
  throw faults[0] ?? new FormatError('the container holds no picture');
}

function richness(record: PictureRecord): number {
  if (record.kind === 'metafile') return Number.MAX_SAFE_INTEGER;
  return record.layout.depth * (record.layout.planes ?? 1);
}

function distanceFromScreen(record: PictureRecord): number {
  const dpi = record.kind === 'bitmap' ? record.dpi : undefined;
  return dpi ? Math.abs(dpi.x - SCREEN_DPI) + Math.abs(dpi.y - SCREEN_DPI) : 0;
}

function toPicture(record: PictureRecord, options: ContainerOptions): Picture {
  const { encoding, report } = options;
  const picture =
    record.kind === 'bitmap'
      ? bitmapToPicture(record, options)
      : metafileToPicture(record, options);
  const stored = record.hotspots;
  const hotspots =
    stored && report.attempt("a picture's hotspots", () => readHotspots(stored, encoding, report));
  if (!hotspots?.length) return picture;
  const units = record.kind === 'bitmap' ? record.layout : record;
  return { ...picture, hotspots: hotspots.map((hotspot) => rescale(hotspot, units, picture)) };
}

function bitmapToPicture(record: BitmapRecord, { assets }: ContainerOptions): Picture {
  const { layout, dpi } = record;
  const rows = new Cursor(unpack(record, lengthOfRows(layout)));
  const asset = assets.add(
    rowsToPng(rows, layout, record.isTransparent ? WHITE : undefined),
    'png',
  );
  const aspect = dpi ? dpi.x / dpi.y : 1;
  const height = aspect < TALL_PIXEL ? layout.height : Math.round(layout.height * aspect);
  return { type: 'picture', asset, width: layout.width, height };
}

function metafileToPicture(record: MetafileRecord, options: ContainerOptions): Picture {
  const { mappingMode, width, height } = record;
  const bytes = unpack(record, record.unpackedSize);
  return wmfToPicture(bytes, options, { mappingMode, width, height });
}

function rescale(hotspot: Hotspot, from: Size, to: Size): Hotspot {
  const scaleX = to.width / (from.width || to.width);
  const scaleY = to.height / (from.height || to.height);
  const { x, y, width, height } = hotspot;
  return {
    ...hotspot,
    x: x * scaleX,
    y: y * scaleY,
    width: width * scaleX,
    height: height * scaleY,
  };
}
