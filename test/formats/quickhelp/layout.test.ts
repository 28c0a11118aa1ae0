import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readQuickHelp } from '../../../src/formats/quickhelp/read.ts';
import { textOf } from '../../../src/model/text.ts';
import { writeQuickHelp } from '../../builders/quickhelp.ts';
import { outlineOf } from '../../support/outline.ts';
import { readWith } from '../../support/read.ts';

async function topicOf(lines, encoding = 'cp437') {
  const bytes = writeQuickHelp([lines.join('\n'), 'Other.', 'Third.'], { encoding });
  return (await readWith(readQuickHelp, 'a.hlp', bytes, { encoding })).book.topics[0];
}

it.each([
  [
    'wrapped prose, with a link over two lines',
    [
      'Fill the kettle to the upper mark before you start, as told in ◄{Filling|#1}',
      '{the Kettle|#1}►.',
      '',
      '                              -*-'.replace('*', '\x04'),
    ],
    '<p>Fill the kettle to the upper mark before you start, as told in <a>Filling the Kettle</a>.',
  ],
  [
    'lists within lists',
    [
      '1. Open the lid, and look at the element that lies at the bottom of the',
      '   kettle.',
      '   ■ Is it white?',
      '   ■ Is it brown?',
      '2. Close it.',
    ],
    '<ol><li><p>Open the lid, and look at the element that lies at the bottom of the kettle.<ul><li>Is it white?<li>Is it brown?</ul><li>Close it.</ol>',
  ],
  [
    'a table with ruled labels and a wrapped cell',
    [
      'Key    Effect',
      '═══    ══════════',
      'F1     Boils all the',
      '       water.',
      'F2     Stops.',
    ],
    '<table><tr><th>Key<th>Effect<tr><td>F1<td>Boils all the water.<tr><td>F2<td>Stops.</table>',
  ],
  [
    'bulleted parameters, of which one fills its column',
    ['  ■ **cups%**   How many to boil.', '  ■ **degrees** How hot they get.'],
    '<table><tr><td><strong>cups%</strong><td>How many to boil.<tr><td><strong>degrees</strong><td>How hot they get.</table>',
  ],
  [
    'a row that leaves out its first cell',
    ['**Bit  Value  Meaning**', '0    0      Cold', '     1      Hot'],
    '<table><tr><th>Bit<th>Value<th>Meaning<tr><td>0<td>0<td>Cold<tr><td><td>1<td>Hot</table>',
  ],
  [
    'commands that are made of words, and a message',
    [
      'To boil the water that is in the kettle now, type these two lines:',
      '',
      '    echo off',
      '    boil all the water there is now',
      '',
      'If there is no water in it at all, the kettle shows this message:',
      '',
      '    The kettle is dry.',
    ],
    '<p>To boil the water that is in the kettle now, type these two lines:<pre>echo off\nboil all the water there is now</pre><p>If there is no water in it at all, the kettle shows this message:<blockquote><p>The kettle is dry.</blockquote>',
  ],
  [
    'a header of two lines, and a minus that is no bullet',
    [
      'Kind of   Change in',
      'water     heat',
      '───────   ─────────',
      'Ice       - Little',
      'Steam     + Much',
    ],
    '<table><tr><th>Kind of water<th>Change in heat<tr><td>Ice<td>- Little<tr><td>Steam<td>+ Much</table>',
  ],
  [
    'two texts side by side',
    [
      '**Before             After**',
      '',
      'Cold water         If it worked:',
      'Lid shut             Hot water',
      '  Firmly             Steam',
    ],
    '<table><tr><th>Before<th>After<tr><td>Cold water<br>Lid shut<br>Firmly<td>If it worked:<br>Hot water<br>Steam</table>',
  ],
  [
    'a link whose bracket stands for a space',
    ['See the ◄{BOIL|#1}►command.'],
    '<p>See the <a>BOIL</a> command.',
  ],
  [
    'syntax of several lines',
    ['**DO**', '    **[statements]**', '**LOOP**'],
    '<pre><strong>DO</strong>\n    <strong>[statements]</strong>\n<strong>LOOP</strong></pre>',
  ],
  [
    'a stated title above two labels on one line',
    [':nBoil', '**Cups:**  2    **Heat:**  High'],
    '<h1>Boil<ul><li><strong>Cups:</strong> 2<li><strong>Heat:</strong> High</ul>',
  ],
  [
    'a chart',
    ['1  2  3  4  5  6  7  8  9', 'a  b  c  d  e  f  g  h  i'],
    '<pre>1  2  3  4  5  6  7  8  9\na  b  c  d  e  f  g  h  i</pre>',
  ],
  [
    'a table whose rows are grouped by rules',
    ['Boil    F1', 'Stop    F2', '──────────', 'Pour    F3'],
    '<table><tr><td>Boil<td>F1<tr><td>Stop<td>F2<tr><td>Pour<td>F3</table>',
  ],
  ['a box that is a link', ['{┌───┐|#1}', '{│Lid│|#1}'], '<pre>┌───┐\n│<a>Lid</a>│</pre>'],
  [
    'an example that opens with a quoted sentence',
    ['Type this:', '    INPUT "How many cups of water do you want to boil"; n'],
    '<p>Type this:<pre>INPUT "How many cups of water do you want to boil"; n</pre>',
  ],
  [
    'terms',
    ['/Q', '    Boils without the whistle.', '', '/S', '    Boils the water slowly.'],
    '<dl><dt>/Q<dd>Boils without the whistle.<dt>/S<dd>Boils the water slowly.</dl>',
  ],
  [
    'syntax and an example',
    [
      '**BOIL [cups%]**',
      '',
      'Type the following lines:',
      '    FOR i = 1 TO 2',
      '      BOIL i',
      '',
      '    NEXT',
    ],
    '<pre><strong>BOIL [cups%]</strong></pre><p>Type the following lines:<pre>FOR i = 1 TO 2\n  BOIL i\n\nNEXT</pre>',
  ],
  [
    'a listing, to its last line',
    ['; Boils', '; one cup', 'Boil PROC', '', 'Boil ENDP'],
    '<pre>; Boils\n; one cup\nBoil PROC\n\nBoil ENDP</pre>',
  ],
  ['a section for pasting', [':pSample', 'This is a line.', ':e'], '<pre>This is a line.</pre>'],
  [
    'a box with its link, under a sentence',
    ['The lid looks like this.', '┌───────┐', '│ ◄{Lid|#1}► │', '└───────┘'],
    '<p>The lid looks like this.<pre>┌───────┐\n│ ◄<a>Lid</a>► │\n└───────┘</pre>',
  ],
  [
    'a small table that is set beside the text',
    [
      'Name:  Boil                   H L',
      '                              ═══',
      'Use:   BOIL n                 1 0',
    ],
    '<pre>Name:  Boil                   H L\n                              ═══\nUse:   BOIL n                 1 0</pre>',
  ],
  [
    'links in a row',
    ['See Also    ◄{Lid|#1}►    ◄{Base|#2}►'],
    '<p>See Also <a>Lid</a> · <a>Base</a>',
  ],
  [
    'an index in columns',
    ['◄{Ant|#1}►    ◄{Cow|#2}►', '◄{Bee|#2}►    ◄{Doe|#1}►'],
    '<ul><li><a>Ant</a><li><a>Bee</a><li><a>Cow</a><li><a>Doe</a></ul>',
  ],
  [
    'a heading that is run into its paragraph',
    [
      '**Boil Water**  Use this command to bring all the water in the kettle to the',
      'boil at once, and to keep it there until you tell it otherwise.',
    ],
    '<h1>Boil Water<p>Use this command to bring all the water in the kettle to the boil at once, and to keep it there until you tell it otherwise.',
  ],
  [
    'one title, above the topic’s own links',
    [
      ':nBoil--Notes',
      '◄{Syntax|#1}►',
      '─'.repeat(70),
      '                **Boil──Notes**',
      '',
      '**Hard water**',
      '',
      'It leaves scale behind.',
    ],
    '<header><h1>Boil—Notes<p><a>Syntax</a></header><h2>Hard water<p>It leaves scale behind.',
  ],
  [
    'split words, but not those with a hyphen of their own',
    [
      'Der Wasserkocher hat einen Deckel, und der Deckel von jedem Wasser-',
      'kocher hat einen Knopf, mit dem man ihn bedienen kann, zum Ein-',
      'und Ausschalten.',
    ],
    '<p>Der Wasserkocher hat einen Deckel, und der Deckel von jedem Wasserkocher hat einen Knopf, mit dem man ihn bedienen kann, zum Ein- und Ausschalten.',
  ],
])('lays out %s', async (_, lines, html) => {
  expect(outlineOf(await topicOf(lines))).toBe(html);
});

