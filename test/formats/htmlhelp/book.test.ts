import { describe, expect, it } from 'vitest';
import { linkBooks } from '../../../src/link/index.ts';
import { contextHash } from '../../../src/shared/context-hash.ts';
import { encode } from '../../../src/text/code-pages.ts';
import { page, sitemap, viewerMembers, writeChm, writeContainer } from '../../builders/htmlhelp.ts';
import { proseIn } from '../../builders/prose.ts';
import { contentOf, GIF, jump, nodesOf, read, readBytes, targetsOf, wordsOf } from './support.ts';

const pages = {
  'a.htm': page('Wicks', '<a name="Trim.1"></a>Trim them.'),
  'dir/B.htm': page('Oil', 'Fill it.'),
};
const items = [
  [
    'Care',
    undefined,
    [
      ['Wicks', 'A.HTM#TRIM.1'],
      ['Oil', 'dir\\b.htm'],
    ],
  ],
];
const trimming = { kind: 'topic', address: { topic: 'a.htm', anchor: 'trim_2e1' } };
const entries = [
  {
    label: 'Care',
    children: [
      { label: 'Wicks', target: trimming, children: [] },
      { label: 'Oil', target: jump('dir/b.htm'), children: [] },
    ],
  },
];
const param = (name, value) => `<param name="${name}" value="${value}">`;

describe('contents and index', () => {
  it('come from a sitemap, from the binary form, or from a .chi', async () => {
    const sideFiles = { 'LAMP.CHI': writeContainer(viewerMembers({ contents: items })) };
    const alone = writeContainer({ '/a.htm': pages['a.htm'], '/dir/B.htm': pages['dir/B.htm'] });
    expect((await read({ ...pages, 't.hhc': sitemap(items) })).book.contents).toEqual(entries);
    expect((await read(pages, { contents: items })).book.contents).toEqual(entries);
    expect((await readBytes(alone, { sideFiles })).book.contents).toEqual(entries);
  });

  it('graft a merged book in once, and name one that is missing', async () => {
    const merge = (name) => param('Merge', `${name}.chm::\\t.hhc`);
    const other = writeChm({
      'x.htm': page('X', 'x'),
      't.hhc': sitemap([['X', 'x.htm'], merge('lamp')]),
    });
    const files = { ...pages, 't.hhc': sitemap([merge('other'), merge('gone')]) };
    const { book, messages } = await read(files, {}, { sideFiles: { 'other.chm': other } });
    expect(book.contents).toEqual([
      { label: 'X', target: jump('x.htm', { file: 'other.chm' }), children: [] },
    ]);
    expect(messages).toContain('its contents take in those of gone.chm, which is not there');
  });

  it('keep the levels that the index states, and no others', async () => {
    const keywords = [
      [['f(a, b)'], ['a.htm']],
      [['f(a, b)', 'use'], ['dir/b.htm']],
      [['lamp'], 'oil'],
    ];
    const { book } = await read(
      { ...pages, 'k.hhk': sitemap([['oil', 'dir/b.htm']]) },
      { keywords },
    );
    const [{ entries }] = linkBooks([book]).site.editions[0].indexes;
    const shown = ({ label, hits, children }) => [
      label,
      hits.map(({ destination }) => destination.title),
      ...children.map(shown),
    ];
    expect(entries.map(shown)).toEqual([
      ['f(a, b)', ['Wicks'], ['use', ['Oil']]],
      ['lamp', ['Oil']],
      ['oil', ['Oil']],
    ]);
  });

  it('open a text file as a topic', async () => {
    const { topic } = await read({
      ...pages,
      'n.txt': 'one\r\n  two',
      't.hhc': sitemap([['Notes', 'n.txt']]),
    });
    expect(topic('n.txt')).toMatchObject({
      title: 'Notes',
      content: { children: [{ type: 'code' }] },
    });
  });

  it('go by the start page where the title is a placeholder', async () => {
    expect((await read(pages, { title: 'New Window Caption', start: 'a.htm' })).book.title).toBe(
      'Wicks',
    );
  });

  it('give programs their numbers and paths', async () => {
    const numbers = { 7: 'a.htm#trim.1', 8: 'dir\\b.htm#gone', 9: 'gone.htm' };
    const { book } = await read(pages, { numbers, start: 'DIR/b.htm' });
    expect(book.mapNumbers).toEqual({ 7: trimming.address, 8: { topic: 'dir/b.htm' } });
    expect(book.contextNames).toEqual({
      'a.htm': { topic: 'a.htm' },
      'dir/B.htm': { topic: 'dir/b.htm' },
    });
    expect(book.start).toBe('dir/b.htm');
  });
});

