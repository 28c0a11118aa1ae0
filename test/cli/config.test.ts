import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { optionsFrom } from '../../src/cli/config/index.ts';
import { readConfig } from '../../src/cli/config/read.ts';
import { projectRoot } from '../support/corpus.ts';
import { scratchFolder } from '../support/scratch.ts';

function saved(content, others = {}) {
  const folder = scratchFolder({ 'c.yaml': content, ...others });
  return { folder, file: join(folder, 'c.yaml') };
}

describe('a config file', () => {
  const text =
    'title: Größe 1995\r\ninput: help\\new\r\nsearch: No\r\nfiles:\r\n\ta.hlp:\r\n\t\tlanguage: no\r\n\t\tencoding: 1252\r\n';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');

  it.each([
    ['UTF-8', text],
    ['UTF-8 with a BOM', `\ufeff${text}`],
    ['UTF-16', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['no-break spaces', text.replaceAll(': ', ':\u00a0').replaceAll('\t', '\u00a0')],
    ['quoted backslashes', text.replace('help\\new', '"help\\new"')],
    [
      'JSON',
      '{"title": "Gr\\u00f6ße 1995", "input": ["help\\\\new"], "search": false, "files": {"a.hlp": {"language": "no", "encoding": 1252}}}',
    ],
  ])('is read in %s', (_, content) => {
    const { folder, file } = saved(content);
    expect(readConfig(file)).toEqual({
      title: 'Größe 1995',
      input: [join(folder, 'help/new')],
      search: false,
      files: { 'a.hlp': { language: 'no', encoding: '1252' } },
    });
  });

  it('is read in ANSI, with a warning', () => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(readConfig(saved(Buffer.from(text, 'latin1')).file).title).toBe('Größe 1995');
    expect(printed).toHaveBeenCalledWith(expect.stringContaining('read as windows-1252'));
    printed.mockRestore();
  });

  it('takes null and a missing value as unset, and quoted null as text', () => {
    const { file } = saved('out: null\nsiteUrl:\nsearch: ~\nfiles:\n  a.hlp:\ntitle: "null"');
    expect(readConfig(file)).toEqual({ title: 'null', files: {} });
  });

  it('takes ~ as the home folder', () => {
    expect(readConfig(saved('input: ~\\help').file).input).toEqual([join(homedir(), 'help')]);
  });

  it('may be empty', () => expect(readConfig(saved('# nothing\n').file)).toEqual({}));

  it('takes every setting that the template suggests', () => {
    const template = readFileSync(join(projectRoot, 'templates/init/config.yaml'), 'utf8');
    const { file } = saved(template.replace(/(?<=\n)# /g, ''), {
      'extra.css': '',
      'layouts/a': '',
      'logo.svg': '',
      'intro.md': '',
      'public/a': '',
      'corrections/a': '',
    });
    expect(readConfig(file)).toMatchObject({ translations: [['MANUAL.HLP', 'HANDBUCH.HLP']] });
  });

  it.each([
    ['titel: x', 'titel: is no setting'],
    ['title: [a]', 'title: must be text'],
    ['search: maybe', 'search: must be true or false'],
    ['files:\n  a.hlp:\n    lang: de', 'files.a.hlp.lang: is no setting'],
    ['files:\n  a.hlp:\n    encoding: klingon', 'files.a.hlp.encoding: "klingon"'],
    ['translations: [[a.hlp]]', 'translations.0: must name two files or more'],
    ['title: a\nexclude:\n  - *.bak', 'line 3: put quotes around "*.bak"'],
    ['// ours\n{\n  "title": "a"\n}', 'line 1: start a comment with #'],
    ['```yaml\ntitle: a\n```', 'line 1: remove this line of backticks'],
    ['title: a\ntitle: b', 'line 2: this setting is given twice'],
    ['out: a\ntitle: Help: part 1', 'line 2: the value holds a colon'],
    ['title = Help', 'line 1: write a setting as its name, a colon'],
    ['out: a\ntitle:Help\nsearch: no', 'line 2: write a setting as its name, a colon'],
    ['title: "Help\nout: a\n', 'line 1: a quotation mark is opened and never closed'],
    ['title: @home', 'line 1: the value starts with a special sign'],
    ['input: [a, b', 'line 1: a list in [ ] or { } needs'],
    ['title: a\n  out: b', 'line 1: the line below it must not start with more spaces'],
    [
      'files:\n    a.hlp:\n      name: a\n  b.hlp:\n      name: b',
      'line 4: the spaces at its start',
    ],
  ])('names the fault in %j', (content, message) => {
    const { file } = saved(content);
    expect(() => readConfig(file)).toThrow(`${file}: ${message}`);
  });

  it('gives way to the command line', async () => {
    const { file } = saved('title: Theirs\ninput: a\nsearch: false\nstrict: true');
    const options = await optionsFrom(['b'], { config: file, title: 'Mine', search: true });
    expect(options).toEqual({ title: 'Mine', input: ['b'], search: false, strict: true });
  });
});
