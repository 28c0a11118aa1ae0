/** Says what a file is when it is none of ours, so that the message can name it. */

import { hasSignature } from '../binary/cursor.ts';
import { FormatError } from '../model/diagnostics.ts';
import type { SourceFile } from '../model/reader.ts';
import { EXTRACT, spanned } from './archives/faults.ts';

const signatures: readonly [signature: string, name: string, hint?: string][] = [
  ['FBHF', 'a Borland Turbo Vision help file'],
  ['TURBO ', 'a Borland Turbo help file'],
  ['@@!1!@', 'a DOS Edit help text'],
  ['NG\0\x01', 'a Norton Guide'],
  ['DrwC', 'a drawing with DrwC compression', 'Save it from Vector as a plain Drawfile.'],
  ['SQSH', 'a file with Squash compression', 'Expand it with Squash on RISC OS.'],
  ['ISc(', 'an InstallShield cabinet', EXTRACT],
  ['Rar!\x1a', 'a RAR archive', EXTRACT],
  ['7z\xbc\xaf', 'a 7-Zip archive', EXTRACT],
  ['\x1f\x8b\x08', 'a gzip file', EXTRACT],
  ['%PDF', 'a PDF document'],
  ['{\\rtf', 'an RTF document'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['GIF8', 'a GIF picture'],
  ['MZ', 'a DOS or Windows program'],
];

function isPlainText(bytes: Uint8Array): boolean {
  const allowedControls = [0x09, 0x0a, 0x0c, 0x0d, 0x1a, 0x1b];
  return bytes.subarray(0, 512).every((byte) => byte >= 0x20 || allowedControls.includes(byte));
}

function unsupported(name: string, hint?: string): FormatError {
  return new FormatError(`is ${name}, which rehelp does not read`, {
    code: 'unsupported-format',
    hint,
  });
}

export function whyUnreadable({ name, bytes }: SourceFile): FormatError {
  if (bytes.length === 0) return new FormatError('is empty', { code: 'empty-file' });
  if (/\.tdhr$/i.test(name)) {
    return unsupported('a compiled HelpWriter document', 'Publish its .tdhw project instead.');
  }
  if (/\.z\d\d$/i.test(name)) return spanned('is one part of a spanned ZIP archive');
  const known = signatures.find(([signature]) => hasSignature(bytes, signature));
  if (known) return unsupported(known[1], known[2]);
  if (isPlainText(bytes)) return unsupported('plain text');
  return new FormatError('is in no format that rehelp knows', { code: 'unknown-format' });
}
