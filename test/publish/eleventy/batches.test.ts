import { expect, it } from 'vitest';
import { batchesOf } from '../../../src/publish/eleventy/batches.ts';

it('gives every page whole, though it is larger than a batch or in wide characters', async () => {
  const texts = ['a', 'größer', '灯台'.repeat(5), 'x'.repeat(100), '', '🌊'.repeat(7)];
  const pages = texts.map((text, at) => ({ path: String(at), render: () => text }));
  const batches = [];
  for await (const batch of batchesOf(pages, 32)) batches.push(batch);
  const read = batches.flatMap(({ pages }) => [...pages]);
  expect(batches.length).toBeGreaterThan(1);
  expect(read.map(([path, bytes]) => [path, String(bytes)])).toEqual(Object.entries(texts));
});
