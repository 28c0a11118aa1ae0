import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import * as v from 'valibot';
import { decodeMarkedText } from '../../text/code-pages.ts';
import { fromSystemError } from '../../ingest/system-errors.ts';
import { diagnostic } from '../../model/diagnostics.ts';
import type { BuildOptions } from '../../publish/build.ts';
import { checkOptions, UsageError } from '../../publish/options.ts';
import { printProblems } from '../terminal.ts';
import { parseYaml } from './yaml.ts';

const text = v.pipe(v.string('must be text'), v.nonEmpty('must not be empty'));
const yesOrNo = v.pipe(
  v.string('must be true or false'),
  v.regex(/^(true|false|yes|no)$/i, 'must be true or false'),
  v.transform((value) => /^(true|yes)$/i.test(value)),
);
const oneOrMore = v.pipe(
  v.unknown(),
  v.transform((value) => [value].flat()),
  v.array(text),
);

function settings<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.GenericSchema<unknown, Partial<v.InferOutput<v.ObjectSchema<Entries, undefined>>>> {
  const keys = Object.keys(entries).join(', ');
  const schema = v.strictObject(entries, ({ expected }) =>
    expected === 'never'
      ? `is no setting; the settings here are ${keys}`
      : `must hold some of ${keys}`,
  );
  return v.partial(schema);
}

const schema = settings({
  input: oneOrMore,
  out: text,
  title: text,
  siteUrl: text,
  search: yesOrNo,
  strict: yesOrNo,
  language: text,
  encoding: text,
  defaultLanguage: text,
  exclude: oneOrMore,
  files: v.record(
    text,
    settings({ language: text, encoding: text, name: text, title: text }),
    'must give settings under the name of each file',
  ),
  translations: v.array(
    v.pipe(v.array(text, 'must be a list of files'), v.minLength(2, 'must name two files or more')),
    'must be a list of lists of files',
  ),
  stylesheet: text,
  templates: text,
});

function readBytes(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new UsageError(fromSystemError(error).message);
  }
}

/** An "ANSI" file does not say its code page, so the guess is never made in silence. */
function readText(file: string): string {
  const bytes = readBytes(file);
  const text = decodeMarkedText(bytes, 'windows-1252');
  if (text !== decodeMarkedText(bytes, 'utf-8')) {
    const message = 'is not Unicode, and was read as windows-1252';
    const hint = 'Save it as UTF-8 if any letter comes out wrong.';
    printProblems([diagnostic('warning', 'guessed', file, message, { hint })]);
  }
  return text;
}

function validate(content: unknown): v.InferOutput<typeof schema> {
  const result = v.safeParse(schema, content);
  if (result.success) return result.output;
  const lines = result.issues.map((issue) =>
    [v.getDotPath(issue), issue.message].filter(Boolean).join(': '),
  );
  throw new UsageError(lines.join('\n'));
}

/** The paths in a config file start from its own folder. */
export function readConfig(file: string): BuildOptions {
  const located = (path: string): string => {
    const portable = path.replaceAll('\\', '/');
    return isAbsolute(portable) ? portable : join(dirname(file), portable);
  };
  try {
    const config = validate(parseYaml(readText(file)));
    const { input, out, stylesheet, templates } = config;
    const options = {
      ...config,
      ...(input && { input: input.map(located) }),
      ...(out && { out: located(out) }),
      ...(stylesheet && { stylesheet: located(stylesheet) }),
      ...(templates && { templates: located(templates) }),
    };
    checkOptions(options);
    return options;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(error.message.replace(/^/gm, () => `${file}: `));
  }
}
