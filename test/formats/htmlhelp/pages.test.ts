import { describe, expect, it } from 'vitest';
import { page, sitemap } from '../../builders/htmlhelp.ts';
import { contentOf, GIF, jump, nodesOf, outlineOf, read, targetsOf, wordsOf } from './support.ts';

const outline = async (...args) => outlineOf(await contentOf(...args));
const style = (css) => `<style>${css}</style>`;

describe('styles', () => {
  it('follow the cascade, imports and media', async () => {
    const files = {
      's.css':
        '@import "t.css"; p.b { font: bold 18pt Courier } @media print { p { display: none } }',
      't.css': 'body div .B { font-style: italic; margin-left: 2em } .b { font-weight: normal }',
    };
    const { children } = await contentOf(
      '<p>Text that comes first.<div><p class=b style="font-size: 50%">Word</div>',
      '<link rel=stylesheet href=s.css>',
      files,
    );
    expect(children[1]).toMatchObject({
      format: { indentStart: 32 },
      children: [{ style: { bold: true, italic: true, generic: 'monospace', size: 8 } }],
    });
  });

  it('leave a page of fonts to recovery, and not one with headings', async () => {
    expect((await contentOf('<b>Wicks</b><p>Trim them.')).layout).toBe('flow');
    expect((await contentOf('<h1>Wicks</h1><h3>Care</h3>Trim them.')).layout).toBe('stated');
  });

  it('read symbol fonts, and set a typed marker off by a tab', async () => {
    const { children } = await contentOf(
      '<p><span style="font-family:Symbol">&middot;<span style="font:7pt Times">&nbsp;&nbsp;&nbsp; </span></span>Trim',
    );
    expect(children[0].children.map(({ type, value }) => value ?? type)).toEqual([
      '•',
      'tab',
      'Trim',
    ]);
  });

  it('keep apart the words that only margins did', async () => {
    expect(
      await outline(
        'It is <span class=m>hot</span><span class=m>bright</span>',
        style('.m { margin-left: 4px }'),
      ),
    ).toEqual(['paragraph: It is hot bright']);
  });

  it('take terms that are sentences for paragraphs', async () => {
    const sentence = 'When the flame smokes and the glass turns black, use the following menu:';
    expect(await outline(`<dl><dt>${sentence}<dd>Wick</dl>`)).toEqual([
      `paragraph: ${sentence}`,
      'paragraph: Wick',
    ]);
  });

  it('join lines in fixed pitch into code', async () => {
    const { children } = await contentOf(
      '<h2>Use</h2><h2>Call</h2>Like this:<div class=l>if a</div><div class=l>&nbsp;&nbsp;b</div>',
      style('.l { font-family: monospace }'),
    );
    expect(children.at(-1)).toMatchObject({
      type: 'code',
      children: [{ value: 'if a' }, { type: 'break' }, { value: '  b' }],
    });
  });
});

describe('the title', () => {
  it('is the one first-level heading, and no level is skipped', async () => {
    expect(
      await outline('<div>Wicks</div><h1>Syntax</h1><h4>Flags</h4>x<h1>Remarks</h1>y'),
    ).toEqual([
      'h1: Wicks',
      'h2: Syntax',
      'h3: Flags',
      'paragraph: x',
      'h2: Remarks',
      'paragraph: y',
    ]);
  });

  it('is shown once, and is no link', async () => {
    const content = await contentOf(
      '<div>1. Wicks</div><h2><a href="a.htm">1. Wicks</a></h2>Trim.',
    );
    expect([outlineOf(content), targetsOf(content)]).toEqual([
      ['h1: 1. Wicks', 'paragraph: Trim.'],
      [],
    ]);
    expect(await outline('<h1>Wicks</h1><p><font size=5>Wicks</font><p>Trim.')).toEqual([
      'h1: Wicks',
      'paragraph: Trim.',
    ]);
  });

  it('comes from the page where another has the same head', async () => {
    const { book } = await read({
      'a.htm': page('Wicks', '<h1>Wicks</h1>a'),
      'b.htm': page('Wicks', '<h1>Oil</h1>b'),
    });
    expect(book.topics.map(({ title }) => title)).toEqual(['Wicks', 'Oil']);
  });

  it('is no cell of a row of data', async () => {
    expect(await outline('<table><tr><td><b>Wicks</b><td>3<tr><td>Oil<td>1</table>')).toEqual([
      'table: Wicks 3 Oil 1',
    ]);
  });

  it('loses the name of the book that every head adds', async () => {
    const names = ['Wicks', 'Oil', 'Glass'];
    const { book } = await read(
      Object.fromEntries(
        names.map((name) => [`${name}.htm`, page(`${name} — Lamp 2`, `On ${name}.`)]),
      ),
    );
    expect(book.topics.map(({ title }) => title)).toEqual(names);
  });

  it('comes from the page where the head has that of every page', async () => {
    const names = ['Wicks', 'Oil', 'Glass'];
    const { book } = await read(
      Object.fromEntries(
        names.map((name) => [
          `${name}.htm`,
          page('Lamp Help', `<font size=5>${name}</font><p>On ${name}.`),
        ]),
      ),
    );
    expect(book.topics.map(({ title }) => title)).toEqual(names);
  });
});

