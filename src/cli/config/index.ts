/** Joins the config file and the command line, which wins. */

import { existsSync } from 'node:fs';
import type { BuildOptions } from '../../publish/build.ts';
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
  look?: BuildOptions['look'];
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

async function configFrom(flags: Flags, onPaths?: OnPaths): Promise<BuildOptions> {
  const file = configCandidates(flags).find(
    (name) => flags.config !== undefined || existsSync(name),
  );
  return file === undefined ? {} : (await import('./read.ts')).readConfig(file, onPaths);
}

export async function optionsFrom(
  input: string[],
  flags: Flags,
  onPaths?: OnPaths,
): Promise<BuildOptions> {
  const { out, title, siteUrl, strict, annotations, downloads, look } = flags;
  const given: BuildOptions = {
    ...{ out, title, siteUrl, strict, annotations, downloads, look },
    input: input.length > 0 ? input : undefined,
    search: flags.search === false ? false : undefined,
    ...localeFrom(flags),
  };
  const overrides = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...(await configFrom(flags, onPaths)), ...Object.fromEntries(overrides) };
}
