import { describe, expect, it } from 'vitest';
import {
  apart,
  bold,
  fixed,
  formatted,
  hanging,
  indented,
  italic,
  link,
  p,
  picture,
  shapeInBook,
  shapeOf,
  styled,
  to,
} from '../support.ts';

const USE = 'heats all of the water in the pot';
const entries = (...keys: string[]): string =>
  `<dl>${keys.map((key) => `<dt>${key}</dt><dd>${USE}</dd>`).join('')}</dl>`;
const items = (...texts: string[]): string =>
  `<ul>${texts.map((text) => `<li>${text}</li>`).join('')}</ul>`;

describe('lines that open with a key', () => {
  it('are definitions, however each dash was typed', () => {
    expect(
      shapeOf(p(bold('Boil'), ` – ${USE}`), p(bold('Brew - '), USE), p(bold('"Warm" '), `-${USE}`)),
    ).toBe(entries('Boil', 'Brew', '"Warm"'));
  });

  it('may open with a link, and nest by their indents', () => {
    const inner = ['Low', 'High'].map((name) => indented(link(to('a'), name), ` – ${USE}`));
    expect(shapeOf(p(bold('Boil'), ` – ${USE}`), ...inner, p(bold('Brew'), ` – ${USE}`))).toBe(
      `<dl><dt>Boil</dt><dd><p>${USE}</p>${entries('<a>Low</a>', '<a>High</a>')}</dd><dt>Brew</dt><dd>${USE}</dd></dl>`,
    );
  });

  it('may have two names', () => {
    expect(
      shapeOf(p(bold('Boil'), ' or ', bold('Heat'), ` - ${USE}`), p(bold('Brew'), ` - ${USE}`)),
    ).toBe(entries('Boil or Heat', 'Brew'));
  });

  it('must be three in plain type, and no address', () => {
    const [one, two, three] = ['Boil', 'Brew', 'Warm'].map((key) => p(`${key}: ${USE}`));
    expect(shapeOf(one, two, three)).toBe(entries('Boil:', 'Brew:', 'Warm:'));
    expect(shapeOf(one, two)).not.toContain('<dl>');
    expect(shapeOf(p('Phone: 12'), p('Fax: 13'), p('Telex: 14'))).not.toContain('<dl>');
  });

  it('stay whole as items where their sentence runs on, or their keys come again', () => {
    const keys = ['F2', 'F3', 'F4'];
    expect(shapeOf(...keys.map((key) => p(bold(key), ` ${USE}`)))).toBe(
      items(...keys.map((key) => `${key} ${USE}`)),
    );
    expect(shapeOf(p(bold('Fix:'), ' lid'), p(bold('Fix:'), ' spout'))).toBe(
      items('Fix: lid', 'Fix: spout'),
    );
  });

  it('are not sentences that all open with one name', () => {
    expect(shapeOf(...[1, 2, 3].map(() => p(bold('Kettle'), ` ${USE}.`)))).not.toMatch(/<[du]l>/);
  });
});

describe('a run with no bullets or indents', () => {
  it('is definitions where links, or names in code, stand above their text', () => {
    expect(shapeOf(...['A', 'B', 'C'].flatMap((name) => [p(link(to('a'), name)), p(USE)]))).toBe(
      entries('<a>A</a>', '<a>B</a>', '<a>C</a>'),
    );
    expect(
      shapeOf(p('Names.'), ...['{a}', '{b}', '{c}'].map((name) => p(bold(name), `\n${USE}`))),
    ).toContain(entries('{a}', '{b}', '{c}'));
  });

  it('is a list where a sentence announces indented statements', () => {
    const causes = ['pot', 'cup', 'jug'].map((thing) => `There is no water in the ${thing}.`);
    expect(shapeOf(p('It fails if:'), ...causes.map((text) => indented(text)))).toBe(
      `<p>It fails if:</p>${items(...causes)}`,
    );
  });
});

