/** The config that builds the site from the export, with the files that it names. */

import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import type { SiteOptions } from '../../site/options.ts';
import { logoName } from '../../site/pages/branding.ts';
import { picturesOfIntros } from '../../site/pages/intro.ts';
import type { OutputFile } from '../../site/types.ts';
import { toYaml } from './yaml.ts';

const FOLDER = 'branding';
const HEADING = '# Run `rehelp build` in this folder, or name the folder as its input.\n\n';

/** The deepest folder that holds all the files. */
function folderOf(files: string[], folder = dirname(resolve(files[0] ?? ''))): string {
  const isOutside = files.some((file) => relative(folder, file).startsWith(`..${sep}`));
  return isOutside && dirname(folder) !== folder ? folderOf(files, dirname(folder)) : folder;
}

export async function configFiles(options: SiteOptions): Promise<OutputFile[]> {
  const { title, siteUrl, defaultLanguage, downloads, stylesheet, logo, intro, links } = options;
  const copies: OutputFile[] = [];
  function copy(source: string, name: string): string {
    const path = `${FOLDER}/${name}`;
    copies.push({ path, content: readFileSync(source) });
    return path;
  }
  /** Its pictures lie as they did around it. */
  async function copyIntro(source: string, name: string): Promise<string | undefined> {
    const pictures = (await picturesOfIntros([source])).filter((file) =>
      statSync(file, { throwIfNoEntry: false })?.isFile(),
    );
    const files = [...new Set([source, ...pictures])];
    const folder = folderOf(files);
    return files.map((file) =>
      copy(file, `${name}/${relative(folder, file).replaceAll(sep, '/')}`),
    )[0];
  }
  const intros = new Map<string, string | undefined>();
  for (const [language, file] of typeof intro === 'object' ? Object.entries(intro) : []) {
    intros.set(language, await copyIntro(file, `intro-${language}`));
  }

  const settings = toYaml({
    ...{ input: '.', title, siteUrl, defaultLanguage, downloads },
    stylesheet: stylesheet && copy(stylesheet, `style/${basename(stylesheet)}`),
    logo: logo && copy(logo, logoName(logo)),
    intro: typeof intro === 'string' ? await copyIntro(intro, 'intro') : intro && intros,
    links: links?.length ? links : undefined,
  });
  return [{ path: 'rehelp.config.yaml', content: HEADING + settings }, ...copies];
}
