import { expect, it } from 'vitest';
import { sortedShards } from '../../../src/site/search/shards.ts';
import { indexFiles, searcher } from '../../browser/search/engine.ts';
import { book, topic, toTopic } from '../../builders/model.ts';

const books = (words = 'Load the paper.') => [
  book('manual', [topic('a', 'Printing', [words])], {
    contents: [{ label: 'Hard copies', target: toTopic('a'), children: [] }],
  }),
  book('opis', [topic('a', 'Drukowanie')], { language: 'pl' }),
];

it('writes the same bytes for the same books, and other paths for other books', async () => {
  const files = await indexFiles(books());
  expect([...(await indexFiles(books()))]).toEqual([...files]);
  const changed = await indexFiles(books('Load the toner.'));
  const terms = [...files.keys()].find((path) => /\/en\/\w+\/terms-0\.js$/.test(path));
  expect([files.has(terms), changed.has(terms)]).toEqual([true, false]);
});

it('writes the stemmers of the site’s languages only', async () => {
  const paths = [...(await indexFiles(books())).keys()];
  expect(paths.filter((path) => path.includes('stemmer'))).toEqual(['assets/search/en/stemmer.js']);
});

it('finds a topic by its label in the contents', async () => {
  expect(await (await searcher(books())).titles('hard copy')).toEqual(['Printing']);
});

it('keeps a title that looks like code as text', async () => {
  const title = `"];')\\');throw 1//</script>`;
  const { titles } = await searcher([book('manual', [topic('a', title)])]);
  expect(await titles(title)).toEqual([title]);
});

it('keeps the words of one letter in one file, where corrections are looked for', () => {
  const rows = ['ant', 'ape', 'asp', 'bat', 'bee', 'cow'].map((word) => [word]);
  expect([...sortedShards(rows, 12, 24)]).toEqual([
    { firstKey: '', json: '[["ant"],["ape"],["asp"]]' },
    { firstKey: 'b', json: '[["bat"],["bee"]]' },
    { firstKey: 'c', json: '[["cow"]]' },
  ]);
  expect([...sortedShards(rows, 8, 16)].map(({ firstKey }) => firstKey)).toEqual([
    '',
    'asp',
    'b',
    'c',
  ]);
});

it('answers with nothing where no topic of a language has anything to read', async () => {
  const { titles } = await searcher(books(), ({ editions }) => {
    for (const { pages } of editions) for (const page of pages.values()) page.kind = 'launcher';
  });
  expect(await titles('printing')).toEqual([]);
});
