/** The sprites of a sprite file, as the figures of a gallery. */

import type { AssetStore } from '../../../model/assets.ts';
import type { Reporter } from '../../../model/diagnostics.ts';
import type { Figure, Picture } from '../../../model/nodes.ts';
import { tidy } from '../../../model/text.ts';
import { encodePng } from '../../../pictures/png.ts';
import { createRaster, pixelsOf, type Raster } from '../../../pictures/raster.ts';
import { decodeSprite, type Sprite, spriteName } from './decode.ts';
import { spritesIn } from './framing.ts';

/** The desktop's resolution: a pixel of it is shown as one CSS pixel, which keeps icons sharp. */
const DESKTOP_DPI = 90;
const LONGEST_PIXEL = 8;

/** Repeats rows or columns, since a PNG's pixels are square to a browser. */
function withSquarePixels({ raster, xDpi, yDpi }: Sprite): Raster {
  if (xDpi === yDpi) return raster;
  const stretch = (ratio: number): number => Math.min(Math.max(ratio, 1), LONGEST_PIXEL);
  const [across, down] = [stretch(yDpi / xDpi), stretch(xDpi / yDpi)];
  const square = createRaster(Math.round(raster.width * across), Math.round(raster.height * down));
  const [from, to] = [pixelsOf(raster), pixelsOf(square)];
  for (let y = 0, at = 0; y < square.height; y++) {
    const row = Math.floor(y / down) * raster.width;
    for (let x = 0; x < square.width; x++, at += 4) {
      to.setInt32(at, from.getInt32(4 * (row + Math.floor(x / across))));
    }
  }
  return square;
}

function toPicture(sprite: Sprite, assets: AssetStore): Picture {
  const raster = withSquarePixels(sprite);
  const asset = assets.add(encodePng(raster), 'png');
  const scale = DESKTOP_DPI / Math.max(sprite.xDpi, sprite.yDpi);
  return { type: 'picture', asset, width: raster.width * scale, height: raster.height * scale };
}

export function readSprites(bytes: Uint8Array, assets: AssetStore, report: Reporter): Figure[] {
  const figures: Figure[] = [];
  for (const sprite of spritesIn(bytes, report)) {
    const name = tidy(spriteName(sprite.data));
    const picture = report.attempt(
      `sprite "${name}"`,
      () => toPicture(decodeSprite(sprite, report), assets),
      { offset: sprite.origin },
    );
    figures.push({
      type: 'figure',
      caption: name,
      children: [picture ? { ...picture, enlarged: picture.asset } : { type: 'placeholder', name }],
    });
  }
  return figures;
}
