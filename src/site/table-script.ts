import { TABLES_GLOBAL } from '../shared/tables.ts';
import type { OutputFile } from './types.ts';

/** A script and not JSON, because a page that is opened from disk cannot fetch. */
export function tableScript(path: string, table: unknown): OutputFile {
  const content = `(self.${TABLES_GLOBAL}??={})[${JSON.stringify(path)}]=${JSON.stringify(table)};\n`;
  return { path, content };
}