describe('tables', () => {
  it('are unwrapped where they only placed things', async () => {
    expect(await outline('<table><tr><td>&nbsp;<td><p>One<tr><td><td>Two</table>')).toEqual([
      'paragraph: One',
      'paragraph: Two',
    ]);
    expect(await outline('<p>Text<table><tr><td>Aside<td><h2>Head</h2>More</table>')).toEqual([
      'h1: Wicks',
      'paragraph: Text',
      'paragraph: Aside',
      'h2: Head',
      'paragraph: More',
    ]);
  });

  it('stay where they hold data, without their spacers', async () => {
    const [table] = nodesOf(
      await contentOf('<table><tr><td>a<td>&nbsp;<td>1<tr><td>b<td><td>2</table>'),
      'table',
    );
    expect(table.children.map((row) => row.children.map(wordsOf))).toEqual([
      ['a', '1'],
      ['b', '2'],
    ]);
  });

  it('take a bold first row for their header', async () => {
    const [table] = nodesOf(
      await contentOf('<table><tr><td><b>Wick</b><td><b>Width</b><tr><td><b>a</b><td>1</table>'),
      'table',
    );
    expect(table.children.map(({ header }) => header)).toEqual([true, undefined]);
  });

  it('are parted by a row that is a heading', async () => {
    const { children } = await contentOf(
      '<h1>Wicks</h1><table><tr><td colspan=2><h2>Sizes</h2><tr><td>a<td>1<tr><td>b<td>2</table>',
    );
    expect(children.map(({ type }) => type)).toEqual(['heading', 'heading', 'table']);
  });

  it('become a callout where they put an icon and a label over a note', async () => {
    const body =
      '<table><tr><td rowspan=2><img src=p.gif width=16><th>Note<tr><td>It is hot.</table>';
    expect(await outline(body, '', { 'p.gif': GIF })).toEqual(['callout: Note It is hot.']);
  });

  it('become one list where each was an item', async () => {
    const item = (marker, text) => `<table><tr><td>${marker}<td>${text}</table>`;
    const { children } = await contentOf(
      item('&bull;', 'a') + item('&bull;', 'b') + item('1.', 'c') + item('2.', 'd'),
    );
    expect(children.map((list) => [list.numbering, ...list.children.map(wordsOf)])).toEqual([
      [undefined, 'a', 'b'],
      ['1', 'c', 'd'],
    ]);
  });
});

