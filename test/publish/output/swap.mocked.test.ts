import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { GuestFolder } from '../../../src/publish/eleventy/guest-folder.ts';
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
/** One file is set aside, two leave, and four arrive with the record. */
const STEPS = [1, 2, 3, 4, 5, 6, 7];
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

  /** As a kill would: nothing moves from that rename on, and the workspace stays. */
  async function kill(step, run) {
    failRenames('EIO', (number) => number >= step);
    await expect(run()).rejects.toThrow();
    rename.mockReset();
  }

  it('keeps what is edited after an export was killed', async () => {
    const [out, kind] = [join(scratchFolder(), 'site'), 'markdown'];
    const second = { 'a.md': 'a2', 'new.md': 'n2', 'z.md': 'z2' };
    await write(out, { 'a.md': 'a1', 'z.md': 'z1' }, { kind });
    await kill(5, () => write(out, second, { kind }));
    expect(textsIn(out)).toEqual({ 'a.md': 'a2', 'new.md': 'n2' });
    for (const name of ['a.md', 'new.md']) writeFileSync(join(out, name), 'mine');
    expect(await write(out, second, { kind })).toHaveLength(2);
    expect(textsIn(out)).toEqual({ 'a.md': 'mine', 'new.md': 'mine', 'z.md': 'z2' });
  });

  it('stops for a file that is saved while others move', async () => {
    const { out } = await site();
    failRenames('EIO', (number) => number === 1 && writeFileSync(join(out, 'index.html'), 'late'));
    await expect(write(out, next)).rejects.toThrow('index.html was saved just now');
    expect(textsIn(out)['index.html']).toBe('late');
  });

  it('waits for another run’s lock, which lapses if its process id has been reused', async () => {
    const { folder, out, before } = await site();
    await kill(4, () => write(out, next));
    const workspace = join(folder, `.site.rehelp-${process.ppid}-abcdef`);
    renameSync(join(folder, readdirSync(folder).sort()[0]), workspace);
    writeFileSync(join(workspace, 'lock'), '');
    const wait = vi.spyOn(Atomics, 'wait').mockImplementation(() => {
      expect(snapshotOf(out)).not.toEqual(before);
      utimesSync(join(workspace, 'lock'), 0, 0);
    });
    new OutputFolder(out, 'site', []);
    expect(wait).toHaveBeenCalledOnce();
    wait.mockRestore();
    expect(snapshotOf(out)).toEqual(before);
    expect(readdirSync(folder)).toEqual(['site']);
  });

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

describe('the plugin’s folder', () => {
  it('sets an edited page aside, and tries a busy file again', async () => {
    const out = scratchFolder();
    function run(text) {
      const guest = new GuestFolder(out, ['index.html', 'en/a/page.html']);
      real.mkdirSync(join(out, 'en/a'), { recursive: true });
      for (const path of guest.pagePaths.keys()) writeFileSync(join(out, path), text);
      return guest.finish([], []);
    }
    await run('one');
    writeFileSync(join(out, 'en/a/page.html'), 'mine');
    failRenames('EBUSY', (number) => number % 2 === 0);
    expect(await run('two')).toMatchObject([{ code: 'file-kept' }]);
    expect(textsIn(out)).toEqual({
      'index.html': 'two',
      'en/a/page.html': 'two',
      'en/a/page.html.kept': 'mine',
    });
  });
});

describe('any course of builds, exports, edits, kills and damage', () => {
  const PATHS = ['a.html', 'en/b/c.md', 'en/b/d.html', 'media/e.png', 'a.html.kept'];
  const path = fc.constantFrom(...PATHS);
  const DAMAGES = [
    (text, at, mark) => `${text.slice(0, at)}\n<<<<<<< ${mark}\n${text.slice(at)}`,
    (text, at) => text.slice(0, at),
    (text, at) => text.slice(at),
  ];
  const run = fc.record({
    files: fc.dictionary(path, fc.constantFrom('one', 'two', 'as it is'), { minKeys: 2 }),
    isOtherKind: fc.nat(7).map((number) => number === 3),
    killAt: fc.option(fc.nat(7), { nil: Infinity, freq: 2 }),
  });
  const step = fc.oneof(
    { arbitrary: run, weight: 4 },
    { arbitrary: fc.record({ edit: path }), weight: 3 },
    fc.record({ damage: fc.constantFrom(...DAMAGES), at: fc.nat(200) }),
  );
  const course = fc.array(step, { minLength: 6, maxLength: 12 });

  it('leaves every byte that the user wrote in the folder', async () => {
    const folder = scratchFolder();
    const out = join(folder, 'site');
    const textOf = (name) =>
      real.existsSync(join(out, name)) ? readFileSync(join(out, name), 'utf8') : '';

    async function attempt({ files, isOtherKind, killAt }, kinds) {
      // A file that is as the user has it stands for a link or a copy in `static`.
      const list = Object.entries(files).map(([path, text]) => {
        const isCopy = text === 'as it is' && real.existsSync(join(out, path));
        return { path, content: isCopy ? textOf(path) : text, isCopy };
      });
      failRenames('EIO', (number) => number >= killAt);
      try {
        const output = new OutputFolder(out, kinds[Number(isOtherKind)], []);
        await output.replace([], (draft) => draft.write(list));
      } catch (error) {
        if (error.name !== 'UsageError' && !error.message.includes('EIO')) throw error;
      }
    }

    const kinds = fc.shuffledSubarray(['site', 'markdown'], { minLength: 2 });
    const property = fc.asyncProperty(kinds, course, async (kinds, steps) => {
      rename.mockReset();
      for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
      await write(out, { 'a.html': 'one', 'en/b/c.md': 'one' }, { kind: kinds[0] });
      let marks = [];
      for (const [number, { edit, damage, at, ...run }] of steps.entries()) {
        const mark = `[mine ${number}]`;
        if (edit) {
          real.mkdirSync(join(out, edit, '..'), { recursive: true });
          real.appendFileSync(join(out, edit), mark);
          marks.push(mark);
        } else if (damage) {
          const before = textOf('.rehelp.json');
          const after = damage(before, at, mark);
          writeFileSync(join(out, '.rehelp.json'), after);
          marks = [...marks, mark].filter(
            (each) => after.includes(each) || (each !== mark && !before.includes(each)),
          );
        } else {
          await attempt(run, kinds);
          const texts = Object.values(textsIn(out)).join() + textOf('.rehelp.json');
          expect(marks.filter((each) => !texts.includes(each))).toEqual([]);
        }
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