describe('code pages', () => {
  const russian = proseIn('ru');
  const declaring = (name) =>
    `<meta http-equiv="Content-Type" content="text/html; charset=${name}">`;

  it('are those of the bytes, whatever is declared', async () => {
    const files = {
      'a.htm': encode(page('Лампа', russian, declaring('iso-8859-1')), 'windows-1251'),
      'b.htm': page('Масло', russian, declaring('windows-1251')),
      'c.htm': encode(page('Фитиль', russian, declaring('koi8-r')), 'koi8-r'),
      'd.htm': Buffer.from(`\ufeff${page('Стекло', russian)}`, 'utf16le'),
      'Лампа.htm': page('Свет', russian),
      't.hhc': sitemap([
        ['&Ntilde;&acirc;&aring;&ograve;', '&Euml;&agrave;&igrave;&iuml;&agrave;.htm'],
      ]),
    };
    const { book } = await read(files, { title: 'Лампа', encoding: 'windows-1251' });
    expect(book).toMatchObject({ title: 'Лампа', language: 'ru', encoding: 'windows-1251' });
    expect(book.topics.map(({ title }) => title)).toEqual([
      'Лампа',
      'Масло',
      'Фитиль',
      'Стекло',
      'Свет',
    ]);
    expect(book.contents).toEqual([{ label: 'Свет', target: jump('лампа.htm'), children: [] }]);
  });

  it('give a half-translated edition the language of its titles', async () => {
    const titles = proseIn('uk').split(/(?<=\.) /);
    const files = ['uk', 'ru', 'ru', 'ru'].map((tag, at) => [
      `${at}.htm`,
      page(titles[at % titles.length], proseIn(tag).repeat(3) + at),
    ]);
    const { book } = await read(Object.fromEntries(files));
    expect(book.language).toBe('uk');
  });

  it('yield to the user', async () => {
    const { book } = await read(
      { 'a.htm': encode(page('é', 'x'), 'windows-1252') },
      {},
      { encoding: 'windows-1251', language: 'bg' },
    );
    expect([book.topics[0].title, book.language]).toEqual(['й', 'bg']);
  });
});

