import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encode } from '../../../../src/text/code-pages.ts';
import { readContentsFile } from '../../../../src/formats/winhelp/contents/read.ts';
import type { ContentsEntry } from '../../../../src/model/book.ts';
import { contextHash } from '../../../../src/shared/context-hash.ts';
import { readWith } from '../../../support/read.ts';
import { withoutLines } from './support.ts';

async function read(
  files: Record<string, string | Uint8Array>,
  { declared = '', encoding = 'windows-1252' } = {},
) {
  const sideFiles = Object.fromEntries(
    Object.entries(files).map(([name, content]) => [
      name,
      typeof content === 'string' ? encode(content, encoding) : content,
    ]),
  );
  const reader = (file, context) => [readContentsFile(file, declared, encoding, context)];
  const { book, diagnostics } = await readWith(reader, 'lamp.hlp', new Uint8Array(), { sideFiles });
  return {
    ...book,
    entries: withoutLines(book?.entries),
    messages: diagnostics.map(({ message }) => message),
  };
}

const page = (label: string, name: string, file?: string) => ({
  label,
  target: { kind: 'topic', address: { context: contextHash(encode(name, 'windows-1252')) }, file },
  children: [],
});

const outline = (entries: ContentsEntry[]): string =>
  entries
    .map(({ label, children }) => label + (children.length > 0 ? `(${outline(children)})` : ''))
    .join(' ');

const WHOLE = [
  ':Base lamp.hlp>main',
  ':Title Lampe à huile; guide',
  ':Index Oil \\= fuel=oil.hlp',
  ':Link glass.hlp   ; chimneys',
  ':Tab Extra=extra.dll',
  '; a comment',
  '1 Mèches',
  '2 1 \\= 1; really=wick',
  '2 Oil=fill@oil.hlp>side',
  '2 Index=!CW("a");Search()',
];

