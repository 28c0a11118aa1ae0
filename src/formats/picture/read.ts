/** A BMP or WMF file that was named as an input. */

import { AssetStore } from '../../model/assets.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { Reader } from '../../model/reader.ts';
import { toPicture } from '../../pictures/convert.ts';
import { bookOfPicture } from '../../pictures/loose.ts';

export const readLoosePicture: Reader = (file, context) => {
  const { report, encoding } = context;
  const assets = new AssetStore();
  const picture = toPicture(file.bytes, { assets, report, encoding });
  if (!picture) throw new FormatError('is no picture');
  return [bookOfPicture(picture, assets, file, context)];
};
