/** Turns stored files into nodes of the model. Each is told by its content, never by its name. */

import { Cursor, hasSignature } from '../binary/cursor.ts';
import type { AssetStore } from '../model/assets.ts';
import { FormatError, type Reporter } from '../model/diagnostics.ts';
import type { Download, Media, Picture } from '../model/nodes.ts';
import { isBmp, isDib, readBmp, readDib } from './bitmap/dib.ts';
import { bestIconImage, isIcon, readIconBitmap } from './bitmap/icon.ts';
import { mediaFormat } from './media.ts';
import { encodePng } from './png.ts';
import { checkRasterSize, type Raster } from './raster.ts';
import { webImageFormat } from './web-images.ts';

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
  if (isIcon(bytes)) {
    const image = bestIconImage(bytes);
    return passThrough(image.data, assets) ?? rasterToPicture(readIconBitmap(image), assets);
  }
  return passThrough(bytes, assets);
}

export function rasterToPicture(raster: Raster, assets: AssetStore): Picture {
  const { width, height } = raster;
  return { type: 'picture', asset: assets.add(encodePng(raster), 'png'), width, height };
}

function passThrough(bytes: Uint8Array, assets: AssetStore): Picture | undefined {
  const format = webImageFormat(bytes);
  if (!format) return undefined;
  const { width, height } = format.size(new Cursor(bytes));
  // Nothing is unpacked here, so the limit on pixels does not apply: only an empty size is wrong.
  checkRasterSize(Math.min(width, 1), Math.min(height, 1));
  return { type: 'picture', asset: assets.add(bytes, format.extension), width, height };
}

export function toDownload(bytes: Uint8Array, name: string, assets: AssetStore): Download {
  const asset = assets.add(bytes, safeExtension(bytes));
  return { type: 'download', asset, name, byteLength: bytes.length };
}

/** Never one that a browser would run as a page of the site, such as html, xml or svg. */
function safeExtension(bytes: Uint8Array): string {
  if (hasSignature(bytes, '%PDF-')) return 'pdf';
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

export function wmfToPicture(bytes: Uint8Array, options: ConvertOptions, frame?: object): Picture {
  void [bytes, options, frame];
  throw new FormatError('metafiles are not converted yet', { code: 'unsupported-feature' });
}