describe('readContentsFile', () => {
  const whole = {
    title: 'Lampe à huile; guide',
    indexFiles: ['oil.hlp'],
    linkFiles: ['glass.hlp'],
    entries: [
      {
        label: 'Mèches',
        children: [
          page('1 = 1; really', 'wick'),
          page('Oil', 'fill', 'oil.hlp'),
          { label: 'Index', target: { kind: 'place', place: 'index' }, children: [] },
        ],
      },
    ],
    messages: [],
  };
  const text = WHOLE.join('\r\n');

  it.each([
    ['in the code page of the book', text],
    ['with line feeds', WHOLE.join('\n')],
    ['with carriage returns', WHOLE.join('\r')],
    ['with indents and blank lines', WHOLE.map((line) => ` \t${line} \n\n`).join('')],
    ['with directives in capitals', text.replace(/^:\w+/gm, (name) => name.toUpperCase())],
    ['with the end mark of DOS', `${text}\r\n\x1a\0\0`],
    ...['utf-8', 'utf-16le', 'utf-16be'].flatMap((encoding) => [
      [`in ${encoding}`, encode(text, encoding)],
      [`in ${encoding} with a BOM`, encode(`\ufeff${text}`, encoding)],
    ]),
  ])('reads every kind of line %s', async (_, content) => {
    expect(await read({ 'LAMP.CNT': content })).toEqual(whole);
  });

  it('decodes before it splits, since a second byte can be a backslash', async () => {
    const { entries } = await read({ 'lamp.cnt': '1 表=wick' }, { encoding: 'shift_jis' });
    expect(entries).toEqual([page('表', 'wick')]);
  });

  it.each([
    ['1 A|2 a=x|2 B|3 b=x|1 C|2 c=x', 'A(a B(b)) C(c)'],
    ['1 A|1 a=x|2 B|2 b=x|1 c=x', 'A(a B(b) c)'],
    ['1 a=x|3 A|5 b=x|2 c=x', 'a A(b) c'],
    ['1 A|3D view=x|2 b=|2|2 c=x', 'A(3D view b c)'],
  ])('nests %s', async (lines, expected) => {
    const { entries } = await read({ 'lamp.cnt': lines.replaceAll('|', '\n') });
    expect(outline(entries)).toBe(expected);
  });

  it('prefers the file that the book names', async () => {
    const files = { 'lamp.cnt': '1 Own', 'set.cnt': ':Base set.hlp\n1 Set=a' };
    expect((await read(files, { declared: 'set.cnt' })).entries).toEqual([
      page('Set', 'a', 'set.hlp'),
    ]);
    expect(await read({})).toEqual({ messages: [] });
  });

  it('still finds the topics of a book that was renamed', async () => {
    const { entries } = await read({ 'lamp.cnt': ':Base OLD.HLP\n1 A=a' }, { declared: 'old.cnt' });
    expect(entries).toEqual([page('A', 'a')]);
  });

  it('inserts an included file, whose base and title stay its own', async () => {
    const files = {
      'lamp.cnt': '1 A=a\n:Include oil.cnt\n1 C=c\n:Include oil.cnt\n:Include gone.cnt',
      'oil.cnt': ':Base oil.hlp\n:Title Oil\n:Index Oil=oil.hlp\n1 B=!JI("b")',
    };
    expect(await read(files)).toEqual({
      entries: [
        page('A', 'a'),
        page('B', 'b', 'oil.hlp'),
        page('C', 'c'),
        page('B', 'b', 'oil.hlp'),
      ],
      indexFiles: ['oil.hlp'],
      linkFiles: [],
      messages: ['includes gone.cnt, which is not there'],
    });
  });

  it('leaves out damaged lines, and says so once', async () => {
    const { entries, messages } = await read({ 'lamp.cnt': '1 A\n\x01\x02\n2 \x1a\x03=b\n2 C=c' });
    expect([outline(entries), messages]).toEqual([
      'A(C)',
      ['lines that are not text are left out'],
    ]);
  });

  it('ends a cycle of includes', async () => {
    const { entries, messages } = await read({
      'lamp.cnt': '1 A\n:Include oil.cnt',
      'oil.cnt': '1 B\n:Include LAMP.CNT',
    });
    expect([outline(entries), messages]).toEqual(['A B', ['LAMP.CNT includes itself']]);
  });

  it('stops includes that multiply', async () => {
    const levels = Array.from({ length: 40 }, (_, at) => [
      `${at}.cnt`,
      `:Include ${at + 1}.cnt\n`.repeat(2),
    ]);
    const files = {
      ...Object.fromEntries(levels),
      '40.cnt': '',
      'lamp.cnt': '1 A\n:Include 0.cnt',
    };
    const { entries, messages } = await read(files);
    expect([outline(entries), messages]).toEqual([
      'A',
      [expect.stringContaining('limit on repeat count')],
    ]);
  });

  it('stops at the limit on entries in the main file too, and keeps those before it', async () => {
    const { entries, messages } = await read({ 'lamp.cnt': '1 A=a\n'.repeat(1_000_000) });
    expect([entries.length, messages]).toEqual([
      100_000,
      [expect.stringContaining('limit on repeat count')],
    ]);
  });

  it('takes a window’s name off a heading, and nothing else', async () => {
    const lines = ['1 Care>main', '1 Oil>Side', '2 Fill=a>side', '1 File>Open', '1 View > Main'];
    const { entries } = await read({ 'lamp.cnt': lines.join('\n') });
    expect(outline(entries)).toBe('Care Oil(Fill) File>Open View > Main');
  });

  it('gives a tree for any bytes', async () => {
    const piece = fc.oneof(
      fc.constantFrom(...WHOLE, '\n', '\n', ':Include lamp.cnt', '=', '!'),
      fc.string({ unit: 'binary' }),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(piece), fc.nat(3), async (pieces, cut) => {
        const { entries } = await read({
          'lamp.cnt': encode(pieces.join(''), 'utf-8').subarray(cut),
        });
        expect(entries).toBeInstanceOf(Array);
      }),
      { seed: 1 },
    );
  });
});
