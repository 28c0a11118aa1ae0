import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { linkBooks } from '../../../src/link/index.ts';
import { deepLinkFile } from '../../../src/site/deep-links.ts';
import { titleFiles } from '../../../src/site/search/data.ts';
import { book, topic, toTopic } from '../../builders/model.ts';

function tablesOf(books, search = true) {
  const self = {};
  const { site } = linkBooks(books);
  for (const { content } of [
    ...site.editions.map(deepLinkFile),
    ...(search ? titleFiles(site) : []),
  ]) {
    runInNewContext(content, { self });
  }
  return self.rehelpTables;
}

const atAnchor = { kind: 'topic', address: { topic: 'a', anchor: 'ink' } };
const manual = book('manual', [topic('a', 'Printing'), topic('b', undefined, ['No title here'])], {
  encoding: 'windows-1252',
  contents: [{ label: 'How to print', target: toTopic('a'), children: [] }],
  contexts: { [-7]: { topic: 'a' }, 8: { topic: 'gone' } },
  mapNumbers: { 100: { topic: 'a', anchor: 'ink' } },
  indexes: [
    {
      id: 'K',
      visible: true,
      separators: ',',
      keywords: [
        { text: 'ink', hits: [{ target: atAnchor }, { target: toTopic('b') }] },
        { text: 'Printing', hits: [{ target: toTopic('a') }] },
      ],
    },
  ],
});

it('lists titles, keywords and labels of the contents, each once', () => {
  expect(tablesOf([manual])['assets/search/en.js']).toEqual({
    books: [{ folder: 'en/manual', title: 'The manual' }],
    topics: [
      [0, 'printing.html', 'Printing'],
      [0, 'no-title-here.html', 'No title here', 1],
    ],
    keywords: [
      ['ink', [0, 'ink'], 1],
      ['How to print', 0],
    ],
  });
});

it('lists what programs can ask for, and only that where there is no search', () => {
  expect(tablesOf([manual], false)).toEqual({
    'en/manual/deep-links.js': {
      encoding: 'windows-1252',
      contexts: { [-7]: 2 },
      mapNumbers: { 100: 0 },
      keywords: [
        ['ink', 0, 1],
        ['Printing', 2],
      ],
      places: [
        ['printing.html#ink', 'Printing'],
        ['no-title-here.html', 'No title here'],
        ['printing.html', 'Printing'],
      ],
    },
  });
});

it('keeps a title that looks like code as text', () => {
  const title = '"];throw 1//</script>';
  const tables = tablesOf([book('manual', [topic('a', title)])]);
  expect(tables['assets/search/en.js'].topics[0][2]).toBe(title);
});

it('marks a topic whose title is only white space as untitled', () => {
  const tables = tablesOf([book('manual', [topic('a', ' ', ['First words'])])]);
  expect(tables['assets/search/en.js'].topics).toEqual([[0, 'first-words.html', 'First words', 1]]);
});
