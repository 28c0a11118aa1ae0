import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkOptions } from '../../publish/options/index.ts';
import { introFiles } from '../../publish/options/paths.ts';
import { Preview } from '../../publish/preview/index.ts';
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
  const preview = new Preview(scratch);
  const server = await startServer((path) => preview.read(path), flags.port);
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
    const versions = {
      input: stateOf({ input: checked.input, others: [] }, watched.others),
      templates: stateOf({ input: [], others: checked.templates ? [checked.templates] : [] }),
    };
    // Addresses on the real host would lead away from the preview.
    const local = { ...options, siteUrl: server.url };
    const { books } = await runWithProgress(
      (onProgress) => preview.update({ ...local, onProgress }, versions),
      {
        outcome: `Published to ${server.url}`,
        startedAt: performance.now(),
      },
    );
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
    await preview.stop();
  }
}
