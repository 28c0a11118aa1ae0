/** Turns stored files into nodes of the model. Each is told by its content, never by its name. */

import { Cursor, hasSignature } from '../binary/cursor.ts';
import type { AssetStore } from '../model/assets.ts';
import type { Reporter } from '../model/diagnostics.ts';
import type { Download, Media, Picture } from '../model/nodes.ts';
import { isBmp, isDib, readBmp, readDib } from './bitmap/dib.ts';
import { bestIconImage, isIcon, readIconBitmap } from './bitmap/icon.ts';
import { mediaFormat } from './media.ts';
import { encodePng } from './png.ts';
import { checkRasterSize, type Raster } from './raster.ts';
import { serializeSvg } from './svg.ts';
import { isTiff } from './tiff/directory.ts';
import { readTiff } from './tiff/read.ts';
import { webImageFormat } from './web-images.ts';
import { type MetafileFrame, playMetafile } from './wmf/play.ts';
import { isWmf } from './wmf/records.ts';

export interface ConvertOptions {
  assets: AssetStore;
  report: Reporter;
  /** For text in a metafile whose font names no character set. */
  encoding?: string | undefined;
}

/** Undefined for a format that cannot be shown. Throws a `FormatError` for a damaged picture. */
export function toPicture(bytes: Uint8Array, options: ConvertOptions): Picture | undefined {
  const { assets } = options;
  if (isBmp(bytes)) return rasterToPicture(readBmp(bytes), assets);
  if (isDib(bytes)) return rasterToPicture(readDib(new Cursor(bytes)), assets);
  if (isWmf(bytes)) return wmfToPicture(bytes, options);
  if (isTiff(bytes)) return rasterToPicture(readTiff(bytes, options.report), assets);
  if (isIcon(bytes)) {
    const image = bestIconImage(bytes);
    return passThrough(image.data, assets) ?? rasterToPicture(readIconBitmap(image), assets);
  }
  return passThrough(bytes, assets);
}

function rasterToPicture(raster: Raster, assets: AssetStore): Picture {
  const { width, height } = raster;
  return { type: 'picture', asset: assets.add(encodePng(raster), 'png'), width, height };
}

/** An SVG picture; or a PNG one, where the metafile is only a wrapper round a bitmap. */
export function wmfToPicture(
  bytes: Uint8Array,
  { assets, report, encoding }: ConvertOptions,
  frame?: MetafileFrame,
): Picture {
  const { canvas, text, faults } = playMetafile(bytes, encoding, frame);
  for (const { code, message } of faults) report.warn(code, message);
  const { width, height } = canvas.size;
  const raster = canvas.toRaster();
  if (!raster) {
    const asset = assets.add(serializeSvg(canvas.toSvg()), 'svg');
    return { type: 'picture', asset, width, height, ...(text && { alt: text }) };
  }
  // Stretching a bitmap by the rounding of its frame would only blur it.
  const isAboutAsLarge =
    Math.abs(raster.width - width) <= 1 && Math.abs(raster.height - height) <= 1;
  return { ...rasterToPicture(raster, assets), ...(!isAboutAsLarge && { width, height }) };
}

function passThrough(bytes: Uint8Array, assets: AssetStore): Picture | undefined {
  const format = webImageFormat(bytes);
  if (!format) return undefined;
  const { width, height } = format.size(new Cursor(bytes));
  // Nothing is unpacked here, so the limit on pixels does not apply: only an empty size is wrong.
  if (width === 0 || height === 0) checkRasterSize(width, height);
  return { type: 'picture', asset: assets.add(bytes, format.extension), width, height };
}

export function toDownload(bytes: Uint8Array, name: string, assets: AssetStore): Download {
  const asset = assets.add(bytes, safeExtension(bytes));
  return { type: 'download', asset, name, byteLength: bytes.length };
}

/** Never one that a browser would run as a page of the site, such as html, xml or svg. */
function safeExtension(bytes: Uint8Array): string {
  if (hasSignature(bytes, '%PDF-')) return 'pdf';
  if (isTiff(bytes)) return 'tif';
  if (isWmf(bytes)) return 'wmf';
  if (isBmp(bytes)) return 'bmp';
  if (hasSignature(bytes, 'PK\x03\x04')) return 'zip';
  if (hasSignature(bytes, '\x01\0\0\0') && hasSignature(bytes, ' EMF', 40)) return 'emf';
  return (webImageFormat(bytes) ?? mediaFormat(bytes))?.extension ?? 'bin';
}

export function toMediaOrDownload(
  bytes: Uint8Array,
  name: string,
  { assets, report }: ConvertOptions,
): Media | Download {
  const format = mediaFormat(bytes);
  if (format?.kind) {
    const source = { asset: assets.add(bytes, format.extension) };
    return { type: 'media', kind: format.kind, source, name };
  }
  report.warn('download-only', `"${name}" is in a format that browsers do not play`);
  return toDownload(bytes, name, assets);
}
