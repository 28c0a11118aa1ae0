import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ASSETS_FOLDER, type OutputFile } from '../types.ts';
import { logoName } from './branding.ts';
import type { PageContext } from './frame.ts';
import { packagePath } from '../package-files.ts';

function copy(source: string, name: string): OutputFile {
  return { path: `${ASSETS_FOLDER}/${name}`, content: readFileSync(source) };
}

function usersOwn(source: string, name: string): OutputFile {
  return { ...copy(source, name), isCopy: true };
}

function bundles(): OutputFile[] {
  const folder = packagePath('lib/browser');
  if (!existsSync(folder)) {
    throw new Error(`The site's styles and scripts are not in ${folder}. Run "npm run compile".`);
  }
  // The search index brings its own script.
  return readdirSync(folder)
    .filter((name) => /\.(css|js)$/.test(name) && name !== 'search.js')
    .sort()
    .map((name) => copy(join(folder, name), name));
}

/** Our styles and scripts, the user's stylesheet, and the interface's words for scripts. */
export function assetFiles(
  { options, stringsFor }: PageContext,
  languages: string[],
): OutputFile[] {
  return [
    ...bundles(),
    ...(options.stylesheet === undefined ? [] : [usersOwn(options.stylesheet, 'custom.css')]),
    ...(options.logo === undefined ? [] : [usersOwn(options.logo, logoName(options.logo))]),
    copy(packagePath('templates/layouts/icon.svg'), 'icon.svg'),
    ...[...new Set(languages)].map((language) => ({
      path: `${ASSETS_FOLDER}/strings/${language}.js`,
      content: `window.rehelpStrings=${JSON.stringify(stringsFor(language))};\n`,
    })),
  ];
}
