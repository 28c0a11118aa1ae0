import { TABLES_GLOBAL } from '../shared/tables.ts';
import type { OutputFile } from './types.ts';

/** A script that files the value of `expression` under its own path. */
export function valueScript(path: string, expression: string): OutputFile {
  const content = `(self.${TABLES_GLOBAL}??={})[${JSON.stringify(path)}]=${expression};\n`;
  return { path, content };
}

/** A script and not JSON, because a page that is opened from disk cannot fetch. */
export function tableScript(path: string, table: unknown): OutputFile {
  return valueScript(path, JSON.stringify(table));
}
