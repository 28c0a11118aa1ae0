import { describe, expect, it } from 'vitest';
import { initialsIn } from '../../../src/site/pages/initials.ts';
import { book, topic } from '../../builders/model.ts';
import { guide, keywordIndex } from './books.ts';
import { linksIn, part, siteOf } from './site.ts';

describe('the keyword index', () => {
  const html = siteOf([guide()]).page('en/guide/index.keywords.html');

  it('has a link to each initial', () => {
    expect(linksIn(part(html, 'nav', 'initials'))).toEqual([
      ['B', '#u42'],
      ['E', '#u45'],
      ['W', '#u57'],
    ]);
  });

  it('makes a keyword with one topic a link, and lists the topics of one with several', () => {
    expect(/<section id="u42">.*?<\/section>/.exec(html)[0]).toBe(
      [
        '<section id="u42"><h2>B</h2><ul><li><span>birds</span><ul>',
        '<li><span>nocturnal</span><ul class="hits">',
        '<li><a href="owls.html">Owls</a></li><li><a href="barn-owl.html">Barn owl</a></li></ul></li>',
        '<li><a href="wrens.html">small</a></li>',
        '</ul></li></ul></section>',
      ].join(''),
    );
  });

  it('names the book of a topic that lies in another', () => {
    const fish = book('fish', [topic('carp', 'Carp')], {
      indexes: [keywordIndex({ carp: ['carp'] })],
    });
    const site = siteOf([guide({ sharesIndexWith: ['fish.hlp'] }), fish]);
    expect(site.page('en/guide/index.keywords.html')).toContain(
      '<a href="../fish/carp.html">carp</a> <small>The fish</small>',
    );
  });

  it('gives a further index its own page and title', () => {
    const indexes = [
      keywordIndex({ a: ['owls'] }),
      keywordIndex({ b: ['owls'] }, { id: 'L', title: 'Latin names' }),
    ];
    const site = siteOf([guide({ indexes })]);
    const [label, href] = linksIn(part(site.page('en/guide/owls.html'), 'div', 'places'))[2];
    expect(label).toBe('Latin names');
    expect(site.page(`en/guide/${href}`)).toContain('<h1>Latin names</h1>');
  });
});

it.each([
  ['en', '_dos_open', '#'],
  ['en', '32-bit', '#'],
  ['de', 'ändern', 'A'],
  ['sv', 'ändra', 'Ä'],
  ['tr', 'iz', 'İ'],
  ['ru', 'файл', 'Ф'],
  ['ja', 'ヘルプ', 'は'],
  ['ja', '検索', '字'],
  ['ko', '계산기', 'ᄀ'],
])('in %s, files %s under %s', (language, keyword, initial) => {
  expect(initialsIn(language)(keyword)).toBe(initial);
});
