import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import * as v from 'valibot';
import { decodeMarkedText } from '../../text/code-pages.ts';
import { fromSystemError } from '../../ingest/system-errors.ts';
import { diagnostic } from '../../model/diagnostics.ts';
import type { BuildOptions } from '../../publish/build.ts';
import { checkOptions } from '../../publish/options/index.ts';
import { expandHome, mapPaths, siteSourcesOf } from '../../publish/options/paths.ts';
import { parseSettings, publishEntries, settings } from '../../publish/options/schema.ts';
import { UsageError } from '../../publish/usage-error.ts';
import { printProblems } from '../terminal.ts';
import { parseYaml } from './yaml.ts';

const text = v.pipe(v.string('must be text'), v.nonEmpty('must not be empty'));
const yesOrNo = v.pipe(
  v.string('must be true or false'),
  v.regex(/^(true|false|yes|no)$/i, 'must be true or false'),
  v.transform((value) => /^(true|yes)$/i.test(value)),
);
const number = v.pipe(
  v.string('must be a number'),
  v.regex(/^[-+]?\d+(\.\d+)?$/, 'must be a number'),
  v.transform(Number),
);
const schema = settings({
  ...publishEntries({ text, yesOrNo, number, smallestGroup: 2 }),
  out: text,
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

/** The paths in a config file start from its own folder. */
function parseConfig(file: string): BuildOptions {
  return mapPaths(parseSettings<BuildOptions>(schema, parseYaml(readText(file))), (path) => {
    const portable = expandHome(path.replaceAll('\\', '/'));
    return isAbsolute(portable) ? portable : join(dirname(file), portable);
  });
}

function namingFile<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(error.message.replace(/^/gm, () => `${file}: `));
  }
}

/** `onPaths` hears of the files that the config names, even where one of them is missing. */
export function readConfig(file: string, onPaths?: (paths: string[]) => void): BuildOptions {
  return namingFile(file, () => {
    const options = parseConfig(file);
    onPaths?.(siteSourcesOf(options));
    checkOptions('build', options);
    return options;
  });
}
