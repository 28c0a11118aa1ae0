/** Git changes the line ends of text files, either way, and that is nobody's edit. */

import { fingerprint } from '../../model/assets.ts';

function withLineEnds(content: Buffer, lineEnd: string): Buffer {
  // Latin-1 keeps every byte, whatever the file's encoding.
  return Buffer.from(content.toString('latin1').replace(/\r?\n/g, lineEnd), 'latin1');
}

const isText = (content: Buffer): boolean => !content.includes(0);

export function hasFingerprint(content: Buffer, expected: string | undefined): boolean {
  if (expected === undefined) return false;
  if (fingerprint(content) === expected) return true;
  return (
    isText(content) &&
    ['\n', '\r\n'].some((lineEnd) => fingerprint(withLineEnds(content, lineEnd)) === expected)
  );
}

/** A user's file may mix its line ends, and that mixture could not be told again once Git evens it. */
export function fingerprintOfCopy(bytes: Uint8Array): string {
  const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const isMixed = isText(content) && !withLineEnds(content, '\r\n').equals(content);
  return fingerprint(isMixed ? withLineEnds(content, '\n') : content);
}
