/** Shows what the working tree does to every outline and contents tree, against a git revision. */

import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { fingerprint } from '../../src/model/assets.ts';
import { counted } from '../../src/model/text.ts';
import type { Aspect, Job } from './snapshot.ts';

const USAGE = 'npm run compare -- [--base REVISION] [--only trees|outlines] [--stat] FOLDER...';
const ASPECTS: Aspect[] = ['trees', 'outlines'];
const SNAPSHOT = 'tools/compare/snapshot.ts';
const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const git = (...args: string[]): Buffer =>
  execFileSync('git', args, { cwd: ROOT, maxBuffer: Infinity });

/** The revision's sources, with our dependencies. It is kept, and so are its snapshots. */
function sourcesOf(revision: string): string {
  const commit = git('rev-parse', '--verify', `${revision}^{commit}`).toString().trim();
  const key = fingerprint(ROOT + commit + readFileSync(join(ROOT, SNAPSHOT), 'utf8'));
  const folder = join(tmpdir(), `rehelp-compare-${key}`);
  if (existsSync(join(folder, 'node_modules'))) return folder;
  mkdirSync(folder, { recursive: true });
  const input = git('archive', commit, 'src', 'templates', 'package.json', 'tsconfig.json');
  execFileSync('tar', ['-x', '-C', folder], { input });
  cpSync(join(ROOT, SNAPSHOT), join(folder, SNAPSHOT));
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

function takeSnapshots(sources: string, jobs: Job[]): void {
  if (jobs.length === 0) return;
  const args = ['--import', 'tsx', SNAPSHOT, JSON.stringify(jobs)];
  execFileSync(process.execPath, args, { cwd: sources, stdio: 'inherit' });
}

const { values, positionals: sets } = parseArgs({
  allowPositionals: true,
  options: {
    base: { type: 'string', default: 'HEAD' },
    only: { type: 'string' },
    stat: { type: 'boolean' },
  },
});
const aspects = ASPECTS.filter((aspect) => aspect === (values.only ?? aspect));
const missing = sets.find((set) => !existsSync(set));
if (sets.length === 0 || aspects.length === 0 || missing) {
  console.error(missing ? `${missing}: there is no such folder.` : `Usage: ${USAGE}`);
  process.exit(2);
}

const base = sourcesOf(values.base);
const scratch = mkdtempSync(join(tmpdir(), 'rehelp-compare-'));
const pairs = aspects.flatMap((aspect) =>
  sets.map((given) => {
    const set = resolve(given);
    const name = join(aspect, `${basename(set)}-${fingerprint(set, 4)}`);
    const jobIn = (folder: string): Job => ({ aspect, set, out: join(folder, name) });
    return { name, before: jobIn(join(base, 'snapshots')), after: jobIn(join(scratch, 'new')) };
  }),
);
try {
  const untaken = pairs.map(({ before }) => before).filter(({ out }) => !existsSync(out));
  takeSnapshots(base, untaken);
  takeSnapshots(
    ROOT,
    pairs.map(({ after }) => after),
  );
  for (const { name, before } of pairs) {
    cpSync(before.out, join(scratch, 'old', name), { recursive: true });
  }
  // Git heads each change with the last line before it that has no indent: its page or chapter.
  const diff = ['--no-pager', 'diff', '--no-index', '--no-prefix', '--no-renames', '--patience'];
  const form = values.stat ? '--numstat' : '--unified=2';
  spawnSync('git', [...diff, form, 'old', 'new'], { cwd: scratch, stdio: 'inherit' });
  console.log(`Compared ${aspects.join(' and ')} of ${counted(sets.length, 'set')}.`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
