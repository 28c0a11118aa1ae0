import { expect, it } from 'vitest';
import { helpFile } from '../../builders/winhelp/help-file.ts';
import { paragraph } from '../../builders/winhelp/text.ts';
import { ingested } from '../../support/ingest.ts';

const topics = Array.from({ length: 120 }, (_, at) => ({
  title: `Wick ${at}`,
  body: [paragraph(`Trim wick number ${at * 7919} to ${at * 104729} inches.`)],
}));

it.each([
  [12, 4],
  [8, 0],
  [8, 8],
])('flags %i are sound on blocks that are stored as for flags %i', async (statedFlags, flags) => {
  const file = helpFile({ version: '3.1', flags, statedFlags, topics });
  const { books, problems } = await ingested({ 'lamp.hlp': file });
  expect([books[0].topics.length, problems]).toEqual([120, []]);
});

it.each([
  [805_456_800, '1995-07-11'],
  [0, undefined],
  [4_000_000_000, undefined],
])('the date %i gives the day of compiling %s', async (date, day) => {
  const { books } = await ingested({ 'lamp.hlp': helpFile({ date, topics: topics.slice(0, 1) }) });
  expect(books[0].compiled).toBe(day);
});
