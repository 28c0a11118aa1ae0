import { spawnSync } from 'node:child_process';
import { readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { OutputFolder } from '../../../src/publish/output/folder.ts';
import { isWithin } from '../../../src/publish/output/paths.ts';
import { scratchFolder, snapshotOf } from '../../support/scratch.ts';
import { textsIn, write } from './support.ts';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});
const real = await vi.importActual('node:fs');
const rename = vi.mocked(renameSync);
afterEach(() => rename.mockReset());

const previous = { 'index.html': 'one', 'en/a/old.html': 'old', 'edited.html': 'one' };
const next = { 'index.html': 'two', 'de/b/new.html': 'new', 'edited.html': 'two' };
const done = { ...next, 'edited.html.kept': 'mine', 'robots.txt': 'mine' };
/** One file is set aside, three leave with the record, and four arrive with it. */
const STEPS = [1, 2, 3, 4, 5, 6, 7, 8];
const deadProcess = spawnSync(process.execPath, ['--version']).pid;

async function site() {
  const folder = scratchFolder();
  const out = join(folder, 'site');
  await write(out, previous);
  for (const name of ['robots.txt', 'edited.html']) writeFileSync(join(out, name), 'mine');
  return { folder, out, before: snapshotOf(out) };
}

/** `fails` gets the number of each rename; the one that places the workspace is 0. */
function failRenames(code, fails) {
  let count = 0;
  rename.mockImplementation((from, to) => {
    if (fails(count++, from, to)) throw Object.assign(new Error(`${code}: rename`), { code });
    real.renameSync(from, to);
  });
  return () => count;
}

describe('the swap', () => {
  it('has the steps that are tested here', async () => {
    const { out } = await site();
    const count = failRenames('EIO', () => false);
    await write(out, next);
    expect(count() - 1).toBe(STEPS.length);
  });

  it.each(STEPS)('tries step %i again when the file is busy', async (step) => {
    const { out } = await site();
    failRenames('EPERM', (number) => number === step || number === step + 1);
    await write(out, next);
    expect(textsIn(out)).toEqual(done);
  });

  it.each(STEPS)('restores the previous site when step %i fails', async (step) => {
    const { folder, out, before } = await site();
    failRenames('EIO', (number) => number === step);
    await expect(write(out, next)).rejects.toThrow('the site cannot be written');
    expect(snapshotOf(out)).toEqual(before);
    expect(readdirSync(out)).not.toContain('de');
    expect(readdirSync(folder)).toEqual(['site']);
  });

  it.each(STEPS.slice(1))(
    'leaves the restoring to the next run when all fails from step %i',
    async (step) => {
      const { folder, out, before } = await site();
      failRenames('EIO', (number) => number >= step);
      await expect(write(out, next)).rejects.toThrow('the next run puts them back');
      rename.mockReset();
      new OutputFolder(out, 'site', []);
      expect(snapshotOf(out)).toEqual(before);
      expect(readdirSync(folder)).toEqual(['site']);
    },
  );

  it('works within a folder that is a mount', async () => {
    const { out } = await site();
    const location = real.realpathSync(out);
    failRenames('EXDEV', (_, from, to) => isWithin(location, from) !== isWithin(location, to));
    await write(out, next);
    expect(textsIn(out)).toEqual(done);
  });

  it('clears what a killed build left, but not a running one’s work or an old swap’s files', async () => {
    const running = `.site.rehelp-${process.ppid}-abcdef`;
    const former = `.site.rehelp-${deadProcess}-former`;
    const folder = scratchFolder({
      [`.site.rehelp-${deadProcess}-abcdef/new/half.html`]: '',
      [`${running}/new/half.html`]: '',
      [`${former}/leaving/robots.txt`]: '',
    });
    await write(join(folder, 'site'), next);
    expect(readdirSync(folder).sort()).toEqual([former, running, 'site'].sort());
  });
});
