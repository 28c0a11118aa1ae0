import { describe, expect, it } from 'vitest';
import { book, topic, toTopic } from '../../builders/model.ts';
import { artwork, guide, translatedGuide } from './books.ts';
import { linksIn, part, siteOf, tagsOf } from './site.ts';

describe('an edition', () => {
  it('has a start, contents, an index and a page for each topic', () => {
    expect(siteOf([guide()]).paths).toEqual([
      ...['welcome', 'owls', 'barn-owl', 'wrens', 'ponds'].map((name) => `en/guide/${name}.html`),
      'index.html',
      ...['index', 'index.contents', 'index.keywords'].map((name) => `en/guide/${name}.html`),
      '404.html',
    ]);
  });

  it('opens with its title and chapters where it has no start topic', () => {
    const birds = guide({ start: undefined });
    birds.topics[0] = topic('welcome', 'Welcome');
    const html = siteOf([birds]).page('en/guide/index.html');
    expect(html).toContain('<h1><bdi>The guide</bdi></h1>');
    expect(linksIn(part(html, 'div', 'front')).map(([label]) => label)).toEqual([
      'Welcome',
      'Birds',
      'Owls',
      'Wrens',
      'Ponds',
    ]);
  });

  it('lists its chapters under a start topic that leads nowhere', () => {
    const site = siteOf([guide()]);
    expect(linksIn(part(site.page('en/guide/index.html'), 'nav', 'chapters'))).toEqual([
      ['Birds', 'index.contents.html#c1'],
      ['Ponds', 'ponds.html'],
    ]);
    expect(part(site.page('en/guide/welcome.html'), 'nav', 'chapters')).toBeUndefined();
  });

  it('adds nothing under a start topic that is a menu', () => {
    const menu = guide();
    menu.topics[0].html = '<a href="owls.html">Owls</a>'.repeat(3);
    expect(part(siteOf([menu]).page('en/guide/index.html'), 'nav', 'chapters')).toBeUndefined();
  });

  it('names the book over an untitled start topic', () => {
    const site = siteOf([book('calc', [topic('a', undefined)], { start: 'a' })]);
    expect(part(site.page('en/calc/index.html'), 'p', 'book-title')).toContain('The calc');
  });
});

describe('a topic page', () => {
  const html = siteOf([guide()]).page('en/guide/barn-owl.html');

  it('has a title, a description and one article with nothing else in it', () => {
    expect(html).toContain('<title>Barn owl – The guide</title>');
    expect(html).toContain('<meta name="description" content="The first words.">');
    expect(html.match(/<article.*<\/article>/gs)).toEqual([
      '<article class="flow"><h1>Article</h1></article>',
    ]);
  });

  it('has breadcrumbs down to its parent', () => {
    expect(linksIn(part(html, 'nav', 'breadcrumbs'))).toEqual([
      ['The guide', 'index.html'],
      ['Birds', 'index.contents.html#c1'],
      ['Owls', 'owls.html'],
    ]);
  });

  it("does not repeat the book's title in its breadcrumbs", () => {
    const page = siteOf([guide({ title: 'Birds' })]).page('en/guide/wrens.html');
    expect(linksIn(part(page, 'nav', 'breadcrumbs'))).toEqual([['Birds', 'index.html']]);
  });

  it('links to its neighbours', () => {
    expect(linksIn(part(html, 'nav', 'pager'))).toEqual([
      ['Previous Owls', 'owls.html'],
      ['Next Wrens', 'wrens.html'],
    ]);
  });

  it('leads to the home page only where there are other books', () => {
    const places = [
      ['Contents', 'index.contents.html'],
      ['Index', 'index.keywords.html'],
    ];
    const among = siteOf([guide(), book('other', [topic('a', 'A')])]).page('en/guide/owls.html');
    expect(linksIn(part(html, 'div', 'places'))).toEqual(places);
    expect(linksIn(part(among, 'div', 'places'))).toEqual([
      ['All books', '../../index.html'],
      ...places,
    ]);
  });

  it("shows the book's icon, copyright and producer", () => {
    const art = artwork();
    const producer = { name: 'Ponds Ltd', website: 'www.example.org', email: 'a@example.org' };
    const page = siteOf([guide({ ...art, copyright: '© 1995', producer })]).page(
      'en/guide/owls.html',
    );
    const footer = part(page, 'footer', 'site-footer');
    expect(tagsOf(page, 'link rel="icon"')).toEqual([
      `<link rel="icon" href="../../media/${art.icon}">`,
    ]);
    expect(footer).toContain('<p dir="auto">© 1995</p><p>Ponds Ltd</p>');
    expect(linksIn(footer)).toEqual([
      ['www.example.org', 'http://www.example.org/'],
      ['a@example.org', 'mailto:a@example.org'],
    ]);
  });

  it("leaves a producer's website as text where it is no web address", () => {
    const site = siteOf([guide({ producer: { website: 'javascript:print()', email: 'ask us' } })]);
    expect(part(site.page('en/guide/owls.html'), 'footer', 'site-footer')).toBe(
      '<footer class="site-footer"><p>javascript:print()</p><p>ask us</p></footer>',
    );
  });
});

