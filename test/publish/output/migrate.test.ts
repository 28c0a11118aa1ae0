import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fingerprint } from '../../../src/model/assets.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { textsIn, write } from './support.ts';

const page = '<!doctype html><html lang="en" dir="ltr" data-root="../../"><head>';
const table = (json) => `(self.rehelpTables??={})["x"]=${json};`;

/** In the shapes that 0.1.0 wrote. */
const released = {
  '.rehelp.json': '{"generator":"rehelp","format":1}\n',
  'index.html': page,
  'en/calc/index.html': page,
  'en/calc/index.contents.html': page,
  'en/calc/adding.html': page,
  'en/calc/größe.html': page,
  'en/calc/popup.html': page,
  'en/calc/book.css': '',
  'en/calc/contents.js':
    'window.rehelpContents=[["A",{"href":"adding.html"}],["G",{"href":"gr%C3%B6%C3%9Fe.html#a"}]]',
  'en/calc/deep-links.js': table('{"places":[["popup.html","P"]]}'),
  [`media/${fingerprint('picture')}.png`]: 'picture',
  'assets/strings/en.js': 'window.rehelpStrings={};',
  'assets/search/en.js': table('{}'),
  'assets/search/parts.json': '[["en",1]]',
  'assets/search/text-1/pagefind.js': 'engine',
  'assets/search/text-1/index/en_1.pf_index': 'index',
};

const isKept = (path) => path.startsWith('.rehelp-kept/');
const siteIn = (out) =>
  Object.fromEntries(Object.entries(textsIn(out)).filter(([path]) => !isKept(path)));

describe('a folder of format 1', () => {
  it('loses the files of 0.1.0, and keeps whatever is in doubt', async () => {
    const mine = {
      'robots.txt': 'r',
      'sitemap.xml': 'mine',
      'about/index.html': '<h1>Mine</h1>',
      'en/calc/my-copy.html': page,
      'media/0123456789abcdef.png': 'mine',
      'assets/site.css': 'body {}',
      'assets/search/mine.js': 'mine',
    };
    const out = scratchFolder({ ...released, ...mine, 'en/calc/adding.html': `${page}edited` });
    const findings = await write(out, { 'index.html': 'new' });
    expect(siteIn(out)).toEqual({ ...mine, 'index.html': 'new' });
    expect(findings).toMatchObject([
      { code: 'book-dropped' },
      { code: 'file-kept', severity: 'info' },
    ]);
    expect(textsIn(out)['.rehelp-kept/en/calc/adding.html.kept']).toBe(`${page}edited`);
    expect(JSON.parse(readFileSync(join(out, '.rehelp.json'), 'utf8'))).toMatchObject({
      format: 2,
      files: { 'index.html': fingerprint('new') },
    });
  });

  it('replaces a book’s pages from the user’s own layouts, and sets a doubtful file aside', async () => {
    const out = scratchFolder({ ...released, 'en/calc/adding.html': '<p>', '404.html': 'mine' });
    const books = [{ folder: 'en/calc', file: 'CALC.HLP' }];
    const findings = await write(
      out,
      { 'en/calc/adding.html': 'new', '404.html': 'new' },
      { books },
    );
    expect(siteIn(out)).toEqual({
      'en/calc/adding.html': 'new',
      '404.html': 'new',
      '404.html.kept': 'mine',
    });
    expect(findings).toMatchObject([
      { code: 'file-kept', message: expect.stringContaining('404.html.kept') },
      { severity: 'info' },
    ]);
  });
});
