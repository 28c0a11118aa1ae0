import { hasSignature } from '../../binary/cursor.ts';

export function isQuickHelp(bytes: Uint8Array): boolean {
  return hasSignature(bytes, 'LN\x02\0');
}