it('joins Japanese lines without a space, and keeps the columns of a wide box', async () => {
  const lines = [
    'やかんに水を入れてからスイッチを押すと, すぐにお湯がわ',
    'きます.',
    '',
    '┌──┐',
    '│ふた│',
    '└──┘',
  ];
  const topic = await topicOf(lines, 'shift_jis');
  expect(outlineOf(topic)).toBe(
    '<p>やかんに水を入れてからスイッチを押すと, すぐにお湯がわきます.<pre>┌─────┐\n│ ふた│\n└─────┘</pre>'.replace(
      /([┐│┘])(?=\n|<)/g,
      '$1 ',
    ),
  );
  expect(topic.content.children[1].grid).toBe(true);
});

it('neither loses nor cuts a word, wherever the gaps fall', async () => {
  const piece = fc.constantFrom(
    'Kettle',
    'lid',
    'water.',
    'AL',
    '**Base**',
    ' ',
    '  ',
    '      ',
    '\n',
    '\n',
    '\n  ',
  );
  const wordsOf = (text) => (text.match(/\w+/g) ?? []).sort();
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { minLength: 30, maxLength: 60 }), async (pieces) => {
      const text = pieces.join(' ');
      const { content } = await topicOf([text.replace(/(.{100}\S*) /g, '$1\n')]);
      expect(wordsOf(textOf(content))).toEqual(wordsOf(text));
    }),
    { numRuns: 100, seed: 1 },
  );
});
