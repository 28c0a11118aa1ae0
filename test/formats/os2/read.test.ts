import { expect, it } from 'vitest';
import { readOs2Help } from '../../../src/formats/os2/read.ts';
import { formatOf } from '../../../src/ingest/formats.ts';
import { textOf } from '../../../src/model/text.ts';
import { damage, seededRandom } from '../../builders/damage.ts';
import { toTopic } from '../../builders/model.ts';
import {
  BREAK,
  END_LINK,
  escape,
  example,
  footnote,
  hotspot,
  linkTo,
  margin,
  opens,
  PARAGRAPH,
  picture,
  style,
  TOGGLE_SPACING,
  writeBitmap,
  writeOs2Help,
} from '../../builders/os2.ts';
import { packLzw } from '../../builders/pictures/tiff.ts';
import { outlineOf } from '../../support/outline.ts';
import { readWith } from '../../support/read.ts';

const read = (panels, options) => readWith(readOs2Help, 'a.inf', writeOs2Help(panels, options));
const targetsOf = (node) =>
  node.type === 'link' ? [node.target] : (node.children ?? []).flatMap(targetsOf);
const textsOf = ({ topics }) => topics.map(({ content }) => textOf(content).trim());
const item = (bullet, text, at = 3) => [margin(at), PARAGRAPH, bullet, margin(at + 3), text];

it('is not taken for Windows’ setup files, or for text that starts alike', () => {
  const files = [writeOs2Help([{}]), Buffer.from('[Version]\r\n'), Buffer.from('HSP modem\r\n')];
  expect(files.map((bytes) => formatOf(bytes)?.name)).toEqual(['OS/2 help', undefined, undefined]);
});

it.each([
  [
    'spacing and styles',
    [
      'Use',
      style(2),
      TOGGLE_SPACING,
      'hot',
      style(0),
      TOGGLE_SPACING,
      ',',
      linkTo(0),
      'soft',
      'water',
      END_LINK,
      'only.',
    ],
    '<p>Use <strong>hot</strong>, <a>soft water</a> only.',
  ],
  [
    'lists within lists',
    [
      ...item('1.', 'Fill it.'),
      ...item('\x07', 'Cold.', 6),
      ...item('\x07', 'Soft.', 6),
      ...item('2.', 'Boil it.'),
    ],
    '<ol><li><p>Fill it.<ul><li>Cold.<li>Soft.</ul><li>Boil it.</ol>',
  ],
  [
    'definitions',
    ['Lid', 'Base'].flatMap((term) => [
      margin(1),
      PARAGRAPH,
      term,
      escape(0x11, 4),
      'It is a part of the kettle.',
    ]),
    '<dl><dt>Lid<dd>It is a part of the kettle.<dt>Base<dd>It is a part of the kettle.</dl>',
  ],
  ['an example', ['Type:', ...example('boil\n  now')], '<p>Type:<pre>boil\n  now</pre>'],
  ['a rule', ['Above.', BREAK, '─'.repeat(60), BREAK, 'Below.'], '<p>Above.<hr><p>Below.'],
  [
    'a table',
    example(
      '┌───┬─────────┐\n│Key│Effect   │\n├───┼─────────┤\n│F1 │Boils the│\n│   │water    │\n└───┴─────────┘',
    ),
    '<table><tr><th>Key<th>Effect<tr><td>F1<td>Boils the water</table>',
  ],
  ['a drawing', example('┌─┬─┐\n│a│b├─x\n└─┴─┘'), '<pre>┌─┬─┐\n│a│b├─x\n└─┴─┘</pre>'],
])('sets %s', async (_, text, html) => {
  expect(outlineOf((await read([{ text }])).book.topics[0])).toBe(html);
});

it('has the contents, the index, and the names and numbers of panels', async () => {
  const window = [0x08, 0x44, 0, 0, 0, 0, 0, 0];
  const { book } = await read(
    [
      { title: 'Kettle', resource: 7 },
      { title: 'Lid', level: 2, resource: 8, name: 'LID', window },
      { title: 'Aside', level: 2, hidden: true },
    ],
    {
      index: [
        ['parts', 0],
        ['lid', 1, 2],
      ],
    },
  );
  expect(book).toMatchObject({
    title: 'Test',
    start: '#7',
    contents: [{ label: 'Kettle', children: [{ label: 'Lid', target: toTopic('#8') }] }],
    mapNumbers: { 7: { topic: '#7' }, 8: { topic: '#8' } },
    contextNames: { LID: { topic: '#8' } },
    indexes: [{ separators: '\t', keywords: [{ text: 'parts' }, { text: 'parts\tlid' }] }],
  });
});

