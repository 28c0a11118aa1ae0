/** What is wrong with a line of the config, for someone who has never heard of YAML. */

import type { YAMLError } from 'yaml';

export const SETTING_SHAPE =
  'write a setting as its name, a colon, a space and its value, as in `title: Our manuals`';
const QUOTE_IT = "put the value in single quotes, as in `title: 'Help: part 1'`";
const LINE_UP = 'the spaces at its start do not line up with the lines above it';

export function adviceOn({ code, message }: YAMLError, line: string): string {
  if (code === 'DUPLICATE_KEY') return 'this setting is given twice; keep one of them';
  if (/^\s*(\/[/*]|;)/.test(line)) return 'start a comment with #';
  if (/^\s*```/.test(line)) return 'remove this line of backticks; it is no part of the settings';
  if (/closing .?quote/i.test(message)) return 'a quotation mark is opened and never closed';
  if (/flow (map|seq|coll)|between flow/i.test(message)) {
    return 'a list in [ ] or { } needs a comma between its items, and its closing bracket';
  }
  if (/^\s*[\w.]+(\s*=|:\S|\s+\w|\s*$)/.test(line)) return SETTING_SHAPE;
  if (code === 'BAD_SCALAR_START') return `the value starts with a special sign; ${QUOTE_IT}`;
  if (/: .*:(\s|$)/.test(line)) return `the value holds a colon; ${QUOTE_IT}`;
  if (/(: |- )\s*["'[{|>!&]/.test(line)) return `the value starts with a special sign; ${QUOTE_IT}`;
  if (code === 'BLOCK_AS_IMPLICIT_KEY') return 'the line below it must not start with more spaces';
  return LINE_UP;
}
