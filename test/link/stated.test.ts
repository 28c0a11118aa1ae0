import { expect, it } from 'vitest';
import { linkBooks } from '../../src/link/index.ts';
import { lookUp } from '../../src/browser/deep-links/lookup.ts';
import { deepLinkTable } from '../../src/site/deep-links.ts';
import { book, topic } from '../builders/model.ts';
import { asBooks } from '../export/support.ts';
import { modelOf } from '../markup/support.ts';
import { editionOf } from './support.ts';

const stated = (id, html, title) => ({ id, title, content: modelOf(html) });

it('names a page after a stated heading, and never after large type', () => {
  const { pages } = editionOf([
    stated('a', '<h1>Trim the wick.</h1><p><big><b>Often</b></big></p>'),
    stated('b', '<p><font size=6><b>Oil</b></font></p><p>Fill the lamp.</p>'),
  ]);
  expect([...pages.values()].map(({ title, isNamed }) => [title, isNamed])).toEqual([
    ['Trim the wick.', true],
    ['Oil', false],
  ]);
});

it('opens and pairs topics by their context names, in any letter case', () => {
  const edition = (language, id, name) =>
    book('lamp', [topic('a', 'Start'), topic(id, id)], {
      source: `${language}/lamp.chm`,
      language,
      contextNames: { [name]: { topic: id } },
    });
  const { site } = linkBooks([
    edition('de', 'Docht', 'html/wick'),
    edition('en', 'Wick', 'HTML/Wick'),
  ]);
  const [german, english] = site.editions;
  const to = (contextName) => site.resolve({ kind: 'topic', address: { contextName } }, english);
  expect([to('/html\\WICK').path, to('constructor').kind]).toEqual(['en/lamp/wick.html', 'none']);
  expect(lookUp(deepLinkTable(english), 'id', 'html/wick')).toEqual([['wick.html', 'Wick']]);
  expect(english.pages.get('Wick').counterparts.get(german).path).toBe('de/lamp/docht.html');
});

it('unfolds sections in a book that may be printed', async () => {
  const files = await asBooks([book('a', [stated('a', '<details>Hidden</details>', 'A')])]);
  expect(files.get('en/a.html')).toContain('<details class="fold" open><summary>More information');
});
