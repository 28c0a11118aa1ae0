/** Joins the config file and the command line, which wins. */

import { existsSync } from 'node:fs';
import type { BuildOptions } from '../../publish/build.ts';
import { checkLocale } from '../../publish/options.ts';

export const CONFIG_NAMES = ['rehelp.config.yaml', 'rehelp.config.yml', 'rehelp.config.json'];

export interface Flags {
  out?: string;
  title?: string;
  siteUrl?: string;
  lang?: string;
  encoding?: string;
  search?: boolean;
  strict?: boolean;
  config?: string;
}

export function localeFrom({ lang, encoding }: Flags): { language?: string; encoding?: string } {
  return checkLocale({ language: lang, encoding });
}

export async function optionsFrom(
  input: string[],
  flags: Flags,
): Promise<{ options: BuildOptions; configFile?: string }> {
  const configFile = flags.config ?? CONFIG_NAMES.find((name) => existsSync(name));
  const config = configFile === undefined ? {} : (await import('./read.ts')).readConfig(configFile);
  const { out, title, siteUrl, strict } = flags;
  const given: BuildOptions = {
    input: input.length > 0 ? input : undefined,
    out,
    title,
    siteUrl,
    strict,
    search: flags.search === false ? false : undefined,
    ...localeFrom(flags),
  };
  const overrides = Object.entries(given).filter(([, value]) => value !== undefined);
  return { options: { ...config, ...Object.fromEntries(overrides) }, configFile };
}
