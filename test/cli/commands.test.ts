import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { writeZip } from '../builders/archives.ts';
import { textFile } from '../builders/text-file.ts';
import { rehelp, rehelpProcess, startRehelp } from '../support/cli.ts';
import { projectRoot } from '../support/corpus.ts';
import { scratchFolder, snapshotOf } from '../support/scratch.ts';

const notes = textFile('Notes\nThe kettle is on the second shelf, and the tea is in the tin.');
const read = (...parts) => readFileSync(join(...parts), 'utf8');

describe('rehelp build', () => {
  it('publishes content/ to dist/, and sums up in plain lines', async () => {
    const folder = scratchFolder({ 'content/notes.tdct': notes });
    const { status, stdout, stderr } = await rehelp(folder, ['build']);
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /Published to dist: 1 book, 1 topic, 0 pictures, 0 warnings, [\d.]+ s\n$/,
    );
    expect(stdout + stderr).not.toContain('\x1b');
    expect(read(folder, 'dist/en/notes/notes.html')).toContain('kettle');
  });

  it('takes paths with spaces, commas, brackets and other scripts', async () => {
    const folder = scratchFolder({ 'мой (дом), [1]/справка 1,a/Заметки.tdct': notes });
    const cwd = join(folder, 'мой (дом), [1]');
    const { status } = await rehelp(cwd, ['build', 'справка 1,a', '--out', '../出力 {a,b}/site']);
    expect(status).toBe(0);
    expect(read(folder, '出力 {a,b}/site/en/заметки/notes.html')).toContain('kettle');
  });

  it('runs in any folder', async () => {
    const folder = scratchFolder({ 'help/notes.tdct': notes, 'help/.gitignore': '*\n' });
    const [help, beside] = [join(folder, 'help'), join(folder, 'help-site/out')];
    for (const [cwd, out] of [
      [help, beside],
      [help, join(help, 'out')],
      [parse(folder).root, join(folder, 'out')],
    ]) {
      await rehelp(cwd, ['build', help, '--out', out, '--no-search']);
      expect(read(out, 'en/notes/notes.html')).toContain('kettle');
    }
  });

  it('publishes the rest and exits with 1 where a named file is unusable', async () => {
    const folder = scratchFolder({ 'notes.tdct': notes, 'empty.hlp': '' });
    const args = ['build', 'empty.hlp', 'notes.tdct', '--no-search', '--report', 'r/report.json'];
    const { status, stderr } = await rehelp(folder, args);
    expect(status).toBe(1);
    expect(stderr.match(/.*empty\.hlp.*/g)).toEqual([
      'error empty.hlp: is empty. Copy the file from its source again.',
    ]);
    expect(JSON.parse(read(folder, 'r/report.json'))).toMatchObject({
      ok: false,
      books: [{ source: 'notes.tdct', topics: 1, language: 'en' }],
      diagnostics: expect.arrayContaining([expect.objectContaining({ code: 'empty-file' })]),
    });
    expect(read(folder, 'dist/en/notes/notes.html')).toContain('kettle');
  });

  it('rebuilds around the user’s files, an input among them, and replaces its report', async () => {
    const folder = scratchFolder({ 'content/notes.tdct': notes });
    const args = ['build', '-o', 'site', '--no-search', '--report', 'report.json'];
    await rehelp(folder, args);
    const more = textFile('More');
    mkdirSync(join(folder, 'site/originals'));
    writeFileSync(join(folder, 'site/originals/more.tdct'), more);
    symlinkSync(join(folder, 'site/originals'), join(folder, 'content/linked'), 'junction');
    expect((await rehelp(folder, args)).status).toBe(0);
    expect(readFileSync(join(folder, 'site/originals/more.tdct'))).toEqual(Buffer.from(more));
    expect(JSON.parse(read(folder, 'report.json')).books).toHaveLength(2);
  });

  it('exits with 1 after a warning only under --strict', async () => {
    const folder = scratchFolder({ 'content/notes.tdct': notes, 'content/readme.hlp': 'Hello' });
    expect((await rehelp(folder, ['build', '--no-search'])).status).toBe(0);
    expect((await rehelp(folder, ['build', '--no-search', '--strict'])).status).toBe(1);
  });

  it.each([
    [['build', '--otu', 'x'], 'Did you mean --out?'],
    [['biuld'], 'Did you mean build?'],
    [['build', '--out', 'mine'], 'rehelp did not make it'],
    [['build', '--report', 'mine/thesis.doc'], 'is not a report of rehelp'],
    [['build', '--report', 'mine'], 'is a folder'],
    [['build', '--lang', 'jp'], 'did you mean ja (Japanese)?'],
    [['content/notes.tdct', '-o', 'x'], 'Did you mean: rehelp build content/notes.tdct -o x'],
    [['export', '--format', 'pdf', '-o', 'x'], 'markdown, html'],
    [['export', '--format', 'html', '-o', 'mine'], 'it holds thesis.doc'],
    [['build', '--encoding', 'klingon'], 'is not a code page'],
    [['build', '--config', 'gone.yaml'], 'gone.yaml: does not exist'],
  ])('exits with 2 and writes nothing for %j', async (args, message) => {
    const folder = scratchFolder({ 'content/notes.tdct': notes, 'mine/thesis.doc': 'x' });
    const before = snapshotOf(folder);
    expect(await rehelp(folder, args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(snapshotOf(folder)).toEqual(before);
  });

  it('keeps the previous site when killed, and clears up next time', async () => {
    const folder = scratchFolder({
      'content/notes.tdct': notes,
      'stuck/topic.njk':
        '{% for a in range(1e5) %}{% for b in range(1e5) %}{% endfor %}{% endfor %}',
      'stuck.yaml': 'templates: stuck',
    });
    await rehelp(folder, ['build', '--no-search']);
    const before = snapshotOf(folder);
    const child = startRehelp(folder, ['build', '--no-search', '--config', 'stuck.yaml']);
    await vi.waitUntil(() => readdirSync(folder).some((name) => name.startsWith('.dist')), 60_000);
    child.kill('SIGKILL');
    await once(child, 'exit');
    expect(snapshotOf(folder)).toMatchObject(before);
    await rehelp(folder, ['build', '--no-search']);
    expect(snapshotOf(folder)).toEqual(before);
  });

  it('gives the same bytes in any folder, time zone and locale', async () => {
    const [here, there] = [scratchFolder(), scratchFolder()];
    await Promise.all([
      rehelpProcess(projectRoot, ['build', 'content', '--out', here, '--title', 'T'], {
        TZ: 'UTC',
        LC_ALL: 'C',
      }),
      rehelpProcess(there, ['build', join(projectRoot, 'content'), '--title', 'T'], {
        TZ: 'Asia/Tokyo',
        LC_ALL: 'tr_TR.UTF-8',
      }),
    ]);
    expect(snapshotOf(here)).toHaveProperty(['index.html']);
    expect(snapshotOf(join(there, 'dist'))).toEqual(snapshotOf(here));
  });
});

describe('rehelp export', () => {
  it('takes the config’s input but not its out, and keeps an edited file', async () => {
    const folder = scratchFolder({
      'help/notes.tdct': notes,
      'rehelp.config.yaml': 'input: help\nout: site',
    });
    const args = ['export', '--format', 'markdown', '--out', 'source'];
    expect((await rehelp(folder, args)).stdout).toContain('Exported to source: 1 book, 1 topic');
    expect(read(folder, 'source/en/notes/notes.md')).toContain('kettle');
    writeFileSync(join(folder, 'source/en/notes/notes.md'), 'mine');
    expect(await rehelp(folder, [...args, '--strict'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('source/en/notes/notes.md: has been changed'),
    });
    expect(read(folder, 'source/en/notes/notes.md')).toBe('mine');
  });
});

describe('rehelp inspect', () => {
  const folder = scratchFolder({ 'notes.tdct': notes, 'quick.hlp': 'FBHF' });

  it('tells what a file holds', async () => {
    const { status, stdout } = await rehelp(folder, ['inspect', 'notes.tdct']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^notes\.tdct: PanotiSoft TextWriter\n\n +Title +Notes\n/);
  });

  it('lists an archive, and tells what each of its documents holds', async () => {
    const cwd = scratchFolder({ 'd.zip': writeZip({ 'notes.tdct': notes, 'a.txt': 'A' }) });
    const { status, stdout } = await rehelp(cwd, ['inspect', 'd.zip']);
    expect(status).toBe(0);
    expect(stdout.split('\n').slice(0, 6)).toEqual([
      'd.zip: ZIP archive',
      '  d.zip/notes.tdct: PanotiSoft TextWriter',
      '  d.zip/a.txt: not read',
      '',
      'd.zip/notes.tdct',
      expect.stringMatching(/Title +Notes/),
    ]);
  });

  it('prints the model', async () => {
    const { stdout } = await rehelp(folder, ['inspect', 'notes.tdct', '--json', '--lang', 'de']);
    expect(JSON.parse(stdout).books).toMatchObject([
      { language: 'de', topics: [{ content: { type: 'root' } }] },
    ]);
  });

  it('says that a folder is one', async () => {
    const result = await rehelp(folder, ['inspect', '.']);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('.: is a folder') });
  });

  it('names a foreign format', async () => {
    const result = await rehelp(folder, ['inspect', 'quick.hlp']);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('Turbo Vision') });
  });
});

describe('rehelp init', () => {
  it('writes a config that builds, and the workflow', async () => {
    const folder = scratchFolder({ "Bob's help/notes.tdct": notes });
    await rehelp(folder, ['init', "Bob's help"]);
    expect((await rehelp(folder, ['build', '--no-search'])).status).toBe(0);
    const workflow = read(folder, '.github/workflows/pages.yml');
    expect(workflow).toBe(read(projectRoot, 'templates/init/pages.yml'));
  });

  it('warns of a path that is not there', async () => {
    const result = await rehelp(scratchFolder(), ['init', 'hlep']);
    expect(result).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('hlep: does not exist'),
    });
  });

  it('overwrites nothing', async () => {
    const folder = scratchFolder({
      'rehelp.config.json': '{}',
      '.github/workflows/pages.yml': 'mine',
    });
    const before = snapshotOf(folder);
    expect((await rehelp(folder, ['init'])).status).toBe(0);
    expect(snapshotOf(folder)).toEqual(before);
  });
});