it('links to footnotes, other files, the web and programs', async () => {
  const links = [
    footnote(1),
    escape(0x1f, 0, 3, ...Buffer.from('LID')),
    escape(0x10, 0, ...Buffer.from('netscape.exe http://example.org/')),
    escape(0x10, 0, ...Buffer.from('e.exe a.txt')),
  ];
  const text = links.flatMap((link) => [link, 'x', END_LINK]);
  const { book } = await read([{ text }, { hidden: true, resource: 1, text: ['Note.'] }], {
    files: ['B.INF'],
  });
  expect(targetsOf(book.topics[0].content)).toEqual([
    toTopic('#1', { popup: true }),
    { kind: 'topic', file: 'B.INF', address: { contextName: 'LID' } },
    { kind: 'web', url: 'http://example.org/' },
    { kind: 'inert', reason: 'program', detail: 'e.exe a.txt' },
  ]);
});

it('shows the panels that a page arranges, each once, and keeps those that are asked for', async () => {
  const { book } = await read([
    { title: 'Both', text: [opens(1), opens(2)] },
    { hidden: true, text: ['Left.', opens(0)] },
    { hidden: true, resource: 5, text: ['Right.'] },
  ]);
  expect(textsOf(book)).toEqual(['Left.\nRight.', 'Right.']);
});

it('links to a panel that too many pages would repeat', async () => {
  const hosts = Array.from({ length: 30 }, () => ({ text: [opens(0)] }));
  const { book } = await read([{ title: 'Long', text: Array(20).fill('x'.repeat(200)) }, ...hosts]);
  expect(textsOf(book).at(-1)).toBe('Long');
});

it('unpacks bitmaps of every packing alike, and places hotspots from the top', async () => {
  const rows = [1, 1, 1, 1, 1, 1, 2, 3];
  const pictures = [
    writeBitmap(4, 2, 4, [
      [0, 1, 1, 1, 1],
      [0, 1, 1, 2, 3],
    ]),
    writeBitmap(4, 2, 8, [[1, 0x80, 1, 3, 0, 1, 1, 0x81, 2, 3]]),
    writeBitmap(4, 2, 8, [[2, ...packLzw(rows)]]),
  ];
  const text = [picture(0), hotspot(0, 1, 0, 2, 1), picture(pictures[0].length), hotspot(0)];
  text.push(picture(pictures[0].length + pictures[1].length), picture(1));
  const { book, diagnostics } = await read([{ resource: 1, text }], { pictures });
  const nodes = book.topics[0].content.children.map(({ children }) => children[0]);
  const target = toTopic('#1');
  expect(book.assets).toHaveLength(1);
  expect(nodes).toMatchObject([
    { width: 4, height: 2, hotspots: [{ x: 1, y: 1, width: 2, height: 1, target }] },
    { hotspots: [{ x: 0, y: 0, width: 4, height: 2, target }] },
    { type: 'picture' },
    { type: 'placeholder' },
  ]);
  expect(diagnostics[0].code).toBe('unsupported-feature');
});

it('refuses a bitmap past the limit', async () => {
  const { diagnostics } = await read([{ text: [picture(0)] }], {
    pictures: [writeBitmap(60000, 60000, 4, [])],
  });
  expect(diagnostics[0].code).toBe('limit-exceeded');
});

it.each([
  [{ codePage: 852 }, 'Zażółć gęślą', 'cp852'],
  [{ codePage: 943, encoding: 'shift_jis' }, 'やかん', 'shift_jis'],
  [
    { codePage: 850, encoding: 'shift_jis' },
    'やかんに水を入れてからスイッチを押します',
    'shift_jis',
  ],
])('reads the code page of %o', async (options, text, encoding) => {
  const { book } = await read([{ text: [text] }], options);
  expect([book.encoding, ...textsOf(book)]).toEqual([encoding, text]);
});

it('reads a font’s text in the font’s code page', async () => {
  const fonts = [
    ['System', 850],
    ['Helv', 437],
  ];
  const { book } = await read([{ text: ['Ó', escape(0x19, 1), 'Ó'] }], { fonts });
  expect(textsOf(book)).toEqual(['Ó α']);
});

it('loses only the panel that is damaged', async () => {
  const { book, diagnostics } = await read([{ text: ['Sound.'] }, { text: [[9]] }]);
  expect(textsOf(book)).toEqual(['Sound.']);
  expect(diagnostics[0]).toMatchObject({
    severity: 'warning',
    message: 'panel 2: a word is not in the dictionary',
  });
});

it('throws nothing but a FormatError at damaged files', async () => {
  const text = [...item('o', 'One.'), opens(1), picture(0), hotspot(1), ...example('┌─┬─┐\n└─┴─┘')];
  const sound = writeOs2Help([{ title: 'A', name: 'A', text }, { text }], { index: [['a', 0]] });
  const random = seededRandom(1);
  for (let count = 0; count < 200; count++) {
    const outcome = await readWith(readOs2Help, 'a', damage(sound, random)).catch((error) => error);
    expect(outcome.book ? 'FormatError' : outcome.name).toBe('FormatError');
  }
});
