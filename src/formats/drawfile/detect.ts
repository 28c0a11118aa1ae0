import { Cursor, hasSignature } from '../../binary/cursor.ts';

/** A text that begins with the word "Draw" has no zeros where the version's high bytes are. */
export function isDrawfile(bytes: Uint8Array): boolean {
  return hasSignature(bytes, 'Draw') && !bytes[6] && !bytes[7];
}

const AREA_HEADER = 12;
export const SPRITE_HEADER = 44;
/** The offsets in a sprite file count a word that is not saved. */
const UNSAVED = 4;

/** Where the first sprite starts, if the file's first words make sense as a sprite area. */
export function firstSpriteOffset(bytes: Uint8Array): number | undefined {
  if (bytes.length < AREA_HEADER) return undefined;
  const cursor = new Cursor(bytes);
  const [count, first, free] = [cursor.u32(), cursor.u32() - UNSAVED, cursor.u32() - UNSAVED];
  if (count === 0) return first === bytes.length && free === first ? first : undefined;
  const fits =
    first >= AREA_HEADER &&
    first + SPRITE_HEADER <= bytes.length &&
    first + count * SPRITE_HEADER <= free;
  return fits ? first : undefined;
}

/** Whether the words at `start` add up as the header of a sprite. */
export function isSpriteHeader(cursor: Cursor, start: number): boolean {
  if (start + SPRITE_HEADER > cursor.data.length) return false;
  const size = cursor.seek(start).u32();
  const [firstBit, lastBit, image] = [cursor.skip(20).u32(), cursor.u32(), cursor.u32()];
  return size % 4 === 0 && firstBit < 32 && lastBit < 32 && image >= SPRITE_HEADER && image < size;
}

/** There is no signature, so the area's header and that of its first sprite must both add up. */
export function isSpriteFile(bytes: Uint8Array): boolean {
  const first = firstSpriteOffset(bytes);
  return (
    first !== undefined && (first === bytes.length || isSpriteHeader(new Cursor(bytes), first))
  );
}