describe('one run of terms', () => {
  const long = (term: string) => hanging(bold(term), `\n${USE}.`);
  const short = (term: string) => hanging(bold(term), `\t${USE}.`);

  it('takes the form that most of it has', () => {
    expect(
      shapeOf(p('Keys.'), long('Boil it'), long('Brew it'), short('Go')).match(/<d[lt]>|<table>/g),
    ).toEqual(['<dl>', '<dt>', '<dt>', '<dt>']);
    expect(
      shapeOf(p('Keys.'), long('boil'), short('Go'), short('Up')).match(/<dl>|<table>|<tr>/g),
    ).toEqual(['<table>', '<tr>', '<tr>', '<tr>']);
  });

  it('keeps a term that only rows explain', () => {
    const rows = ['Low', 'High'].map((name) =>
      formatted({ indentStart: 96, indentFirstLine: -72 }, `${name}\tHeat`),
    );
    expect(shapeOf(p('Keys.'), long('boil'), hanging(bold('heat')), ...rows)).toContain(
      '<dt>heat</dt><dd><table>',
    );
  });

  it('keeps an icon that had no tab', () => {
    const row = (gap: string) =>
      formatted({ indentStart: 72, indentFirstLine: -72 }, picture(16, 16), `${gap}Boil`);
    expect(shapeOf(row('\t'), row('\t'), row('  ')).match(/<tr>/g)).toHaveLength(3);
  });

  it('keeps a label that had no room for its tab', () => {
    expect(shapeOf(hanging('Menu:\tBoil'), hanging('The bar of tools: Kettle'))).toContain(
      '<tr><td>The bar of tools:</td><td>Kettle</td></tr></table>',
    );
  });
});

describe('paragraphs that were wrapped by hand', () => {
  const FULL = 'Fill the kettle with fresh water from the tap and then wait';
  const sure = [p(FULL), p('until it boils.'), p()];

  it('are all joined where most surely were', () => {
    const unsure = [p(FULL), p('Two minutes')];
    expect(shapeOf(...sure, ...sure, ...unsure)).toContain(`<p>${FULL} Two minutes</p>`);
    expect(shapeOf(...unsure)).toContain('<p>Two minutes</p>');
  });

  it('are mended where one long line breaks off', () => {
    const start = `${FULL}. ${FULL}. ${FULL} for the`;
    expect(shapeOf(p(start), p('whistle to sound.'))).toBe(`<p>${start} whistle to sound.</p>`);
  });
});

describe('labels in the margin', () => {
  const margin = (...content) => formatted({ indentStart: 80, indentFirstLine: -80 }, ...content);
  const sections = [
    margin(italic('Syntax'), '\t', fixed('BOIL pot;')),
    margin('Important\tMind the steam.'),
    margin(italic('Remarks'), '\tIt is quick.'),
  ];
  const book = (indentStart: number) =>
    Array.from({ length: 4 }, () => [formatted({ indentStart }, `It ${USE}.`), ...sections]);

  it('are headings, where the text keeps to its column', () => {
    expect(shapeInBook(book(80))).toBe(
      `<p>It ${USE}.</p><h2>Syntax</h2><pre>BOIL pot;</pre><p>Important Mind the steam.</p><h2>Remarks</h2><p>It is quick.</p>`,
    );
  });

  it('are rows, where the text starts in the margin', () => {
    expect(shapeInBook(book(0))).toContain('<td>Remarks</td>');
  });
});

describe('steps', () => {
  it('keep the bullets and text that stand between them, and the bullets that the last announces', () => {
    expect(
      shapeOf(
        p('1. Pick'),
        p('- Green'),
        p('- Black'),
        p('Any will do.'),
        p('2. Add:'),
        p('• Milk'),
        p('• Honey'),
      ),
    ).toBe(
      `<ol><li><p>Pick</p>${items('Green', 'Black')}<p>Any will do.</p></li><li><p>Add:</p>${items('Milk', 'Honey')}</li></ol>`,
    );
  });

  it('have a heading that is indented further than they are', () => {
    const procedure = (name: string) => [
      formatted({ indentStart: 60 }, bold(name)),
      hanging('1.\tFill'),
      hanging('2.\tWait'),
    ];
    const steps = '<ol><li>Fill</li><li>Wait</li></ol>';
    expect(shapeOf(p('Tea.'), ...procedure('To boil'), ...procedure('To brew'))).toBe(
      `<p>Tea.</p><h2>To boil</h2>${steps}<h2>To brew</h2>${steps}`,
    );
  });

  it('are no table for the note below them', () => {
    expect(
      shapeOf(
        hanging('1\tFill'),
        hanging('2\tWait'),
        formatted({ indentStart: 57, indentFirstLine: -57 }, bold('Note'), '\tIt is hot.'),
      ),
    ).toMatch(/^<ol>/);
  });
});

it('lets the text go on after bullets that hang out of its column', () => {
  const text = (words: string) => formatted({ indentStart: 80 }, words);
  const bullet = formatted({ indentStart: 80, indentFirstLine: -9 }, '•\tPot');
  expect(shapeOf(text('Take:'), bullet, bullet, text('Then boil.'))).toBe(
    `<p>Take:</p>${items('Pot', 'Pot')}<p>Then boil.</p>`,
  );
});

