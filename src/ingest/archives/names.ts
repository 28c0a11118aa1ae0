import { isUtf8 } from 'node:buffer';
import { limits } from '../../model/limits.ts';
import { decode } from '../../text/code-pages.ts';

/** Many packers write UTF-8 without saying so, and an older name is almost never valid as that. */
export function decodeName(bytes: Uint8Array, oldCodePage: string): string {
  return isUtf8(bytes) ? Buffer.from(bytes).toString() : decode(bytes, oldCodePage);
}

/** The folders and name of a stored file, without a drive or any step out of the archive. */
export function stepsOf(storedName: string): string[] {
  const steps = storedName
    .replace(/^[a-z]:/i, '')
    .split(/[\\/]/)
    .filter((step) => !/^\.{0,2}$/.test(step));
  return steps.length > 0 ? steps.slice(-limits.nesting) : ['untitled'];
}
