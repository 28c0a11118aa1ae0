import { execFileSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A checkout of a git revision with its own dependencies. It is kept for the next benchmark. */
export function installRevision(root: string, revision: string): string {
  const run = (cwd: string, command: string, ...args: string[]): string =>
    execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
  const commit = run(root, 'git', 'rev-parse', '--verify', `${revision}^{commit}`);
  const checkout = join(tmpdir(), `rehelp-revision-${commit}`);
  const ready = join(checkout, '.git/installed');
  if (existsSync(ready)) return checkout;

  console.log(`Installing ${revision} in ${checkout}`);
  rmSync(checkout, { recursive: true, force: true });
  run(root, 'git', 'clone', '--quiet', '--no-checkout', root, checkout);
  run(checkout, 'git', 'checkout', '--quiet', commit);
  run(checkout, 'npm', 'ci');
  writeFileSync(ready, '');
  return checkout;
}
