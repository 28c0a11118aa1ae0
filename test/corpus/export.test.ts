import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { ingest } from '../../src/ingest/index.ts';
import { readBack } from '../export/read-back.ts';
import { asMarkdown } from '../export/support.ts';
import { runProgram } from '../support/cli.ts';
import { corpusPath } from '../support/corpus.ts';
import { scratchFolder } from '../support/scratch.ts';

const hasMkdocs = spawnSync('mkdocs', ['--version']).status === 0;

const booksOf = async (set) => (await ingest([corpusPath(set)])).books;

describe('exports of real files', () => {
  it.each([
    'winhelp/totalcmd-en',
    'winhelp/help-workshop',
    'winhelp/inetnav',
    'winhelp/win31-ja',
    'winhelp/windows-ar',
    'panoti',
  ])('hold all of the site of %s', async (set) => {
    const { lost, counts } = await readBack(() => booksOf(set));
    expect(lost).toEqual([]);
    expect(counts.letters).toBeGreaterThan(1000);
  });

  it.runIf(hasMkdocs).each(['winhelp/totalcmd-en', 'winhelp/putty', 'panoti/tdhw-manual'])(
    'of %s build in MkDocs',
    async (set) => {
      const folder = scratchFolder(Object.fromEntries(await asMarkdown(await booksOf(set))));
      const { status, stderr } = await runProgram('mkdocs', ['build', '--strict', '-q'], folder);
      expect([status, stderr]).toEqual([0, '']);
    },
  );
});
