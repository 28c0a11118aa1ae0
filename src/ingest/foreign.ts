/** Says what a file is when it is none of ours, so that the message can name it. */

import { hasSignature } from '../binary/cursor.ts';
import { FormatError } from '../model/diagnostics.ts';
import type { SourceFile } from '../model/reader.ts';
import { EXTRACT, spanned } from './archives/faults.ts';
import { isNamedAsArchive } from './archives/kinds.ts';
import { isNamedAsDocument } from './formats.ts';

/** Help, and what may hold some. */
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
  ['\x1f\x8b\x08', 'a gzip file too large to expand', EXTRACT],
  ['ITOLITLS', 'a Microsoft Help 2 file'],
  ['\x13\x5d\x65\x8c', 'an InstallShield 3 archive', EXTRACT],
  ['\x60\xea', 'an ARJ archive', EXTRACT],
];

const noHelp: typeof signatures = [
  ['%PDF', 'a PDF document'],
  ['{\\rtf', 'an RTF document'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['GIF8', 'a GIF picture'],
  ['MZ', 'a DOS or Windows program'],
];

const TAR_SIGNATURE_AT = 257;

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

/** By its content or its name, it is help or may hold some. */
function whyNotOpened({ name, bytes }: SourceFile): FormatError | undefined {
  if (/\.tdhr$/i.test(name)) {
    return unsupported('a compiled HelpWriter document', 'Publish its .tdhw project instead.');
  }
  if (/\.z\d\d$/i.test(name)) return spanned('is one part of a spanned ZIP archive');
  if (hasSignature(bytes, 'ustar', TAR_SIGNATURE_AT)) return unsupported('a tar archive', EXTRACT);
  if (hasSignature(bytes, '-lh', 2)) return unsupported('an LHA archive', EXTRACT);
  const known = signatures.find(([signature]) => hasSignature(bytes, signature));
  return known && unsupported(known[1], known[2]);
}

export function plainKindOf(bytes: Uint8Array): string | undefined {
  const known = noHelp.find(([signature]) => hasSignature(bytes, signature));
  return known?.[1] ?? (isPlainText(bytes) ? 'plain text' : undefined);
}

export function whyUnreadable(file: SourceFile): FormatError {
  if (file.bytes.length === 0) return new FormatError('is empty', { code: 'empty-file' });
  const kind = plainKindOf(file.bytes);
  const unknown = new FormatError('is in no format that rehelp knows', { code: 'unknown-format' });
  return whyNotOpened(file) ?? (kind ? unsupported(kind) : unknown);
}

/** What a file is, where neither its content nor its name gives reason to look for help in it. */
export function otherKindOf(file: SourceFile): string | undefined {
  const { name, bytes } = file;
  if (isNamedAsDocument(name) || isNamedAsArchive(name) || whyNotOpened(file)) return undefined;
  return bytes.length === 0 ? 'empty' : (plainKindOf(bytes) ?? 'other data');
}

/** For a file whose bytes cannot be had. */
export function isNamedAsOther(name: string): boolean {
  return /\.(txt|diz|nfo|ini|bat|[ch](pp)?|pas|bas|asm|exe|com|dll|drv|sys|bmp|ico|gif|jpg|wav)$/i.test(
    name,
  );
}
