/** Checks the options that a program passes: a wrong type is an error, an unknown key a warning. */

import * as v from 'valibot';
import { type Diagnostic, diagnostic } from '../../model/diagnostics.ts';
import { UsageError } from '../usage-error.ts';
import {
  describeIssue,
  type Dialect,
  isTable,
  parseSettings,
  publishEntries,
  readEntries,
  settings,
} from './schema.ts';

const text = v.string('must be text');
const program: Dialect = {
  text,
  yesOrNo: v.boolean('must be true or false'),
  number: v.number('must be a number'),
  smallestGroup: 0,
};
const shared = {
  ...publishEntries(program),
  rehypePlugins: v.custom(Array.isArray, 'must be a list'),
};
const writing = { ...shared, out: text, onProgress: v.function('must be a function') };

const ENTRIES = {
  build: writing,
  export: { ...writing, format: v.picklist(['markdown', 'html'], 'must be markdown or html') },
  plugin: { ...shared, path: text },
  read: readEntries(program),
};

export type Caller = keyof typeof ENTRIES;

/** A copy without the key at the end of `path`. The caller's own objects are left as they are. */
function without(value: unknown, [key, ...deeper]: unknown[]): unknown {
  if (!isTable(value) || typeof key !== 'string') return value;
  if (deeper.length > 0) return { ...value, [key]: without(value[key], deeper) };
  return Object.fromEntries(Object.entries(value).filter(([name]) => name !== key));
}

export function checkTypes<Options>(
  caller: Caller,
  given: Options,
): { options: Options; diagnostics: Diagnostic[] } {
  const schema = settings(ENTRIES[caller]);
  const result = v.safeParse(schema, given);
  if (result.success) return { options: result.output as Options, diagnostics: [] };

  const wrong = result.issues.filter(({ type }) => type !== 'never');
  if (wrong.length > 0) throw new UsageError(wrong.map(describeIssue).join('\n'));
  const known = result.issues.reduce<unknown>(
    (options, { path = [] }) =>
      without(
        options,
        path.map(({ key }) => key),
      ),
    given,
  );
  const hint = 'Check its spelling.';
  return {
    options: parseSettings(schema, known),
    diagnostics: result.issues.map((issue) =>
      diagnostic('warning', 'unused-setting', v.getDotPath(issue) ?? '', issue.message, { hint }),
    ),
  };
}
