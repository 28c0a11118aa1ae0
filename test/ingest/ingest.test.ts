import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { pathMatcher } from '../../src/ingest/index.ts';
import { bmp } from '../builders/pictures/bitmap.ts';
import { placeableWmf, rectangle } from '../builders/pictures/wmf.ts';
import { textFile } from '../builders/text-file.ts';
import { ingested } from '../support/ingest.ts';

const text = textFile('A title\nSome words.');
const [second, third, fourth] = ['Two', 'Three', 'Four'].map((words) => textFile(words));

describe('finding inputs', () => {
  it('walks folders in one order, and tells formats by content', async () => {
    const found = await ingested({ 'b.hlp': text, 'a/c': second, 'B, ü.tdct': third });
    expect(found).toMatchObject({ names: ['B, ü', 'c', 'b'], problems: [] });
  });

  it('passes over hidden files and earlier sites', async () => {
    const files = { 'a.tdct': text, '.git/b': text, 'site/.rehelp.json': '{}', 'site/c': text };
    expect(await ingested(files)).toMatchObject({ names: ['a'], problems: [] });
  });

  it('reads a file once, however many ways lead to it', async () => {
    const found = await ingested({ 'in/a.tdct': text }, { paths: ['in', 'in/a.tdct'] }, (folder) =>
      symlinkSync(join(folder, 'in'), join(folder, 'in/loop'), 'junction'),
    );
    expect(found).toMatchObject({ names: ['a'], problems: [] });
  });
});

describe('files to avoid', () => {
  it('are passed over in a folder, and read when named', async () => {
    const files = { 'a.tdct': text, 'logo.png': '\x89PNG', 'static/b.tdct': text };
    const avoid = ['logo.png', 'static'];
    expect(await ingested(files, { avoid })).toMatchObject({ names: ['a'], problems: [] });
    expect((await ingested(files, { avoid, paths: ['static'] })).names).toEqual(['b']);
  });
});

describe('wildcards', () => {
  const files = {
    'a.tdct': text,
    'B.TDCT': second,
    'disk [1]/c.tdct': third,
    'disk [1]/deep/d (2).tdct': fourth,
    'node_modules/e.tdct': text,
    'site/.rehelp.json': '{}',
    'site/f.tdct': text,
  };

  it.each([
    ['*.tdct', ['B', 'a']],
    ['?.TDCT', ['B', 'a']],
    ['**/*.tdct', ['B', 'a', 'c', 'd (2)']],
    ['disk*', ['c', 'd (2)']],
    ['disk [1]/*.tdct', ['c']],
    ['disk [1]\\deep\\* (2).tdct', ['d (2)']],
    ['*[1]/c.*', ['c']],
    ['{a,x}.*', ['a']],
  ])('%s', async (pattern, names) => {
    expect(await ingested(files, { paths: [pattern] })).toMatchObject({ names, problems: [] });
  });

  it.each(['*.hlp', 'gone/*'])('%s matches nothing, which is an error', async (pattern) => {
    const { problems } = await ingested(files, { paths: [pattern] });
    expect(problems).toEqual([`error ${pattern}: matches no file`]);
  });

  it('leave out what is excluded', async () => {
    expect((await ingested(files, { paths: ['*.tdct'], exclude: ['a.*'] })).names).toEqual(['B']);
  });

  it.skipIf(process.platform === 'win32')('give way to a file of that very name', async () => {
    const found = await ingested({ ...files, '?.tdct': text }, { paths: ['?.tdct'] });
    expect(found.names).toEqual(['?']);
  });
});

describe('BMP and WMF files', () => {
  const files = {
    'art/dot.bmp': bmp({ depth: 24, rows: [[0xff0000, 0]] }),
    'art/box.wmf': placeableWmf([0, 0, 96, 48], 96, rectangle(40, 90, 5, 5)),
  };

  it('make a gallery when they are named', async () => {
    const { books, names, problems } = await ingested(files, { paths: Object.keys(files) });
    expect([names, problems]).toEqual([['art'], []]);
    expect(books[0].topics.slice(1).map(({ content }) => content.children[0])).toMatchObject([
      { name: 'box', asset: expect.stringMatching(/\.svg$/), width: 96, height: 48 },
      { name: 'dot', asset: expect.stringMatching(/\.png$/), width: 2, height: 1 },
    ]);
  });

  it('are not published from a folder', async () => {
    expect(await ingested(files)).toMatchObject({
      names: [],
      notes: ['box.wmf', 'dot.bmp'].map(
        (name) => `info art/${name}: is a picture that no document uses`,
      ),
    });
  });
});