describe('a dash', () => {
  it('stays on a switch', () => {
    expect(shapeOf(p('-Quiet hides the whistle'), p('-Fast skips the warming'))).toBe(
      '<p>-Quiet hides the whistle</p><p>-Fast skips the warming</p>',
    );
  });

  it('may be an arrow', () => {
    expect(shapeOf(p('>>> Green'), p('>>> Black'))).toBe(items('Green', 'Black'));
  });
});

describe('a table typed with tabs', () => {
  const rows = [p('F2\tBoil it'), p('F3\tPour it')];
  const blue = (text: string) => styled({ color: '#0000ff' }, text);

  it.each([
    ['colour and italics', p(blue('Press'), '\t', italic('Result'))],
    ['capitals', p('PRESS\tRESULT')],
    ['underlining', p(styled({ underline: 'single' }, 'Press\tResult'))],
  ])('has a header that is marked only by %s', (_, header) => {
    expect(shapeOf(header, ...rows)).toMatch(/^<table><tr><th>Press<\/th><th>Result<\/th><\/tr>/i);
  });

  it('ends at an empty line before other columns', () => {
    expect(shapeOf(...rows, p(), p('a\tb\tc'), p('d\te\tf')).match(/<table>/g)).toHaveLength(2);
    expect(shapeOf(...rows, p(), ...rows).match(/<table>/g)).toHaveLength(1);
  });

  it('goes on below a rule between its groups', () => {
    expect(shapeOf(...rows, p('_'.repeat(20)), ...rows).match(/<table>|<hr>/g)).toEqual([
      '<table>',
    ]);
  });

  it('gets no column from one stray tab', () => {
    expect(shapeOf(...rows, p('F4\tStir it\twell'))).toContain(
      '<td>F4</td><td>Stir it well</td></tr>',
    );
  });
});

describe('code in the type of the prose', () => {
  it.each([
    ['a call through a pointer', p('pot->Fill(cups)'), 'pot->Fill(cups)'],
    [
      'keywords and placeholders',
      p(bold('BREW '), italic('blend'), bold(' FOR '), italic('minutes')),
      'BREW blend FOR minutes',
    ],
    ['optional parts', p('brew [/q] [/t]'), 'brew [/q] [/t]'],
  ])('may be %s', (_, line, text) => {
    expect(shapeOf(p('Type this:'), line, p('Then wait for the tea.'))).toContain(
      `<pre>${text}</pre>`,
    );
  });

  it('leaves out the label before it', () => {
    expect(
      shapeOf(p('Heat.'), p(bold('Example:'), '\t', fixed('KettleTemperature=ninety-five'))),
    ).not.toContain('<pre>');
  });
});

describe('headings', () => {
  it('include a plain label above the last links of a lone page', () => {
    expect(shapeOf(p('Tea.'), p('Milk.'), apart('See also'), p(link(to('a'), 'Cups')))).toContain(
      `<h2>See also</h2>${items('<a>Cups</a>')}`,
    );
  });

  it('that are numbered stay so, though one has a full stop', () => {
    expect(
      shapeOf(
        p('Tea.'),
        apart(bold('1. By post.')),
        p('Write.'),
        apart(bold('2. By phone')),
        p('Ring.'),
      ),
    ).toContain('<h2>1. By post.</h2><p>Write.</p><h2>2. By phone</h2>');
  });

  it('may hold a tab, in the look of the others', () => {
    const section = (name: string) => [apart(styled({ color: '#cc0000' }, name)), p('Text.')];
    expect(
      shapeOf(p('Tea.'), ...['Pots', 'Cups', 'Jugs', 'Urns\tfor many'].flatMap(section)),
    ).toContain('<h2>Urns for many</h2>');
  });

  it('may be coloured versions above lists', () => {
    expect(
      shapeOf(p('Log.'), apart(styled({ color: '#008000' }, 'v2 Beta')), p('• Lid'), p('• Spout')),
    ).toContain('<h2>v2 Beta</h2>');
  });

  it('may join two names by a plain word', () => {
    expect(shapeOf(p('Tea.'), apart(bold('Pots'), ' and ', bold('Cups')), p('Text.'))).toContain(
      '<h2>Pots and Cups</h2>',
    );
  });

  it('of one look have one level', () => {
    const part = formatted({ spaceAbove: 32 }, bold('With a pot'));
    const section = (name: string) => [formatted({ spaceAbove: 16 }, bold(name)), p('Text.')];
    expect(
      shapeOf(p('Tea.'), part, ...section('Boiling'), ...section('Brewing')).match(/<h\d>/g),
    ).toEqual(['<h2>', '<h3>', '<h3>']);
  });
});
