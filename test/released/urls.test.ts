import { expect, it } from 'vitest';
import { linkBooks } from '../../src/link/index.ts';
import { book, topic, toTopic } from '../builders/model.ts';

it('gives pages, redirects and lists the URLs that the releases gave', () => {
  const topics = [
    topic('a', 'Wick', undefined, { formerTitle: '{bmc w.bmp} Wick' }),
    topic('b', 'Oil'),
    topic('c', 'Oil'),
    topic('d', 'Glass "tall"'),
  ];
  const hits = [
    toTopic('a'),
    { kind: 'topic', address: { topic: 'b', anchor: 'fill' }, popup: true },
    toTopic('d'),
    { kind: 'web', url: 'https://example.org/' },
    { kind: 'place', place: 'search' },
  ].map((target) => ({ target }));
  const indexes = [{ id: 'A', visible: false, separators: '', keywords: [{ text: 'care', hits }] }];
  const withdrawnTopics = [{ id: 'baggage', title: 'lan1a, art.dat' }];
  const {
    editions: [edition],
    resolve,
  } = linkBooks([book('Lamp', topics, { indexes, withdrawnTopics })]).site;
  const related = { kind: 'keywords', index: 'A', keywords: ['care'] };
  expect({
    pages: [...edition.pages.values()].map(({ path }) => path),
    redirects: Object.fromEntries(edition.redirects),
    lists: [undefined, edition.pages.get('d')].map((page) => resolve(related, edition, page).path),
  }).toEqual({
    pages: [
      'en/lamp/wick.html',
      'en/lamp/oil-3e23e8.html',
      'en/lamp/oil-2e7d2c.html',
      'en/lamp/glass-tall.html',
    ],
    redirects: {
      'en/lamp/bmc-w-bmp-wick.html': 'en/lamp/wick.html',
      'en/lamp/lan1a-art-dat.html': 'en/lamp/index.html',
    },
    lists: ['en/lamp/index.related-eb84a765f252.html', 'en/lamp/index.related-41fb035c57dc.html'],
  });
});
