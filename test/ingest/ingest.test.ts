import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ingest, pathMatcher } from '../../src/ingest/index.ts';
import { textFile } from '../builders/text-file.ts';
import { scratchFolder } from '../support/scratch.ts';

async function ingested(files, { paths = ['.'], ...options } = {}, prepare = () => {}) {
  const folder = scratchFolder(files);
  prepare(folder);
  const { books, diagnostics } = await ingest(
    paths.map((path) => join(folder, path)),
    options,
  );
  const problems = diagnostics
    .filter(({ severity }) => severity !== 'info')
    .map(({ severity, file, message }) => `${severity} ${file.split('/').at(-1)}: ${message}`);
  return { books, names: books.map(({ name }) => name), problems };
}

const text = textFile('A title\nSome words.');

describe('finding inputs', () => {
  it('walks folders in one order, and tells formats by content', async () => {
    const found = await ingested({ 'b.hlp': text, 'a/c': text, 'B, ü.tdct': text });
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

describe('bad input', () => {
  const files = {
    'a.tdct': text,
    'empty.hlp': '',
    'quick.hlp': 'LN\x02\0\0\0',
    'x.hlp': '\x01\x02',
  };
  const causes = [
    'empty.hlp: is empty',
    'quick.hlp: is a DOS QuickHelp file, which rehelp does not read',
    'x.hlp: is in no format that rehelp knows',
  ];

  it('is a warning in a folder', async () => {
    expect(await ingested(files)).toMatchObject({
      names: ['a'],
      problems: causes.map((cause) => `warning ${cause}`),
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
