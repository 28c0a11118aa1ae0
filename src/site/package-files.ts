import { join } from 'node:path';

/** The path of a file that ships with rehelp. This module is equally deep in src/ and in lib/. */
export function packagePath(...parts: string[]): string {
  return join(import.meta.dirname, '../..', ...parts);
}
