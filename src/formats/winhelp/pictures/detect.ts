import { Cursor, hasSignature } from '../../../binary/cursor.ts';

export const PictureType = { ddb: 5, dib: 6, metafile: 8 } as const;

/** SHG and MRB. Two letters are a weak signature, so the first picture has to be in place too. */
export function isPictureContainer(bytes: Uint8Array): boolean {
  if (bytes.length < 8 || !(hasSignature(bytes, 'lP') || hasSignature(bytes, 'lp'))) return false;
  const cursor = new Cursor(bytes).skip(2);
  const count = cursor.u16();
  const first = cursor.u32();
  const isKnownType = Object.values(PictureType).some((type) => type === bytes[first]);
  return count > 0 && first >= 4 + 4 * count && isKnownType;
}
