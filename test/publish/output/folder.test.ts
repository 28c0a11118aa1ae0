import {
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { OutputFolder } from '../../../src/publish/output/folder.ts';
import { tooLarge } from '../../../src/publish/output/size.ts';
import { scratchFolder, snapshotOf } from '../../support/scratch.ts';
import { textsIn, write } from './support.ts';

const first = { 'index.html': 'one', 'en/a/old.html': 'old', 'en/a/same.html': 'same' };

async function written(files = first, options = {}) {
  const out = join(scratchFolder(), 'site');
  await write(out, files, options);
  return { out, save: (path, text) => writeFileSync(join(out, path), text) };
}

describe('a rebuild', () => {
  it('removes its own stale files and folders, and nothing else', async () => {
    const { out, save } = await written({ ...first, 'de/b/gone.html': 'gone' });
    const mine = { 'robots.txt': 'r', 'rehelp.config.yaml': 'c', 'en/a/mine.html': 'm' };
    for (const [path, text] of Object.entries(mine)) save(path, text);
    expect(await write(out, { 'index.html': 'two' })).toEqual([]);
    expect(textsIn(out)).toEqual({ ...mine, 'index.html': 'two' });
    expect(readdirSync(out)).not.toContain('de');
    expect(readdirSync(join(out, '..'))).toEqual(['site']);
  });

  it('leaves an unchanged file where it is', async () => {
    const { out } = await written();
    const { ino } = statSync(join(out, 'en/a/same.html'));
    await write(out, { ...first, 'index.html': 'two' });
    expect(statSync(join(out, 'en/a/same.html')).ino).toBe(ino);
  });

  it('writes nothing where the user’s file has the place of a new one', async () => {
    const { out, save } = await written();
    save('sitemap.xml', 'mine');
    const before = snapshotOf(out);
    await expect(write(out, { 'index.html': 'two', 'sitemap.xml': 'ours' })).rejects.toMatchObject({
      name: 'UsageError',
      message: expect.stringContaining('rehelp did not write sitemap.xml'),
    });
    expect(snapshotOf(out)).toEqual(before);
  });

  it('keeps a file that was changed by hand', async () => {
    const { out, save } = await written();
    save('index.html', 'edited');
    save('index.html.kept', 'earlier');
    save('en/a/old.html', 'edited too');
    const findings = await write(out, { 'index.html': 'two' });
    expect(findings.map(({ code }) => code)).toEqual(['file-kept', 'file-kept']);
    expect(textsIn(out)).toEqual({
      'index.html': 'two',
      'index.html.kept': 'earlier',
      'index.html.kept-2': 'edited',
      'en/a/old.html': 'edited too',
    });
  });

  it('does not take the line ends that Git changes for an edit', async () => {
    const latin = (text) => Buffer.from(text, 'latin1');
    const copies = { 'lf.txt': latin('é\nb'), 'crlf.txt': 'a\r\nb', 'mixed.txt': 'a\r\nb\nc' };
    const { out, save } = await written(copies, { isCopy: true });
    save('lf.txt', latin('é\r\nb'));
    save('crlf.txt', 'a\nb');
    save('mixed.txt', 'a\nb\nc');
    const next = { 'lf.txt': 'new', 'crlf.txt': 'a\r\nb', 'mixed.txt': 'new' };
    expect(await write(out, next, { isCopy: true })).toEqual([]);
    expect(textsIn(out)).toEqual({ ...next, 'crlf.txt': 'a\nb' });
  });

  it('sets many changed pages aside in one folder, which the same changes do not fill again', async () => {
    const pages = (text, name = (n) => `${n}.html`) =>
      Object.fromEntries(Array.from({ length: 50 }, (_, n) => [name(n), text]));
    const { out, save } = await written(pages('a b'));
    for (let round = 0; round < 2; round += 1) {
      for (const path of Object.keys(pages(''))) save(path, 'ab');
      save('7.html', 'by hand');
      expect(await write(out, pages('a b'))).toMatchObject([
        { code: 'file-kept', severity: 'warning', message: expect.stringContaining('50 files') },
      ]);
      expect(textsIn(out)).toEqual({
        ...pages('a b'),
        ...pages('ab', (n) => `.rehelp-kept/${n}.html.kept`),
        '.rehelp-kept/7.html.kept': 'by hand',
      });
    }
  });

  it('does not adopt the user’s file when `static` has the same', async () => {
    const { out, save } = await written({ 'index.html': 'one' });
    save('robots.txt', 'mine');
    expect(await write(out, { 'robots.txt': 'mine' }, { isCopy: true })).toEqual([]);
    await write(out, { 'index.html': 'two' });
    expect(textsIn(out)).toEqual({ 'index.html': 'two', 'robots.txt': 'mine' });
  });

  it('neither writes nor removes through a link within the folder', async () => {
    const { out, save } = await written({ 'index.html': 'one', 'media/a.png': 'a' });
    const record = readFileSync(join(out, '.rehelp.json'));
    await write(out, { 'index.html': 'one' });
    save('.rehelp.json', record);
    const elsewhere = scratchFolder({ 'a.png': 'a' });
    symlinkSync(elsewhere, join(out, 'media'), 'junction');
    await expect(write(out, { 'media/b.png': 'b' })).rejects.toThrow('did not write media');
    await write(out, { 'index.html': 'two' });
    expect(textsIn(elsewhere)).toEqual({ 'a.png': 'a' });
  });

  it('does not follow a record out of the folder', async () => {
    const { out, save } = await written({ 'a.txt': 'text' });
    save('../a.txt', 'text');
    save(
      '.rehelp.json',
      readFileSync(join(out, '.rehelp.json'), 'utf8').replace('"a.txt"', '"../a.txt"'),
    );
    await write(out, { 'index.html': 'two' });
    expect(readFileSync(join(out, '../a.txt'), 'utf8')).toBe('text');
  });

  it('writes through a link to the folder', async () => {
    const { out } = await written();
    symlinkSync(out, join(out, '../link'), 'junction');
    await write(join(out, '../link'), { 'index.html': 'two' });
    expect(textsIn(out)).toEqual({ 'index.html': 'two' });
  });

  it('warns of a book that it drops or moves', async () => {
    const book = (folder, file) => ({ folder, file });
    const { out } = await written(first, {
      books: [book('en/calc', 'CALC.HLP'), book('en/b', 'b.hlp')],
    });
    const books = [book('en/x-calc', 'CALC.HLP'), book('en/y-calc', 'calc.hlp')];
    expect(await write(out, first, { books })).toMatchObject([
      {
        code: 'book-moved',
        file: expect.stringMatching(/site\/en\/calc$/),
        message: 'has moved to en/x-calc or en/y-calc',
        hint: expect.stringContaining('`name`'),
      },
      { code: 'book-dropped', severity: 'warning', file: expect.stringMatching(/en\/b$/) },
    ]);
    expect(await write(out, first, { books })).toEqual([]);
  });

  it('warns past the size that GitHub Pages allows', () => {
    expect([...tooLarge('dist', 1e9), ...tooLarge('dist', 1.25e9)]).toMatchObject([
      { code: 'site-too-large', message: 'the site takes 1.25 GB, and GitHub Pages allows 1 GB' },
    ]);
  });
});

describe('a repeated export', () => {
  const kind = 'markdown';

  it('never writes over a changed file, however often it runs', async () => {
    const { out, save } = await written({ 'a.md': 'a1', 'b.md': 'b1', 'c.md': 'c1' }, { kind });
    save('a.md', 'mine');
    for (const round of [2, 3]) {
      const findings = await write(out, { 'a.md': `a${round}`, 'b.md': `b${round}` }, { kind });
      expect(findings).toMatchObject([
        { code: 'file-kept', file: expect.stringMatching(/a\.md$/) },
      ]);
      expect(textsIn(out)).toEqual({ 'a.md': 'mine', 'b.md': `b${round}` });
    }
  });

  it('keeps the pictures of an edited topic, names a dropped book, and remembers the edit', async () => {
    const books = [{ folder: 'en/a' }];
    const files = { 'en/a/t.md': 'text', 'media/used.png': 'u', 'media/unused.png': 'n' };
    const { out, save } = await written(files, { kind, books });
    const edit = 'Mine: ![](../../media/used.png)';
    save('en/a/t.md', edit);
    const findings = await write(out, { 'en/b/t.md': 'b' }, { kind });
    expect(findings.map(({ code }) => code)).toEqual(['book-dropped', 'file-kept']);
    expect(textsIn(out)).toEqual({ 'en/a/t.md': edit, 'en/b/t.md': 'b', 'media/used.png': 'u' });
    expect(await write(out, files, { kind, books })).toMatchObject([{ code: 'file-kept' }]);
    expect(textsIn(out)).toEqual({ ...files, 'en/a/t.md': edit });
  });

  it('is refused where a site has come into the folder meanwhile', async () => {
    const out = join(scratchFolder(), 'site');
    const exporting = new OutputFolder(out, kind, []).replace([], async (draft) => {
      await draft.write([{ path: 'a.md', content: 'a' }]);
      await write(out, first);
    });
    await expect(exporting).rejects.toThrow('holds a site');
    expect(textsIn(out)).toEqual(first);
  });

  it('does not take the place of a site, nor a site its', async () => {
    await expect(write((await written()).out, {}, { kind })).rejects.toThrow('holds a site');
    await expect(write((await written(first, { kind })).out, {})).rejects.toThrow(
      'holds a Markdown export',
    );
  });
});

describe('a damaged record', () => {
  const recordIn = (out) => readFileSync(join(out, '.rehelp.json'), 'utf8');

  it('is told and kept, and both sides of a merge conflict count', async () => {
    const { out, save } = await written();
    const damaged = recordIn(out).replace(
      / *"en\/a\/old.*\n/,
      `<<<<<<< HEAD\n  "en/a/old.html": "${'a'.repeat(16)}",\n=======\n$&>>>>>>> theirs\n`,
    );
    save('.rehelp.json', damaged);
    save('index.html', 'edited');
    const findings = await write(out, { 'index.html': 'two', 'en/a/same.html': 'other' });
    expect(findings.map(({ code }) => code)).toEqual(['damaged', 'file-kept']);
    expect(textsIn(out)).toEqual({
      '.rehelp.json.kept': damaged,
      'index.html': 'two',
      'index.html.kept': 'edited',
      'en/a/same.html': 'other',
    });
  });

  it.each([(text) => `=======\n${text}`, () => ''])(
    'leaves an export an export',
    async (damage) => {
      const kind = 'markdown';
      const { out, save } = await written({ 'en/a/t.md': 'text' }, { kind });
      save('.rehelp.json', damage(recordIn(out)));
      save('en/a/t.md', 'mine');
      await expect(write(out, first)).rejects.toThrow(/holds a Markdown export.*is damaged/);
      for (let round = 0; round < 2; round += 1) await write(out, { 'en/a/t.md': 'new' }, { kind });
      expect(textsIn(out)['en/a/t.md']).toBe('mine');
    },
  );
});

describe('the output folder', () => {
  const open = (files, ...sources) => {
    const folder = scratchFolder(files);
    return new OutputFolder(
      join(folder, 'site'),
      'site',
      sources.map((path) => join(folder, path)),
    );
  };

  it('may be a fresh checkout or volume', async () => {
    const held = { '.git/HEAD': 'h', CNAME: 'c', 'Thumbs.db': 't', '.nojekyll': '\n' };
    const out = scratchFolder(held);
    mkdirSync(join(out, 'lost+found'));
    await write(out, { 'index.html': 'one', '.nojekyll': '' });
    expect(textsIn(out)).toEqual({ ...held, 'index.html': 'one' });
    expect(readdirSync(out)).toContain('lost+found');
  });

  it('may not be someone else’s, and what is in the way is named', () => {
    expect(() => open({ 'site/thesis.doc': '', 'site/CNAME': '' })).toThrow(
      '(it holds thesis.doc)',
    );
    expect(() => open({ site: '' })).toThrow('is a file');
  });

  it('may not hold an input', () => {
    expect(() => open({ 'site/.rehelp.json': '{}' }, 'site/en')).toThrow('which the build reads');
  });

  it('may not be a later version’s', () => {
    expect(() => open({ 'site/.rehelp.json': '{"format": 3}' })).toThrow('a later version');
  });
});