describe('hidden text', () => {
  const hidden = (id, text, tag = 'div') =>
    `<${tag} id=${id} style="display:none">${text}</${tag}>`;
  const foldsOf = async (body) =>
    nodesOf(await contentOf(body, '', { 'p.gif': GIF }), 'fold').map(({ children }) =>
      children.map(wordsOf),
    );

  it('folds under the link before it, or the one that names it', async () => {
    expect(
      await foldsOf(`<p><a href="#"><img src=p.gif>Steps</a></p>${hidden('x', 'Trim.')}`),
    ).toEqual([['Steps', 'Trim.']]);
    const tab = (number, name) => `<a href="javascript:tab('code0','${number}')">${name}</a> `;
    expect(
      await foldsOf(
        `${tab(1, 'C')}${tab(2, 'Basic')}<p>Call it so.</p>${hidden('code0_2', 'Trim()')}`,
      ),
    ).toEqual([['Basic', 'Trim()']]);
  });

  it('stays in its line, or under its heading', async () => {
    expect(
      await outline(
        `A <a href="javascript:show('g')">wick</a>${hidden('g', '(a cord)', 'span')} burns.`,
      ),
    ).toEqual(['paragraph: A wick (a cord) burns.']);
    expect(await outline(`Text<h2 onclick="show(g)">More</h2>${hidden('g', 'Trim.')}`)).toEqual([
      'h1: Wicks',
      'paragraph: Text',
      'h2: More',
      'paragraph: Trim.',
    ]);
  });

  it('folds from inside a wrapper, and under the right one of two tabs', async () => {
    expect(
      await outline(
        `<p><a href="javascript:t('x1')">More</a></p><div>${hidden('x1', 'Trim.')}</div>`,
      ),
    ).toEqual(['fold: More Trim.']);
    const tab = (number, name) =>
      `<div><a href="#" onclick="tab('code','${number}','2')">${name}</a></div>`;
    expect(
      await outline(
        `<div>${tab(1, 'Pascal')}${tab(2, 'C')}</div><pre>Trim;</pre>${hidden('code_2', 'trim()')}`,
      ),
    ).toEqual(['paragraph: Pascal', 'code: Trim;', 'fold: C trim()']);
  });

  it('is a popup where it lies inside its link', async () => {
    const { topic } = await read({
      'a.htm': page('A', `A <a href="#">wick${hidden('g', 'A cord.', 'span')}</a>.`),
    });
    const [{ address }] = targetsOf(topic('a.htm').content);
    expect([topic('a.htm'), topic(address.topic)].map(({ content }) => wordsOf(content))).toEqual([
      'A wick.',
      'A cord.',
    ]);
  });

  it('has a heading for its label where it was open from the start', async () => {
    const body =
      '<p>Text<div><span onclick="t(1)"><img src=p.gif>Syntax</span></div><div>Trim</div>';
    const content = await contentOf(body, '', { 'p.gif': GIF });
    expect([outlineOf(content)[2], nodesOf(content, 'picture')]).toEqual(['h2: Syntax', []]);
  });

  it('is left out where nothing would show it', async () => {
    expect(await outline(`Shown.${hidden('x', 'search words')}`)).toEqual(['paragraph: Shown.']);
  });

  it('includes all but one of the variants that a script chose among', async () => {
    expect(
      await outline(
        'Lamp<span><span class=a>.</span><span class=b>.</span><span class=c>::</span></span>Light',
      ),
    ).toEqual(['paragraph: Lamp.Light']);
    expect(
      await outline('Lamp<span id=s></span><script>set("s?cpp=::|nu=.")</script>Light'),
    ).toEqual(['paragraph: Lamp.Light']);
  });
});

describe('what could run', () => {
  it('leaves only text and links', async () => {
    const content =
      await contentOf(`<script>document.write("<b>Written</b>")</script><script>if (a) document.write("Maybe")</script>
      <form action="https://example.org/"><input value="Go" type=submit></form><iframe src="https://example.org/f"></iframe>
      <img src="https://example.org/p.gif" alt="Far" onerror="x()"><svg><script>x()</script></svg>`);
    expect(wordsOf(content)).toBe('Written Go https://example.org/f Far');
    expect(nodesOf(content, 'picture')).toEqual([]);
  });

  it('makes hotspots of an image map', async () => {
    const content = await contentOf(
      '<img src=p.gif usemap=#m><map name=M><area coords="1,2,5,8" href="A.htm" alt=Top></map>',
      '',
      { 'p.gif': GIF },
    );
    expect(nodesOf(content, 'picture')[0].hotspots).toEqual([
      { x: 1, y: 2, width: 4, height: 6, name: 'Top', target: jump('a.htm') },
    ]);
  });
});

