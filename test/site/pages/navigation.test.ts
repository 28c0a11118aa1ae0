import { describe, expect, it } from 'vitest';
import { book, link, paragraph, topic, toTopic } from '../../builders/model.ts';
import { words } from '../../link/support.ts';
import { renderSite } from '../../support/site.ts';
import { catalogue, entry, guide } from './books.ts';
import { linksIn, part, siteOf, tagsOf } from './site.ts';

const labelsIn = (html) => linksIn(html).map(([label]) => label);
const remarks = (count) =>
  Array.from({ length: count }, (_, at) => topic(`r${at}`, undefined, [`Turns knob ${at}.`]));

describe('a front page', () => {
  it('has each chapter’s first entries, and never hides only a few', () => {
    const frontOf = (items) =>
      labelsIn(part(siteOf([catalogue(2, items)]).page('en/catalogue/index.html'), 'div', 'front'));
    expect(frontOf(6)).toHaveLength(14);
    expect(frontOf(20).slice(0, 7)).toEqual([
      'Chapter 1',
      ...[1, 2, 3, 4].map((item) => `Item 1 ${item}`),
      '16 more',
      'Chapter 2',
    ]);
  });
});

describe('a topic page', () => {
  it('calls its neighbours and ancestors what the tree calls them', () => {
    const contents = [
      entry('Night birds', 'owls', [entry('The barn', 'barn'), entry('Small', 'wrens')]),
    ];
    const html = siteOf([guide({ contents })]).page('en/guide/barn-owl.html');
    expect(labelsIn(part(html, 'nav', 'pager'))).toEqual(['Previous Night birds', 'Next Small']);
    expect(labelsIn(part(html, 'nav', 'breadcrumbs'))).toEqual(['The guide', 'Night birds']);
  });

  it('never cuts a short level of the sidebar to “2 more”', () => {
    for (let items = 24; items < 40; items += 1) {
      const html = siteOf([catalogue(2, items)]).page('en/catalogue/item-1-15.html');
      expect(html).not.toMatch(/>[1-5] more</);
    }
  });

  it('shows a button once', () => {
    const buttons = ['button', 'item'].map((id) => ({
      id,
      label: 'Map',
      target: toTopic('ponds'),
    }));
    const html = siteOf([guide({ buttons })]).page('en/guide/owls.html');
    expect(linksIn(part(html, 'nav', 'book-buttons'))).toEqual([['Map', 'ponds.html']]);
  });

  it('names the book’s start as canonical where it is the start topic', () => {
    const canonicalOf = (name, settings) =>
      tagsOf(siteOf([guide()], settings).page(`en/guide/${name}.html`), 'link rel="canonical"');
    const siteUrl = 'https://example.org/';
    expect(canonicalOf('welcome', {})).toEqual(['<link rel="canonical" href="index.html">']);
    for (const name of ['welcome', 'index']) {
      expect(canonicalOf(name, { siteUrl })).toEqual([
        '<link rel="canonical" href="https://example.org/en/guide/index.html">',
      ]);
    }
  });
});

describe('a topic with only an entry macro', () => {
  const planWith = (onOpen) => {
    const birds = guide();
    birds.topics.push(topic('x', 'Door', [], { onOpen }));
    return siteOf([birds]);
  };

  it('sends the reader on', () => {
    expect(planWith(toTopic('owls')).page('en/guide/door.html')).toContain(
      '<meta http-equiv="refresh" content="0;url=owls.html">',
    );
  });

  it('says which program it started', () => {
    const site = planWith({ kind: 'inert', reason: 'program', detail: '<owl>.exe' });
    expect(site.page('en/guide/door.html')).toContain('it started a program: &lt;owl&gt;.exe');
  });

  it('does not send the reader on from the book’s start page', () => {
    const only = topic('x', 'Door', [], { onOpen: { kind: 'place', place: 'start' } });
    const site = siteOf([book('loop', [only], { start: 'x' })]);
    expect(site.page('en/loop/index.html')).not.toContain('refresh');
  });
});

