import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { displayPath, findInputs } from '../ingest/find.ts';
import { expandHome } from '../publish/options/paths.ts';
import { packagePath } from '../site/package-files.ts';
import { CONFIG_NAMES } from './config/index.ts';
import { printProblems } from './terminal.ts';

function template(name: string): string {
  return readFileSync(packagePath('templates/init', name), 'utf8');
}

function writeNew(path: string, content: string): void {
  if (existsSync(path)) return console.log(`Kept ${path}, which is there already`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { flag: 'wx' });
  console.log(`Wrote ${path}`);
}

export function initCommand(input: string[]): void {
  const paths = input.length > 0 ? input.map(displayPath) : ['content'];
  const list = paths.map((path) => `  - '${path.replaceAll("'", "''")}'`).join('\n');
  writeNew(
    CONFIG_NAMES.find((name) => existsSync(name)) ?? 'rehelp.config.yaml',
    template('config.yaml').replace('  - content', () => list),
  );
  writeNew('.github/workflows/pages.yml', template('pages.yml'));
  const hint = 'Put the help files there, or correct `input` in the config.';
  const missing = findInputs(paths.map(expandHome)).diagnostics.filter(
    ({ code }) => code === 'missing-input',
  );
  printProblems(missing.map((each) => ({ ...each, severity: 'warning', hint })));
  console.log(
    '\nTo look at the site: npx rehelp serve\n' +
      'To publish it: push to GitHub, and under Settings > Pages set the source to GitHub Actions.',
  );
}
