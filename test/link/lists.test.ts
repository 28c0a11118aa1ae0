import { describe, expect, it } from 'vitest';
import { linkBooks } from '../../src/link/index.ts';
import { fingerprint } from '../../src/model/assets.ts';
import { copiesOfLists } from '../../src/released/link/lists.ts';
import { book, topic } from '../builders/model.ts';
import { keywordIndex } from '../site/pages/books.ts';
import { heading, page, pages, words } from './support.ts';

const related = { kind: 'keywords', index: 'K', keywords: ['care'] };

function linked(topics) {
  const indexes = [keywordIndex({ care: topics.map(({ id }) => id) })];
  const { editions, resolve } = linkBooks([book('a', topics, { indexes })]).site;
  return { edition: editions[0], resolve };
}

describe('the list that a keyword link finds', () => {
  it('keeps its URL where a topic is shown under another name than it is stored', () => {
    const renamed = topic('b', undefined, [heading('Smoke:'), 'Lower the wick.']);
    const moved = topic('c', 'Mèche', undefined, { formerTitle: 'Mxche' });
    const { edition, resolve } = linked([page('Oil'), renamed, moved]);
    const released = [
      { kind: 'page', path: 'en/a/oil.html', title: 'Oil' },
      { kind: 'page', path: 'en/a/smoke.html', title: 'Smoke:' },
      { kind: 'page', path: 'en/a/mxche.html', title: 'Mxche' },
    ];
    const { path } = resolve(related, edition);
    expect(path).toBe(`en/a/index.related-${fingerprint(JSON.stringify(released), 12)}.html`);
    expect(edition.lists.get(path).hits.map(({ title }) => title)).toEqual([
      'Oil',
      'Smoke',
      'Mèche',
    ]);
  });

  it('is one page for all the topics on it, once it is huge', () => {
    const { edition, resolve } = linked(pages(...words(600)));
    for (const each of edition.pages.values()) resolve(related, edition, each);
    expect([...edition.lists.values()].map(({ hits }) => hits.length)).toEqual([600]);
  });

  it('is where the URL of a topic’s own copy of a huge list leads', () => {
    const { edition, resolve } = linked(pages(...words(600).map((word) => `${word} é`)));
    const all = [...edition.pages.values()];
    const copies = [all[0], all[1], all[300], all[599]].map((own) => {
      const others = all.filter((other) => other !== own);
      const released = others.map(({ path, title }) => ({ kind: 'page', path, title }));
      const copy = `en/a/index.related-${fingerprint(JSON.stringify(released), 12)}.html`;
      return [copy, resolve(related, edition, own).path];
    });
    expect(copiesOfLists(edition)).toEqual(copies);
  });
});
