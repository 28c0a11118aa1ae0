/** From the samples of a TIFF pixel to its colour. */

import { counted } from '../../model/text.ts';
import { type Pixel, pixel } from '../raster.ts';
import { JPEG } from './compression.ts';
import { type Directory, unsupported } from './directory.ts';

const Photometric = { whiteIsZero: 0, blackIsZero: 1, rgb: 2, palette: 3, cmyk: 5, yCbCr: 6 };
const PREMULTIPLIED = 1;
const UNSPECIFIED = 0;

/** Gives one sample of the pixel at hand. */
export type Sampler = (channel: number) => number;

export function colorReader(
  directory: Directory,
  depth: number,
  sampleCount: number,
): (sample: Sampler) => Pixel {
  const stated = directory.value('photometric', sampleCount > 2 ? Photometric.rgb : 0);
  // The JPEG decoder gives red, green and blue.
  const isDecoded = stated === Photometric.yCbCr && directory.value('compression', 1) === JPEG;
  const photometric = isDecoded ? Photometric.rgb : stated;
  const channelCount = [1, 1, 3, 1, undefined, 4][photometric];
  if (!channelCount || channelCount > sampleCount) {
    throw unsupported(`colour model ${photometric} with ${counted(sampleCount, 'sample')}`);
  }
  const alphaKind = directory.value('extraSamples', 2);
  const hasAlpha = sampleCount > channelCount && alphaKind !== UNSPECIFIED;
  const colorMap = directory.values('colorMap');
  // Some writers fill the map with values of eight bits.
  const mapShift = colorMap.some((value) => value > 255) ? 8 : 0;
  const greatest = 2 ** depth - 1;

  const levelOf = (sample: Sampler, channel: number): number => {
    switch (photometric) {
      case Photometric.whiteIsZero:
        return 1 - sample(0) / greatest;
      case Photometric.blackIsZero:
        return sample(0) / greatest;
      case Photometric.palette:
        return ((colorMap[channel * (greatest + 1) + sample(0)] ?? 0) >> mapShift) / 255;
      case Photometric.cmyk:
        return (1 - sample(channel) / greatest) * (1 - sample(3) / greatest);
      default:
        return sample(channel) / greatest;
    }
  };
  const byteOf = (level: number): number => Math.min(255, Math.round(level * 255));
  return (sample) => {
    const alpha = hasAlpha ? sample(channelCount) / greatest : 1;
    const divisor = alphaKind === PREMULTIPLIED && alpha > 0 ? alpha : 1;
    return pixel(
      byteOf(levelOf(sample, 0) / divisor),
      byteOf(levelOf(sample, 1) / divisor),
      byteOf(levelOf(sample, 2) / divisor),
      byteOf(alpha),
    );
  };
}