describe('popups', () => {
  it('are spread over pages of at most a hundred', () => {
    const site = siteOf([book('knobs', remarks(250))]);
    const paths = site.paths.filter((path) => path.includes('index.reference'));
    expect(paths.map((path) => tagsOf(site.page(path), 'div class="entry"').length)).toEqual([
      84, 84, 82,
    ]);
  });

  it('have glossary pages that are named by their letters', () => {
    const terms = words(130).map((word) => topic(word, word));
    const links = terms.map(({ id }) => paragraph(link(id, toTopic(id, { popup: true }))));
    const site = siteOf([book('lamp', [topic('all', 'Terms', links), ...terms])]);
    const tree = part(site.page('en/lamp/index.glossary-2.html'), 'div', 'tree');
    expect(labelsIn(tree).slice(-2)).toEqual(['A – M', 'N – Z']);
  });

  it('are in counted parts where they have no names', () => {
    const site = siteOf([book('knobs', remarks(101))]);
    const tree = part(site.page('en/knobs/index.reference-2.html'), 'div', 'tree');
    expect(labelsIn(tree).slice(-2)).toEqual(['Part 1', 'Part 2']);
  });

  it('read as one list where a book has nothing else, and as a glossary beside topics', async () => {
    const term = paragraph('Fill the ', link('font', toTopic('f', { popup: true })));
    const lamp = book('lamp', [topic('a', 'Oil', [term]), topic('f', undefined, ['The tank.'])]);
    const site = await renderSite({ books: [book('knobs', remarks(30)), lamp], search: false });
    const list = site.read('en/knobs/index.html');
    expect(part(list, 'article', 'flow glossary').match(/Turns knob \d+\./g)).toHaveLength(30);
    expect(labelsIn(part(list, 'div', 'tree'))).toEqual(['Reference']);
    expect(site.read('en/lamp/index.glossary.html')).toMatch(/<h2>.*font.*<\/h2>.*The tank\./s);
    expect(labelsIn(part(site.read('en/lamp/oil.html'), 'div', 'tree'))).toEqual([
      'Oil',
      'Glossary',
    ]);
  });
});

describe('a popup of one line', () => {
  it('keeps that line in the list, though its own page shows it as the title', async () => {
    const topics = [topic('x', undefined, ['Lamp settings']), ...remarks(5)];
    const site = await renderSite({ books: [book('knobs', topics)], search: false });
    const list = site.read('en/knobs/index.html');
    expect([list.includes('Lamp settings</p>'), tagsOf(list, 'h1').length]).toEqual([true, 1]);
  });
});

describe('the chapters under a start topic', () => {
  const chaptersOf = (html) => {
    const birds = guide({ contents: [entry('Welcome', 'welcome', [entry('Owls', 'owls')])] });
    birds.topics = [{ ...birds.topics[0], html }, birds.topics[1]];
    return labelsIn(part(siteOf([birds]).page('en/guide/index.html'), 'nav', 'chapters'));
  };

  it('leave out the start topic itself', () => expect(chaptersOf('')).toEqual(['Owls']));

  it('are not repeated where it links to them all', () => {
    expect(chaptersOf('<a href="owls.html">Owls</a>')).toEqual([]);
  });
});

describe('headings', () => {
  it('have anchors made of their words, links to them, and an outline on a long page', async () => {
    const sections = (text) =>
      ['Filling', 'Lighting', 'Filling'].flatMap((value) => [
        { type: 'heading', depth: 2, children: [{ type: 'text', value }] },
        text,
      ]);
    const long = 'Pour the oil in slowly, and wipe the font dry. '.repeat(20);
    const topics = [topic('a', 'Long', sections(long)), topic('b', 'Short', sections('Pour.'))];
    const site = await renderSite({ books: [book('lamp', topics)], search: false });
    const outline = linksIn(part(site.read('en/lamp/long.html'), 'nav', 'page-outline'));
    expect(outline).toEqual([
      ['Filling', '#filling'],
      ['Lighting', '#lighting'],
      ['Filling', '#filling-1'],
    ]);
    const short = site.read('en/lamp/short.html');
    expect(short).toMatch(/<h2 id="lighting">Lighting<a class="heading-link" href="#lighting"/);
    expect(short).not.toContain('page-outline');
  });
});
