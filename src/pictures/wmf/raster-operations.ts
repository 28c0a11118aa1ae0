/**
 * Windows combines what it draws with what is there, bit by bit. SVG cannot see what is there, so
 * each operation is tried on black and on white, and the two results say how to paint.
 */

import { BLACK, createRaster, type Pixel, pixelsOf, type Raster, WHITE } from '../raster.ts';

/** A truth table of four bits, indexed by 2 × source + destination. */
export type BinaryOperation = number;
/** A truth table of eight bits, indexed by 4 × brush + 2 × source + destination. */
export type TernaryOperation = number;

export const COPY: BinaryOperation = 0b1100;

export type Blend = 'multiply' | 'screen' | 'difference';

export interface Step {
  operation: TernaryOperation;
  source: Raster;
  brush: Pixel;
}

export function ignoringBrush(operation: BinaryOperation): TernaryOperation {
  return operation * 0x11;
}

/** The operation with the brush in the place of the source, if it has no use for a source. */
export function brushOperation(operation: TernaryOperation): BinaryOperation | undefined {
  const usesSource = (operation & 0x33) !== ((operation >> 2) & 0x33);
  return usesSource ? undefined : (operation & 3) | ((operation >> 2) & 0b1100);
}

function apply(operation: TernaryOperation, brush: Pixel, source: Pixel, under: Pixel): Pixel {
  let result = 255;
  for (let row = 0; row < 8; row++) {
    if (!((operation >> row) & 1)) continue;
    result |=
      (row & 4 ? brush : ~brush) & (row & 2 ? source : ~source) & (row & 1 ? under : ~under);
  }
  return result;
}

function drawnOn(ground: Pixel, steps: readonly Step[], at: number, sources: DataView[]): Pixel {
  return steps.reduce((under, { operation, brush }, index) => {
    const source = sources[index]?.getInt32(at) ?? 0;
    return source & 255 ? apply(operation, brush, source, under) : under;
  }, ground);
}

/**
 * The outcome of steps whose sources are of one size and lie on one another. A mask followed by
 * its image gives a raster with transparent pixels; only what truly depends on the colours
 * underneath needs a blend, and where none fits, the page is taken to be white.
 */
export function combine(steps: readonly [Step, ...Step[]]): { raster: Raster; blend?: Blend } {
  const [{ source, operation }] = steps;
  if (steps.length === 1 && operation === ignoringBrush(COPY)) return { raster: source };
  const sources = steps.map((step) => pixelsOf(step.source));
  const onBlack = createRaster(source.width, source.height);
  const onWhite = createRaster(source.width, source.height);
  const [darkPixels, lightPixels] = [pixelsOf(onBlack), pixelsOf(onWhite)];
  const fits = { opaque: true, multiply: true, screen: true, difference: true };
  for (let at = 0; at < source.rgba.length; at += 4) {
    const dark = drawnOn(BLACK, steps, at, sources);
    const light = drawnOn(WHITE, steps, at, sources);
    if (dark === BLACK && light === WHITE) continue;
    darkPixels.setInt32(at, dark);
    lightPixels.setInt32(at, light);
    fits.opaque &&= dark === light;
    fits.multiply &&= dark === BLACK;
    fits.screen &&= light === WHITE;
    fits.difference &&= dark === (~light | 255);
  }
  if (fits.opaque) return { raster: onWhite };
  if (fits.multiply) return { raster: onWhite, blend: 'multiply' };
  if (fits.screen) return { raster: onBlack, blend: 'screen' };
  return fits.difference ? { raster: onBlack, blend: 'difference' } : { raster: onWhite };
}
