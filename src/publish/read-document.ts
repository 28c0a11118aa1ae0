import * as ingest from '../ingest/index.ts';
import { checkTypes } from './options/library.ts';
import { checkLocale, languageTag } from './options/locale.ts';
import { expandHome } from './options/paths.ts';
import { UsageError } from './usage-error.ts';

export type ReadOptions = Omit<ingest.ReadOptions, 'trace'>;

/** Reads one file, with its side files, to the model. A bad file gives diagnostics, not an error. */
export async function readDocument(
  path: string,
  given: ReadOptions = {},
): Promise<ingest.ReadResult> {
  if (typeof path !== 'string') throw new UsageError('the path of a document must be text');
  const { options, diagnostics } = checkTypes('read', given);
  const result = await ingest.readDocument(expandHome(path), {
    ...checkLocale(options),
    defaultLanguage: languageTag('defaultLanguage', options.defaultLanguage),
  });
  return { ...result, diagnostics: [...diagnostics, ...result.diagnostics] };
}
