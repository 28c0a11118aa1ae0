import { homedir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { build, exportBooks, readDocument } from '../../src/index.ts';
import { checkOptions } from '../../src/publish/options/index.ts';

const checked = (options) => checkOptions('build', options);

describe('the library’s options', () => {
  it.each([
    [{ language: 'klingon!' }, /language: "klingon!"/],
    [{ encoding: 'base64' }, /encoding: "base64"/],
    [{ siteUrl: 'example.org' }, /siteUrl: "example.org"/],
    [{ stylesheet: 'gone.css' }, /stylesheet: there is no file gone.css/],
    [{ intro: { de: 'gone.md' } }, /intro: there is no file gone.md/],
    [{ logo: 'package.json' }, /logo: package.json is not a picture/],
    [{ links: [{ label: 'x', url: 'javascript:void 0' }] }, /links: "javascript/],
    [{ links: [{ label: 'x' }] }, /links.0.url: must be text/],
    [{ files: { 'a.hlp': { language: '../x' } } }, /files.a.hlp.language/],
    [{ out: 1 }, /out: must be text/],
    [{ input: [1] }, /input.0: must be text/],
    [{ search: 'false' }, /search: must be true or false/],
    [{ files: ['a.hlp'] }, /files: must give settings/],
    [{ translations: ['a.hlp'] }, /translations.0: must be a list/],
    [{ onProgress: true }, /onProgress: must be a function/],
    ['help', /must hold some of input/],
  ])('refuses %o', (options, message) =>
    expect(build(options)).rejects.toMatchObject({
      name: 'UsageError',
      message: expect.stringMatching(message),
    }),
  );

  it('refuses the same in an export and in reading', async () => {
    await expect(exportBooks({ out: 'x' })).rejects.toThrow('format: must be markdown or html');
    await expect(exportBooks({ format: 'html' })).rejects.toThrow('out: must name');
    await expect(readDocument('a', { language: 1 })).rejects.toThrow('language: must be text');
  });

  it('warns of an unknown key, and goes on without it', () => {
    const { options, diagnostics } = checked({
      titel: 'x',
      files: { 'a.hlp': { lang: 'de', name: 'n' } },
    });
    expect(diagnostics.map(({ severity, code, file }) => [severity, code, file]).sort()).toEqual([
      ['warning', 'unused-setting', 'files.a.hlp.lang'],
      ['warning', 'unused-setting', 'titel'],
    ]);
    expect(options.files).toEqual({ 'a.hlp': { name: 'n' } });
  });

  it('takes null as unset, and ~ as the home folder', () => {
    const { options } = checked({ title: null, search: null, input: '~/help', out: '~' });
    expect(options).toMatchObject({
      search: true,
      input: [join(homedir(), 'help')],
      out: homedir(),
    });
    expect(options.title).toBeUndefined();
  });

  it.each(['https://example.org/a/index.html', 'https://example.org/a'])(
    'takes %s as a folder',
    (siteUrl) => {
      expect(checked({ siteUrl }).options.siteUrl).toBe('https://example.org/a/');
    },
  );

  it('warns of a country’s code for a language, and keeps it', () => {
    const { options, diagnostics } = checked({ language: 'cz', defaultLanguage: 'uk' });
    expect(options.language).toBe('cz');
    expect(diagnostics).toMatchObject([
      { code: 'unknown-language', message: expect.stringContaining('cs (Czech)') },
    ]);
  });

  it.each([
    [[{ label: 'Home', url: 'www.example.org' }]],
    [[{ title: 'Home', href: 'https://www.example.org' }]],
    [[{ Home: 'https://www.example.org' }]],
    [{ Home: 'https://www.example.org' }],
  ])('takes the links %j', (links) => {
    expect(checked({ links }).options.links).toEqual([
      { label: 'Home', url: 'https://www.example.org' },
    ]);
  });
});
