import { isUtf8 } from 'node:buffer';
import { limits } from '../../model/limits.ts';
import { decode } from '../../text/code-pages.ts';

/** What DOS wrote names in, where Windows wrote text in another code page. */
const DOS_CODE_PAGES: Readonly<Record<string, string>> = {
  'windows-1250': 'cp852',
  'windows-1251': 'cp866',
  'windows-1252': 'cp437',
  'windows-1253': 'cp737',
  'windows-1254': 'cp857',
  'windows-1255': 'cp862',
  'windows-1256': 'cp720',
  'windows-1257': 'cp775',
};

/** Signs that are no letters, and capitals within a word, tell of the wrong code page. */
function oddities(name: string): number {
  return name.match(/[^\p{L}\p{M} -~]|\p{Ll}(?=\p{Lu})/gu)?.length ?? 0;
}

/** Many packers write UTF-8 without saying so, and an older name is almost never valid as that. */
export function decodeName(bytes: Uint8Array, usual: string, chosen?: string): string {
  if (isUtf8(bytes)) return Buffer.from(bytes).toString();
  const name = decode(bytes, chosen ?? usual);
  const ofDos = DOS_CODE_PAGES[chosen ?? ''];
  if (!ofDos) return name;
  // Step by step, so that a folder has one name for all of its files.
  const others = decode(bytes, ofDos).split(/[\\/]/);
  return name
    .split(/[\\/]/)
    .map((step, at) => {
      const other = others[at] ?? step;
      return oddities(other) < oddities(step) ? other : step;
    })
    .join('/');
}

/** The folders and name of a stored file, without a drive or any step out of the archive. */
export function stepsOf(storedName: string): string[] {
  const steps = storedName
    .replace(/^[a-z]:/i, '')
    .split(/[\\/]/)
    .filter((step) => !/^\.{0,2}$/.test(step));
  return steps.length > 0 ? steps.slice(-limits.nesting) : ['untitled'];
}
