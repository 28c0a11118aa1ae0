import { hasSignature } from '../../binary/cursor.ts';

/** The byte after the signature tells a book (.inf) from a program's help (.hlp). */
export function isOs2Help(bytes: Uint8Array): boolean {
  return hasSignature(bytes, 'HSP\x01') || hasSignature(bytes, 'HSP\x10');
}