describe("a book's own buttons", () => {
  const toolbar = (site, name) =>
    part(site.page(`en/guide/${name}.html`), 'nav', 'book-buttons').match(/<(a|span)\b.*?<\/\1>/g);

  it('are links, and a topic may bind them anew', () => {
    const source = guide({ buttons: [{ id: 'up', label: 'Up' }] });
    source.topics[2].buttons = [{ id: 'up', label: 'Up', target: toTopic('owls') }];
    const site = siteOf([source]);
    expect(site.page('en/guide/owls.html')).not.toContain('book-buttons');
    expect(toolbar(site, 'barn-owl')).toEqual(['<a href="owls.html">Up</a>']);
  });

  it("of the viewer's own are labelled in the book's language, as is an index of groups", () => {
    const buttons = [{ id: 'up', label: 'Up', standard: 'up', target: toTopic('ponds') }];
    const [index] = guide().indexes;
    const indexes = [index, { ...index, id: 'groups', title: 'Groups' }];
    const site = siteOf([guide({ language: 'de', buttons, indexes })]);
    expect(site.page('de/guide/owls.html')).toContain('>Nach oben</a>');
    expect(site.page(site.paths.find((path) => path.includes('keywords-')))).toContain(
      '<title>Gruppen',
    );
  });

  it('follow the reading order, and are left out at its end with no warning', () => {
    const site = siteOf([
      guide({ buttons: [{ id: 'on', label: 'On', target: { kind: 'place', place: 'next' } }] }),
    ]);
    expect(toolbar(site, 'wrens')).toEqual(['<a href="ponds.html">On</a>']);
    expect(site.page('en/guide/ponds.html')).not.toContain('book-buttons');
    expect(site.diagnostics()).toEqual([]);
  });

  it.each([
    ['find nothing', { kind: 'keywords', index: 'K', keywords: ['unheard of'] }],
    ['name a topic that is not there', toTopic('gone')],
    ['lead to the page itself', toTopic('owls')],
    ['lead to an empty page', toTopic('blank')],
  ])('are left out where they %s', (_, target) => {
    const map = { id: 'map', label: 'Map', target: toTopic('ponds') };
    const source = guide({ buttons: [{ id: 'see', label: 'See Also', target }, map] });
    source.topics.push({ id: 'blank', content: { type: 'root', layout: 'flow', children: [] } });
    expect(toolbar(siteOf([source]), 'owls')).toEqual(['<a href="ponds.html">Map</a>']);
  });

  it('say so where they started a program', () => {
    const target = { kind: 'inert', reason: 'program', detail: 'tour.exe' };
    expect(
      toolbar(siteOf([guide({ buttons: [{ id: 't', label: 'Tour', target }] })]), 'owls'),
    ).toEqual(['<span title="In the original this started a program: tour.exe">Tour</span>']);
  });
});

describe('translations', () => {
  const site = siteOf([guide(), translatedGuide('de'), translatedGuide('ar')]);

  it('are linked from the switch and from the head', () => {
    const html = site.page('de/guide/eulen.html');
    const arabic = `../../ar/guide/${encodeURIComponent('البوم')}.html`;
    expect(linksIn(part(html, 'details', 'language-switch'))).toEqual([
      ['العربية', arabic],
      ['English', '../../en/guide/owls.html'],
    ]);
    expect(tagsOf(html, 'link rel="alternate"')).toEqual([
      `<link rel="alternate" hreflang="ar" href="${arabic}">`,
      '<link rel="alternate" hreflang="de" href="eulen.html">',
      '<link rel="alternate" hreflang="en" href="../../en/guide/owls.html">',
    ]);
  });

  it("lead to an edition's start where it lacks the topic, which is then no alternate", () => {
    const html = site.page('en/guide/ponds.html');
    expect(linksIn(part(html, 'details', 'language-switch'))[1]).toEqual([
      'Deutsch Start of the book',
      '../../de/guide/index.html#no-translation',
    ]);
    expect(tagsOf(html, 'link rel="alternate"')).toEqual([]);
  });

  it('have the language, direction and interface of their own', () => {
    const html = site.page('ar/guide/index.html');
    expect(html).toContain('<html lang="ar" dir="rtl"');
    expect(linksIn(part(html, 'div', 'places'))).toEqual([['المحتويات', 'index.contents.html']]);
  });
});
