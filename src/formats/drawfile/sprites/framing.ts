/** Cuts a sprite file into sprites, and finds the next one after damage. */

import { Cursor } from '../../../binary/cursor.ts';
import { FormatError, type Reporter } from '../../../model/diagnostics.ts';
import { counted, tidy } from '../../../model/text.ts';
import { firstSpriteOffset, isSpriteHeader, SPRITE_HEADER } from '../detect.ts';
import { spriteName } from './decode.ts';

/** 256 colours, each of two words. */
const LARGEST_PALETTE = 2048;

/** Stricter than the first sprite has to be, since pixels can look like anything. */
function isPlausible(cursor: Cursor, start: number): boolean {
  if (!isSpriteHeader(cursor, start)) return false;
  const size = cursor.seek(start).u32();
  const initial = cursor.u8();
  const imageSize = 4 * (cursor.seek(start + 16).u32() + 1) * (cursor.u32() + 1);
  const [image, mask] = [cursor.skip(8).u32(), cursor.u32()];
  const imageEnd = image + imageSize;
  const isFilled = mask === imageEnd ? imageEnd < size : imageEnd === size;
  return initial > 0x20 && image <= SPRITE_HEADER + LARGEST_PALETTE && isFilled;
}

/** Bytes may be missing in any number, so every position is tried. */
function nextPlausible(cursor: Cursor, from: number): number | undefined {
  for (let start = from; start + SPRITE_HEADER <= cursor.data.length; start++) {
    if (isPlausible(cursor, start)) return start;
  }
  return undefined;
}

/** Where the sprite after the one at `start` lies. Its stated place holds unless bytes are amiss. */
function startAfter(cursor: Cursor, start: number, seek: (from: number) => number): number {
  const stated = start + cursor.seek(start).u32();
  const isInside = stated >= start + SPRITE_HEADER && stated + SPRITE_HEADER <= cursor.data.length;
  if (isInside && isPlausible(cursor, stated)) return stated;
  const found = seek(start + SPRITE_HEADER);
  if (!isInside || found < stated) return found;
  const leadsOn = stated + cursor.seek(stated).u32() === Math.min(found, cursor.data.length);
  return leadsOn || isSpriteHeader(cursor, stated) ? stated : found;
}

/** Gives a cursor over each sprite. One that lacks some bytes may still have all but its mask. */
export function* spritesIn(bytes: Uint8Array, report: Reporter): Generator<Cursor> {
  const first = firstSpriteOffset(bytes);
  if (first === undefined) throw new FormatError('has no list of sprites', { offset: 0 });
  const cursor = new Cursor(bytes);
  // Searches only move on, so none goes over the same bytes as an earlier one.
  let found = 0;
  const seek = (from: number): number =>
    found >= from ? found : (found = nextPlausible(cursor, from) ?? Infinity);
  for (let left = cursor.u32(), start = first; left > 0; left--) {
    const size = cursor.seek(start).u32();
    const next = left > 1 ? startAfter(cursor, start, seek) : Infinity;
    const end = Math.min(size < SPRITE_HEADER ? Infinity : start + size, next, bytes.length);
    const sprite = cursor.seek(start).slice(end - start);
    if (next < Infinity && next !== start + size) {
      const name = tidy(spriteName(sprite.data));
      const message = `sprite "${name}" is given as ${size} bytes long, but the next starts after ${next - start}`;
      report.warn('damaged', message, { offset: start });
    }
    yield sprite;
    if (left > 1 && next === Infinity) {
      report.warn('damaged', `${counted(left - 1, 'sprite')} could not be found`, { offset: end });
      return;
    }
    start = next;
  }
}
