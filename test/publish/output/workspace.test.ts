import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkOutputFolder } from '../../../src/publish/output/guard.ts';
import { replaceSite } from '../../../src/publish/output/workspace.ts';
import { scratchFolder, snapshotOf } from '../../support/scratch.ts';

const previous = { 'site/.rehelp.json': '{}', 'site/en/old.html': 'old', 'site/index.html': 'old' };
const deadProcess = spawnSync(process.execPath, ['--version']).pid;

async function writeIndex(folder) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'index.html'), 'new');
}

async function fail(folder) {
  await writeIndex(folder);
  throw new Error('no space left');
}

describe('replacing a site', () => {
  it('removes stale pages, and keeps .git and CNAME', async () => {
    const folder = scratchFolder({ ...previous, 'site/.git/HEAD': 'x', 'site/CNAME': 'x' });
    await replaceSite(join(folder, 'site'), writeIndex);
    expect(Object.keys(snapshotOf(folder))).toEqual(
      ['.git/HEAD', '.rehelp.json', 'CNAME', 'index.html'].map((path) => `site/${path}`),
    );
    expect(readFileSync(join(folder, 'site/index.html'), 'utf8')).toBe('new');
  });

  it('leaves the previous site as it was after a failure', async () => {
    const folder = scratchFolder(previous);
    const before = snapshotOf(folder);
    await expect(replaceSite(join(folder, 'site'), fail)).rejects.toThrow('no space left');
    expect(snapshotOf(folder)).toEqual(before);
    expect(readdirSync(folder)).toEqual(['site']);
  });

  it('clears what a killed build left, but not the work of a running one', async () => {
    const running = `.site.rehelp-${process.ppid}-abcdef`;
    const folder = scratchFolder({
      ...previous,
      [`.site.rehelp-${deadProcess}-abcdef/new/half.html`]: '',
      [`${running}/new/half.html`]: '',
    });
    await replaceSite(join(folder, 'site'), writeIndex);
    expect(readdirSync(folder).sort()).toEqual([running, 'site']);
    expect(readdirSync(join(folder, 'site')).sort()).toEqual(['.rehelp.json', 'index.html']);
  });

  it('finishes a swap that was cut off', async () => {
    const workspace = `.site.rehelp-${deadProcess}-abcdef`;
    const folder = scratchFolder({
      ...previous,
      [`${workspace}/leaving/de/old.html`]: 'old',
      [`${workspace}/new/en/new.html`]: 'new',
    });
    await expect(replaceSite(join(folder, 'site'), fail)).rejects.toThrow();
    expect(Object.keys(snapshotOf(folder))).toEqual(['site/.rehelp.json', 'site/en/new.html']);
  });

  it('writes through a link to the folder', async () => {
    const folder = scratchFolder(previous);
    symlinkSync(join(folder, 'site'), join(folder, 'link'), 'junction');
    await replaceSite(join(folder, 'link'), writeIndex);
    expect(readFileSync(join(folder, 'site/index.html'), 'utf8')).toBe('new');
  });
});

describe('the output folder', () => {
  const check =
    (files, ...sources) =>
    () => {
      const folder = scratchFolder(files);
      checkOutputFolder(
        join(folder, 'site'),
        sources.map((source) => join(folder, source)),
      );
    };

  it('may be new, ours, or a fresh checkout', () => {
    for (const files of [{}, previous, { 'site/.git/HEAD': '', 'site/CNAME': '' }]) {
      expect(check(files, '.', 'site-input')).not.toThrow();
    }
  });

  it('may not be someone else’s', () => {
    expect(check({ 'site/thesis.doc': '' })).toThrow(/not empty and rehelp did not make it/);
    expect(check({ site: '' })).toThrow(/is a file/);
  });

  it('may not hold an input', () => {
    expect(check(previous, 'site/en')).toThrow(/which the build reads/);
  });
});
