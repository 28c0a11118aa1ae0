import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { findInputs } from '../src/ingest/find.ts';
import { damage, seededRandom } from './builders/damage.ts';
import { rehelp, runProgram } from './support/cli.ts';
import { projectRoot } from './support/corpus.ts';
import { scratchFolder } from './support/scratch.ts';

it('publishes a sound file whole beside 300 damaged ones', async () => {
  const random = seededRandom(1);
  const samples = findInputs([join(projectRoot, 'content')]).inputs.map(({ location }) => location);
  const files = {
    'in/kettle.hlp': readFileSync(join(projectRoot, 'test/fixtures/halibut/kettle.hlp')),
  };
  for (let count = 0; count < 300; count += 1) {
    const sample = samples[count % samples.length];
    files[`in/${count}-${basename(sample)}`] = damage(readFileSync(sample), random);
  }
  const folder = scratchFolder(files);
  const built = async (input) => {
    const { stderr } = await rehelp(folder, [
      'build',
      input,
      '--no-search',
      '--report',
      'report.json',
    ]);
    const { books, diagnostics } = JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'));
    return { stderr, diagnostics, sound: books.find(({ source }) => source === 'in/kettle.hlp') };
  };

  const alone = await built('in/kettle.hlp');
  const beside = await built('in');
  expect(alone.sound.topics).toBeGreaterThan(1);
  expect(beside.sound).toEqual(alone.sound);
  expect(beside.stderr).not.toMatch(/^\s+at /m);
  expect(beside.diagnostics.filter(({ code }) => code === 'internal-error')).toEqual([]);
  expect(beside.diagnostics.some(({ code }) => code === 'damaged')).toBe(true);
});

it('has a mutation run that takes archives all the way to pages', async () => {
  const options = ['--archives', '--cases=6', '--patience=120', 'test/fixtures/halibut'];
  const args = ['--import', 'tsx', 'tools/mutate/run.ts', ...options];
  const { status, stdout, stderr } = await runProgram(process.execPath, args, projectRoot);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/cabinet/);
  expect(stdout).toMatch(/ZIP archive/);
  expect(stdout).toMatch(/^6 mutations of \d+ files, 0 with a fault$/m);
});