describe('links', () => {
  const linksOf = async (body, head, files) =>
    targetsOf(await contentOf(body, head, { 'dir/B.htm': pages['dir/B.htm'], ...files }));
  const control = (...params) =>
    `<object id=ctl classid="clsid:ADB880A6-D8FF-11CF-9377-00AA003B7A11">${params.map((pair) => param(...pair)).join('')}</object>`;

  it.each([
    ['DIR\\%62.htm', jump('dir/b.htm')],
    ['../../dir/b.htm?x=1', jump('dir/b.htm')],
    ['MS-ITS:LAMP.chm::/dir/b.htm>main', jump('dir/b.htm')],
    ['mk:@MSITStore:C:\\Help\\Other.chm::/X.htm', jump('x.htm', { file: 'Other.chm' })],
    ['MS-ITSother.chm::/x.htm', jump('x.htm', { file: 'other.chm' })],
    ['other.chm', { kind: 'place', place: 'start', file: 'other.chm' }],
    ['https://example.org/a.chm', { kind: 'web', url: 'https://example.org/a.chm' }],
    ['file:///c:/a.exe', { kind: 'inert', reason: 'viewer', detail: 'file:///c:/a.exe' }],
    ["javascript:showPopup('dir/b.htm', 10)", jump('dir/b.htm', { popup: true })],
    ["javascript:go('dir/' + 'b.htm')", jump('dir/b.htm')],
    [
      'HELP=lamp.hlp TOPIC=wick',
      {
        kind: 'topic',
        file: 'lamp.hlp',
        address: { context: contextHash(Buffer.from('wick')) },
        popup: true,
      },
    ],
    [
      'CHM=lamp.chm META=a;b',
      { kind: 'keywords', index: 'A', keywords: ['a', 'b'], label: 'here' },
    ],
    ['javascript:steal(document.cookie)', undefined],
  ])('read %s', async (href, target) => {
    expect(await linksOf(`See <a href="${href}">here</a>.`)).toEqual(target ? [target] : []);
  });

  it('drop an anchor that the page lacks, also in another book', async () => {
    const body = '<a href="lamp.chm::/a.htm#TRIM.1">1</a> <a href="lamp.chm::/a.htm#gone">2</a>';
    const { book } = await readBytes(writeChm({ 'x.htm': page('X', body) }), {}, 'other.chm');
    const { site } = linkBooks([book, (await read(pages)).book]);
    const from = site.editions.find((edition) => edition.book === book);
    expect(targetsOf(book.topics[0].content).map((target) => site.resolve(target, from))).toEqual([
      { kind: 'page', path: 'en/lamp/wicks.html', title: 'Wicks', anchor: 'trim_2e1' },
      { kind: 'page', path: 'en/lamp/wicks.html', title: 'Wicks' },
    ]);
  });

  it('follow the control, shown or called', async () => {
    const klink = control(['Command', 'KLink'], ['Item1', ''], ['Item2', 'oil; wick']);
    expect(await linksOf(`${klink}<a href="JavaScript:ctl.Click()">More</a>`)).toEqual([
      { kind: 'keywords', index: 'K', keywords: ['oil', 'wick'] },
    ]);
    const shortcut = control(
      ['Command', 'ShortCut'],
      ['Button', 'Text:Run'],
      ['Item1', ',calc.exe,'],
    );
    expect(await linksOf(shortcut)).toEqual([
      { kind: 'inert', reason: 'program', detail: 'calc.exe' },
    ]);
    expect(await linksOf(control(['Command', 'Close'], ['Button', 'Text:Close']))).toEqual([]);
  });

  it('list related topics under the label of the link', async () => {
    const related = control(
      ['Command', 'Related Topics, MENU'],
      ['Text', 'Text:More'],
      ['Item1', 'On wicks;a.htm'],
      ['Item2', 'On oil;dir/b.htm'],
    );
    const byName = '<a href="CHM=lamp.chm META=n_1">Kin</a>';
    const files = {
      ...pages,
      'c.htm': page('C', related + byName),
      'd.htm': page('D', 'd', '<meta name="MS-HAID" content="n_1">'),
    };
    const { book, topic } = await read(files, { alinks: [[['n_1'], ['a.htm']]] });
    const { site } = linkBooks([book]);
    for (const target of targetsOf(topic('c.htm').content)) site.resolve(target, site.editions[0]);
    const lists = [...site.editions[0].lists.values()];
    expect(
      lists.map(({ keywords, hits }) => [...keywords, ...hits.map(({ title }) => title)]),
    ).toEqual([
      ['More', 'On wicks', 'On oil'],
      ['Kin', 'Wicks', 'D'],
    ]);
  });

  it('make a list of the pages that a script or an attribute names', async () => {
    const body = `<a href="javascript:menu('Wicks','a.htm','Oil','dir/b.htm')">One</a> <a href="#" data-to="Wicks|a.htm||Oil|dir/b.htm">Two</a>`;
    const { book } = await read({ ...pages, 'c.htm': page('C', body) });
    const hits = [
      { label: 'Wicks', target: jump('a.htm') },
      { label: 'Oil', target: jump('dir/b.htm') },
    ];
    expect(book.indexes.flatMap(({ keywords }) => keywords)).toEqual([
      { text: 'One', hits },
      { text: 'Two', hits },
    ]);
  });

  it('make a popup of text that a script holds', async () => {
    const body =
      '<script src="t.js"></script><a href="javascript:ctl.TextPopup(T1,F,9,9)">wick</a>';
    const { topic } = await read({
      'a.htm': page('A', body),
      't.js': '// it\'s text\nvar T1 = "A \\"cord\\"\\r\\n" + "that burns."',
    });
    const [{ address, popup }] = targetsOf(topic('a.htm').content);
    expect([popup, ...topic(address.topic).content.children.map(wordsOf)]).toEqual([
      true,
      'A "cord"',
      'that burns.',
    ]);
  });

  it('forward from a refresh, and put a main frame in place of its frameset', async () => {
    const { book, topic } = await read({
      ...pages,
      'r.htm': page('R', 'Please wait', '<meta http-equiv="Refresh" content="0; URL=dir/b.htm">'),
      's.htm': page('S', '<script>location.replace("a.htm")</script>'),
      'f.htm': '<frameset cols="*,20%"><frame src="a.htm"><frame src="dir/b.htm"></frameset>',
      't.hhc': sitemap([['Framed', 'f.htm']]),
    });
    expect(['r.htm', 's.htm', 'f.htm'].map((id) => topic(id).onOpen)).toEqual([
      jump('dir/b.htm'),
      jump('a.htm'),
      jump('a.htm'),
    ]);
    expect(book.contents[0].target).toEqual(jump('a.htm'));
  });

  it('find pictures and styles in another book', async () => {
    const sideFiles = { 'shared.chm': writeChm({ 'p.gif': GIF, 's.css': '.x { display: none }' }) };
    const head = '<link rel=stylesheet href="ms-its:shared.chm::/s.css">';
    const files = {
      'a.htm': page('A', '<img src="ms-its:SHARED.chm::/P.gif">Seen<p class=X>Unseen', head),
    };
    const { content } = (await read(files, {}, { sideFiles })).topic('a.htm');
    expect([wordsOf(content), nodesOf(content, 'picture')[0].width]).toEqual(['Seen', 64]);
  });

  it('offer attachments under names that no browser runs', async () => {
    const content = await contentOf('<img src="d.svg"> <a href="e.hta">Tool</a>', '', {
      'd.svg': '<svg onload="x()"/>',
      'e.hta': '<script>x()</script>',
    });
    expect(
      nodesOf(content, 'download').map(({ name, asset }) => [name, asset.split('.')[1]]),
    ).toEqual([
      ['d.svg', 'bin'],
      ['e.hta', 'bin'],
    ]);
  });
});