describe('bad input', () => {
  const files = {
    'a.tdct': text,
    'empty.hlp': '',
    'quick.hlp': 'FBHF\0\0',
    'x.hlp': '\x01\x02',
  };
  const causes = [
    'empty.hlp: is empty',
    'quick.hlp: is a Borland Turbo Vision help file, which rehelp does not read',
    'x.hlp: is in no format that rehelp knows',
  ];

  it('is a warning in a folder', async () => {
    expect(await ingested(files)).toMatchObject({
      names: ['a'],
      problems: causes.map((cause) => `warning ${cause}`),
    });
  });

  it('is only a note where nothing says that it is help', async () => {
    const others = { 'a.c': 'int a;', 'b.exe': 'MZ\0', 'c.dat': '\x01', 'd.ini': '' };
    expect(await ingested({ ...others, 'e.hlp': 'Press F1.', 'f.dat': 'NG\0\x01' })).toMatchObject({
      notes: [
        'info a.c: is plain text',
        'info b.exe: is a DOS or Windows program',
        'info c.dat: is other data',
        'info d.ini: is empty',
      ],
      problems: [
        'warning e.hlp: is plain text, which rehelp does not read',
        'warning f.dat: is a Norton Guide, which rehelp does not read',
      ],
    });
  });

  it('is an error when named', async () => {
    expect(await ingested(files, { paths: ['gone.hlp', ...Object.keys(files)] })).toMatchObject({
      names: ['a'],
      problems: ['gone.hlp: does not exist', ...causes].map((cause) => `error ${cause}`),
    });
  });

  it('is an error in a folder too, where the format is ours', async () => {
    const { problems } = await ingested({ 'cut.tdct': text.subarray(0, 5) });
    expect(problems).toEqual([expect.stringMatching(/^error cut\.tdct: /)]);
  });

  it('is an error in a folder too, where the file cannot be opened', async () => {
    const found = await ingested({ 'a.tdct': text }, {}, (folder) =>
      symlinkSync(join(folder, 'unmounted'), join(folder, 'b.hlp'), 'junction'),
    );
    expect(found).toMatchObject({ names: ['a'], problems: ['error b.hlp: does not exist'] });
  });

  it('is an error in a folder too, where a document is past the size limit', async () => {
    const { problems } = await ingested({ a: text, film: '\x01' }, {}, (folder) =>
      ['a', 'film'].forEach((name) => truncateSync(join(folder, name), 2 ** 30 + 1)),
    );
    expect(problems).toEqual(['error a: 1073741825 is past the limit on input size (1073741824)']);
  });

  it('does not include what a viewer left beside a help file', async () => {
    expect((await ingested({ 'a.GID': '\x01', 'a.fts': '\x01' })).problems).toEqual([]);
  });

  it('includes a contents file without its help file', async () => {
    expect((await ingested({ 'a.cnt': ':Base a.hlp' })).problems).toEqual([
      'warning a.cnt: belongs to a document that is not in the input',
    ]);
  });
});

describe('settings', () => {
  it('leave files out, and apply to the files that they name', async () => {
    const { books, problems } = await ingested(
      { 'a.tdct': text, 'b.tdct': text, 'drafts/c.tdct': text },
      {
        exclude: ['drafts'],
        language: 'fr',
        files: { 'B.TDCT': { language: 'de', name: 'n', title: 'T' }, z: {} },
      },
    );
    expect(books).toMatchObject([
      { name: 'a', language: 'fr' },
      { name: 'b', language: 'de', urlName: 'n', title: 'T' },
    ]);
    expect(problems).toEqual(['warning z: is named under `files`, but matches no input']);
  });

  it('are reported where a pattern under exclude matches nothing', async () => {
    const files = { 'a.tdct': text, 'b.tdct': text, '.git/c': '' };
    const { diagnostics, problems } = await ingested(files, {
      exclude: ['b.*', 'B.TDCT', '.git', 'drafts'],
    });
    expect(problems).toEqual(['warning drafts: is named under `exclude`, but matches no input']);
    expect(diagnostics.at(-1).code).toBe('unused-setting');
  });

  it.each([
    ['calc.hlp', 'in/old/CALC.HLP', true],
    ['calc.hlp', 'in/recalc.hlp', false],
    ['old\\calc.hlp', '../in/old/calc.hlp', true],
    ['./old/', '/in/old/calc.hlp', true],
    ['*.bak', '../../in/a.bak', true],
    ['a (1), [x].hlp', 'in/a (1), [x].hlp', true],
    ['справка*', 'in/СПРАВКА.HLP', true],
  ])('the pattern %s against %s', (pattern, path, matches) => {
    expect(pathMatcher(pattern)(path)).toBe(matches);
  });
});
