import { expect, it } from 'vitest';
import { readQuickHelp } from '../../../src/formats/quickhelp/read.ts';
import { linkBooks } from '../../../src/link/index.ts';
import { textOf } from '../../../src/model/text.ts';
import { damage, seededRandom } from '../../builders/damage.ts';
import { toTopic } from '../../builders/model.ts';
import { writeQuickHelp } from '../../builders/quickhelp.ts';
import { readWith } from '../../support/read.ts';

const read = (bytes, name = 'test.hlp') => readWith(readQuickHelp, name, bytes);
const named = (name, text) => ({ contexts: [name], text });
const targetsOf = (node) =>
  node.type === 'link' ? [node.target] : (node.children ?? []).flatMap(targetsOf);
const RULE = '─'.repeat(70);

it.each([[{}], [{ keywords: ['water'] }], [{ huffman: false }]])('unpacks %o', async (options) => {
  const text = ':pRaw\nwater, water      ►◄ ===== \x01\x18\x7f';
  const { book } = await read(writeQuickHelp([text], options));
  expect(textOf(book.topics[0].content).trim()).toBe('water, water      ►◄ ===== ☺↑⌂');
});

it('obeys the commands for titles, order, popups, marks, lists and references', async () => {
  const { book } = await read(
    writeQuickHelp([
      named('one', ':nFirst\n:>three\n:l9\nSee {this|two}, {that|!Pend three} and {more|!Pnone}.'),
      named('two', ':g\nA remark.'),
      named('three', ':<one\nStart.\n:mend\nEnd.\n:rone, two'),
      named('list', ':i\nthree   The last'),
    ]),
  );
  const [one, , three, list] = book.topics;
  expect([one.title, one.next, three.title, three.previous]).toEqual([
    'First',
    'three',
    'three',
    'one',
  ]);
  const popup = toTopic('two', { popup: true });
  expect([one, three, list].map(({ content }) => targetsOf(content))).toEqual([
    [popup, { kind: 'topic', address: { topic: 'three', anchor: 'end' } }, toTopic('one')],
    [toTopic('one'), popup],
    [toTopic('three')],
  ]);
  expect(three.content.children[1].children).toEqual([{ type: 'anchor', id: 'end' }]);
});

it('makes ids of all context strings, and keywords of those that a reader would type', async () => {
  const { book } = await read(
    writeQuickHelp([
      named('h.title', 'Kettles'),
      { contexts: ['BOIL', '-901', 'h.contents'], text: 'Hot.' },
    ]),
  );
  expect([book.title, book.start]).toEqual(['Kettles', 'BOIL']);
  expect(book.contextNames['-901']).toEqual({ topic: 'BOIL' });
  expect(book.indexes[0].keywords).toEqual([{ text: 'BOIL', hits: [{ target: toTopic('BOIL') }] }]);
});

it('moves the shared bar to the toolbar, and opens where its first button leads', async () => {
  const page = (name) => named(name, `◄{Contents|top}► ◄{Back|!B}►\n${RULE}\nText.`);
  const top = named('top', `◄Contents► ◄{Back|!B}►\n${RULE}\nText.`);
  const { book } = await read(writeQuickHelp([...['a', 'b', 'c'].map(page), top]));
  expect(book.start).toBe('top');
  expect(book.topics.map(({ content }) => textOf(content).trim())).toEqual(Array(4).fill('Text.'));
  expect(book.topics[0].buttons).toEqual([
    { id: 'Contents', label: 'Contents', target: toTopic('top') },
    { id: 'Back', label: 'Back', target: { kind: 'place', place: 'back' } },
  ]);
});

it('tells namesakes apart by the link that leads to them', async () => {
  const topics = ['{Detail|#1}', '{Summary|#0}'].map((link) => `:nBoil\n◄${link}►\n${RULE}\nText.`);
  const { book } = await read(writeQuickHelp(topics));
  expect(book.topics.map(({ title }) => title)).toEqual(['Boil', 'Boil (Detail)']);
});

it('links within and between files of several databases', async () => {
  const joined = Buffer.concat([
    writeQuickHelp([named('lid', ':nLid one\n{a|#0}, {b|two.hlp!lid}, {c|base}')], {
      name: 'one.hlp',
    }),
    writeQuickHelp([named('lid', ':nLid two\n{d|LID}'), named('base', ':nBase\nFlat.')], {
      name: 'two.hlp',
    }),
    Buffer.of(0x1a),
  ]);
  const other = writeQuickHelp([
    ':nOther\n{e|TWO.HLP!lid}, {f|all.hlp!base}, {g|base}, {h|lost.hlp!x}',
  ]);
  const [all, second] = [await read(joined, 'all.hlp'), await read(other)];
  const { site } = linkBooks([all.book, second.book]);
  const ends = site.editions.flatMap((edition) =>
    edition.book.topics
      .flatMap(({ content }) => targetsOf(content))
      .map((target) => site.resolve(target, edition))
      .map(({ title, reason }) => title ?? reason),
  );
  expect(ends).toEqual([
    'Lid one',
    'Lid two',
    'Base',
    'Lid two',
    'Lid two',
    'Base',
    'Base',
    'missing-file',
  ]);
  expect(all.diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
});

it('takes no heading for the contents from the lines of a box', async () => {
  const box = [
    '┌─Parts─┐',
    '│ {Lid|#1}   │',
    '│ {Base|#2}  │',
    '├─More──┤',
    '│ {Cord|#3}  │',
    '│ {Plug|#4}  │',
    '└───────┘',
  ];
  const parts = ['Lid', 'Base', 'Cord', 'Plug'].map(
    (title) => `:n${title}\nIt is a part of the kettle.`,
  );
  const { book } = await read(writeQuickHelp([`:nParts\n${box.join('\n')}`, ...parts]));
  const labels = (entries) =>
    entries.flatMap(({ label, children }) => [label, ...labels(children)]);
  expect(labels(linkBooks([book]).site.editions[0].contents)).toEqual([
    'Parts',
    'Lid',
    'Base',
    'Cord',
    'Plug',
  ]);
});

it('loses only the topic that is cut short', async () => {
  const { book, diagnostics } = await read(writeQuickHelp(['First.', 'Second.']).slice(0, -3));
  expect(book.topics.map(({ content }) => textOf(content).trim())).toEqual(['First.']);
  expect(diagnostics[0]).toMatchObject({
    severity: 'warning',
    code: 'damaged',
    message: expect.stringMatching(/^topic 2: /),
  });
});

it('throws nothing but a FormatError at damaged files', async () => {
  const sound = writeQuickHelp([named('a', ':nA\n■ {x|#1}   y\n  z'), '┌─┐\n:mq\n1. b'], {
    huffman: false,
  });
  const random = seededRandom(1);
  for (let count = 0; count < 200; count++) {
    const outcome = await read(damage(sound, random)).catch((error) => error);
    expect(outcome.book ? 'FormatError' : outcome.name).toBe('FormatError');
  }
});
