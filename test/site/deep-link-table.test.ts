import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { linkBooks } from '../../src/link/index.ts';
import { deepLinkFile } from '../../src/site/deep-links.ts';
import { book, topic, toTopic } from '../builders/model.ts';

function tablesOf(books) {
  const self = {};
  for (const { content } of linkBooks(books).site.editions.map(deepLinkFile)) {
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

it('lists what programs can ask for', () => {
  expect(tablesOf([manual])).toEqual({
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