describe('furniture', () => {
  const names = ['Wicks', 'Oil', 'Glass', 'Soot', 'Matches', 'Shades'];
  const at = (number) => `${names.at(number % names.length)}.htm`;
  async function bookOf(bodyOf, hasContents = true) {
    const files = names.map((name, number) => [
      at(number),
      page(name, bodyOf(`<h1>${name}</h1>`, `<p>All about ${name}.</p>`, number)),
    ]);
    const contents = sitemap([
      ['Care', at(0), names.slice(1).map((name) => [name, `${name}.htm`])],
    ]);
    const { book, topic } = await read({
      ...Object.fromEntries(files),
      ...(hasContents && { 't.hhc': contents }),
      'p.gif': GIF,
    });
    return { book, content: topic('glass.htm').content };
  }
  const steps = (number) =>
    `<a href="${at(number - 1)}">Tilbake</a> | <a href="${at(number + 1)}">Fram</a>`;
  const bare = ['h1: Glass', 'paragraph: All about Glass.'];

  it.each([
    ['a banner', (title, text) => `<h1><img src=p.gif>Lamp Works</h1>${title}${text}`],
    [
      'a trail above',
      (title, text, number) =>
        `<div class=t><a href="${at(0)}">Care</a> &gt; ${names[number]}</div>${title}${text}`,
    ],
    [
      'a trail below',
      (title, text) => `${title}<div><a href="${at(0)}">Care</a> &raquo;</div>${text}`,
    ],
    [
      'a bar beside the title',
      (title, text, number) => `<table><tr><td>${title}<td>${steps(number)}</table>${text}`,
    ],
    [
      'a bar that names its pages',
      (title, text, number) =>
        `${title}${text}<table><tr><td colspan=2>${steps(number)}<tr><td>${at(number - 1)}<td>${at(number + 1)}</table>`,
    ],
    [
      'a call for feedback',
      (title, text, number) =>
        `${title}${text}<p><a href="mailto:a@example.org?subject=${number}">Tell us</a>`,
    ],
    [
      'an advertisement',
      (title, text, number) =>
        `${title}${text}<p>Made with the free edition of a tool: <a href="https://example.org/${number}">${names[number]}</a>`,
    ],
    [
      'a running head',
      (title, text, number) => `<div id=part>Part ${'abcdef'[number]}</div>${title}${text}`,
    ],
    [
      'a control',
      (title, text) => `${title}${text}<div><a href="#" onclick="copy()">Copy</a></div>`,
    ],
    [
      'a footer',
      (title, text, number) => `${title}${text}<hr>Generated on day ${number} of the month`,
    ],
  ])('is taken off: %s', async (_, bodyOf) => {
    expect(outlineOf((await bookOf(bodyOf)).content)).toEqual(bare);
  });

  it('is known by links that lead back, where there are no contents', async () => {
    const { content } = await bookOf(
      (title, text, number) => `${title}${text}<p>${steps(number)}`,
      false,
    );
    expect(outlineOf(content)).toEqual(bare);
  });

  it('gives its copyright to the book, and keeps its anchors', async () => {
    const { book, content } = await bookOf(
      (title, text) => `${title}${text}<p><a name=end></a>&copy; 1999 Lamp Works`,
    );
    expect([book.copyright, outlineOf(content), nodesOf(content, 'anchor')]).toEqual([
      '© 1999 Lamp Works',
      bare,
      [{ type: 'anchor', id: 'end' }],
    ]);
  });

  it('is not a heading that recurs, nor what stands under one', async () => {
    const { content } = await bookOf(
      (title, text) =>
        `${title}<p><b>Syntax</b>${text}<h2>Needs</h2><div class=n><a href="${at(0)}">Any lamp</a></div>`,
    );
    expect(outlineOf(content)).toEqual([
      bare[0],
      'paragraph: Syntax',
      bare[1],
      'h2: Needs',
      'paragraph: Any lamp',
    ]);
  });

  it('is no title, though it has the name of the page', async () => {
    const { content } = await bookOf(
      (_, text, number) => `<div>Glass</div><h2>${names[number]} in use</h2>${text}`,
    );
    expect(outlineOf(content)).toEqual(['h1: Glass in use', bare[1]]);
  });

  it('is never code', async () => {
    const { content } = await bookOf((_, text) => `<pre>// lamp</pre>${text}`);
    expect(outlineOf(content)).toEqual(['code: // lamp', bare[1]]);
  });

  it('is not a link to related topics or to an example', async () => {
    const { content } = await bookOf(
      (title, text, number) =>
        `${title}<p><a href="x${number}.htm">Example</a>${text}<div><a href="CHM=lamp.chm META=n">Related</a></div>`,
    );
    expect(targetsOf(content).map(({ kind }) => kind)).toEqual(['topic', 'keywords']);
  });
});

it('tells of inline SVG, which it leaves out', async () => {
  const { messages } = await read({ 'a.htm': page('Wicks', 'Text<svg><circle r=2 /></svg>') });
  expect(messages).toContain('has 1 page whose inline SVG is left out: a.htm');
});
