/** Joins the config file and the command line, which wins. */

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { exportAt } from '../../ingest/source-folder.ts';
import type { BuildOptions } from '../../publish/build.ts';
import { isFolder } from '../../publish/options/index.ts';
import { checkLocale, countryForLanguage } from '../../publish/options/locale.ts';
import { expandHome } from '../../publish/options/paths.ts';
import { UsageError } from '../../publish/usage-error.ts';

export const CONFIG_NAMES = ['rehelp.config.yaml', 'rehelp.config.yml', 'rehelp.config.json'];

export interface Flags {
  out?: string;
  title?: string;
  siteUrl?: string;
  lang?: string;
  encoding?: string;
  search?: boolean;
  strict?: boolean;
  annotations?: boolean;
  downloads?: boolean;
  originals?: boolean;
  look?: BuildOptions['look'];
  edits?: string;
  config?: string;
  report?: string;
}

type OnPaths = (paths: string[]) => void;

export function localeFrom({ lang, encoding }: Flags): { language?: string; encoding?: string } {
  const locale = checkLocale({ language: lang, encoding });
  const slip = countryForLanguage(locale.language);
  if (slip) throw new UsageError(`--lang: ${slip}`);
  return locale;
}

/** The config files that a command looks for. The first that exists is read. */
export function configCandidates({ config }: Flags): string[] {
  return config === undefined ? CONFIG_NAMES : [expandHome(config)];
}

/** Where edits lie unless a flag or the config says otherwise: beside the config. */
export function editsFolderOf(flags: Flags): string {
  return join(dirname(configCandidates(flags)[0] ?? ''), 'edits');
}

/** An export that is the only input brings its own config, for want of another. */
async function configFrom(input: string[], flags: Flags, onPaths?: OnPaths): Promise<BuildOptions> {
  const exported = input.length === 1 ? exportAt(expandHome(input[0] ?? '')) : undefined;
  const ofExport = exported ? CONFIG_NAMES.map((name) => join(exported.root, name)) : [];
  const file = [...configCandidates(flags), ...ofExport].find(
    (name) => flags.config !== undefined || existsSync(name),
  );
  if (file === undefined) return {};
  const options = (await import('./read.ts')).readConfig(file, (paths) =>
    onPaths?.([file, ...paths]),
  );
  const edits = join(dirname(file), 'edits');
  return isFolder(edits) ? { edits, ...options } : options;
}

export async function optionsFrom(
  input: string[],
  flags: Flags,
  onPaths?: OnPaths,
): Promise<BuildOptions> {
  const { out, title, siteUrl, strict, annotations, downloads, originals, look, edits } = flags;
  const given: BuildOptions = {
    ...{ out, title, siteUrl, strict, annotations, downloads, originals, look, edits },
    input: input.length > 0 ? input : undefined,
    search: flags.search === false ? false : undefined,
    ...localeFrom(flags),
  };
  const overrides = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...(await configFrom(input, flags, onPaths)), ...Object.fromEntries(overrides) };
}
