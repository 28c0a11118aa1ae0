import { join } from 'node:path';

/** The path of a file that ships with rehelp. This module is as deep in src/ as in lib/chunks/. */
export function packagePath(...parts: string[]): string {
  return join(import.meta.dirname, '../..', ...parts);
}
