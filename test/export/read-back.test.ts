import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ingest } from '../../src/ingest/index.ts';
import { projectRoot } from '../support/corpus.ts';
import { library } from './books.ts';
import { readBack } from './read-back.ts';

it('finds every word, picture and link target of the site in both exports', async () => {
  const samples = async () => (await ingest([join(projectRoot, 'content')])).books;
  const { lost, counts } = await readBack(async () => [...library(), ...(await samples())]);
  expect(lost).toEqual([]);
  expect(counts.letters).toBeGreaterThan(5000);
  expect(counts.files).toBeGreaterThan(20);
  expect(counts.links).toBeGreaterThan(20);
});
