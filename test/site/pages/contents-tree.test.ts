import { describe, expect, it } from 'vitest';
import { book, topic } from '../../builders/model.ts';
import { catalogue, entry, guide } from './books.ts';
import { linksIn, part, siteOf } from './site.ts';

const treeIn = (html) => part(html, 'div', 'tree');
const labelsIn = (html) => linksIn(treeIn(html)).map(([label]) => label);

describe("a page's part of the contents", () => {
  it('is its own branch, with the page marked', () => {
    expect(treeIn(siteOf([guide()]).page('en/guide/wrens.html'))).toBe(
      [
        '<div class="tree"><ul>',
        '<li data-n="0"><a href="welcome.html">Welcome</a></li>',
        '<li data-n="1" class="branch"><a href="index.contents.html#c1" class="heading">Birds</a><ul>',
        '<li data-n="2" class="branch"><a href="owls.html">Owls</a></li>',
        '<li data-n="4"><a href="wrens.html" aria-current="page">Wrens</a></li>',
        '</ul></li>',
        '<li data-n="5"><a href="ponds.html">Ponds</a></li>',
        '</ul></div>',
      ].join(''),
    );
  });

  it('counts the siblings that it leaves out, and links to the nearest of them', () => {
    const links = linksIn(treeIn(siteOf([catalogue(1, 100)]).page('en/catalogue/item-1-50.html')));
    expect([links[1], links[2], links.at(-2), links.at(-1)]).toEqual([
      ['37 more', 'index.contents.html#c37'],
      ['Item 1 38', 'item-1-38.html'],
      ['Item 1 62', 'item-1-62.html'],
      ['38 more', 'index.contents.html#c63'],
    ]);
  });

  it('shows a single sibling rather than count it', () => {
    const html = siteOf([catalogue(1, 27)]).page('en/catalogue/item-1-14.html');
    expect(labelsIn(html)).toHaveLength(28);
    expect(html).not.toContain('class="more"');
  });

  it('does not grow with the width of the book', () => {
    const size = (side) =>
      siteOf([catalogue(side, side)]).page('en/catalogue/item-15-15.html').length;
    // Only some numbers get longer.
    expect(size(90) - size(30)).toBeLessThan(100);
  });

  it('does not grow with the depth of the book', () => {
    const labels = (depth) => {
      let contents = [entry('Deep', 'deep')];
      for (let level = 0; level < depth; level++)
        contents = [entry(`Up ${level}`, undefined, contents)];
      return labelsIn(
        siteOf([book('well', [topic('deep', 'Deep')], { contents })]).page('en/well/deep.html'),
      );
    };
    expect(labels(40)).toEqual(labels(10));
    expect(labels(40).at(-1)).toBe('Deep');
  });

  it('gives an entry its look, and a dead entry its hint', () => {
    const contents = [
      { ...entry('Owls', 'owls'), look: { box: { background: '#ff0000' } } },
      entry('Gone', 'gone'),
    ];
    const html = treeIn(siteOf([guide({ contents })]).page('en/guide/index.contents.html'));
    expect(html).toContain('<a href="owls.html" class="painted look">Owls</a>');
    expect(html).toContain(
      '<span title="The topic that this link leads to is missing.">Gone</span>',
    );
  });
});

describe('the whole contents', () => {
  const site = siteOf([guide()]);

  it('are one page, with an id for each entry', () => {
    const outline = part(site.page('en/guide/index.contents.html'), 'div', 'outline');
    const rows = [...outline.matchAll(/<li id="(\w+)"><[^>]+>([^<]+)/g)];
    expect(rows.map(([, id, label]) => `${id} ${label}`)).toEqual([
      'c0 Welcome',
      'c1 Birds',
      'c2 Owls',
      'c3 Barn owl',
      'c4 Wrens',
      'c5 Ponds',
    ]);
  });

  it('are one script', () => {
    const [, json] = /^window\.rehelpContents=(.*);\n$/.exec(site.file('en/guide/contents.js'));
    expect(JSON.parse(json)).toEqual([
      ['Welcome', { href: 'welcome.html' }],
      [
        'Birds',
        { class: 'heading' },
        [
          ['Owls', { href: 'owls.html' }, [['Barn owl', { href: 'barn-owl.html' }]]],
          ['Wrens', { href: 'wrens.html' }],
        ],
      ],
      ['Ponds', { href: 'ponds.html' }],
    ]);
  });
});
