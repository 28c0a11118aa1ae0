import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from '../../publish/build.ts';
import { checkOptions } from '../../publish/options/index.ts';
import { introFiles } from '../../publish/options/paths.ts';
import { picturesOfIntros } from '../../site/pages/intro.ts';
import { configCandidates, editsFolderOf, type Flags, optionsFrom } from '../config/index.ts';
import { runWithProgress } from '../run-with-progress.ts';
import { printFailure } from '../terminal.ts';
import { startServer } from './server.ts';
import { nextChange, stateOf, type Watched } from './watch.ts';

/** It runs until it is interrupted, and returns only where there is nothing to serve. */
export async function serveCommand(
  input: string[],
  flags: Flags & { port?: number },
): Promise<boolean> {
  const scratch = mkdtempSync(join(tmpdir(), 'rehelp-'));
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const out = join(scratch, 'site');
  const server = await startServer(out, flags.port);
  const watched: Watched = { input: [], others: configCandidates(flags) };
  let state = '';

  async function rebuild(): Promise<boolean> {
    state = stateOf(watched);
    const options = await optionsFrom(input, flags, (paths) => {
      watched.others = [...configCandidates(flags), ...paths];
      state = stateOf(watched);
    });
    const checked = checkOptions('build', options).options;
    watched.input = checked.input;
    watched.others.push(checked.edits ?? editsFolderOf(flags));
    watched.others.push(...(await picturesOfIntros(introFiles(checked))));
    state = stateOf(watched);
    // Addresses on the real host would lead away from the preview.
    const preview = { ...options, out, siteUrl: server.url };
    const { books } = await runWithProgress((onProgress) => build({ ...preview, onProgress }), {
      outcome: `Published to ${server.url}`,
      startedAt: performance.now(),
    });
    server.reloadPages();
    return books.length > 0;
  }

  try {
    if (!(await rebuild())) return false;
    console.log('Watching for changes. Press Ctrl+C to stop.');
    for (;;) {
      await nextChange(watched, state);
      await rebuild().catch(printFailure);
    }
  } finally {
    server.close();
  }
}
