import type { Page } from '../../site/types.ts';

/** Eleventy keeps every page until its run ends, so a large site is written in several. */
const BATCH_BYTES = 2 * 2 ** 20;
const MOST_BYTES_A_CHARACTER = 3;

/** Pages in UTF-8, in one block of memory that can pass to another thread without a copy. */
export interface Batch {
  memory: ArrayBuffer;
  pages: Map<string, Uint8Array>;
}

/** Renders the pages of each batch when it is asked for. */
export async function* batchesOf(
  pages: AsyncIterable<Page>,
  size = BATCH_BYTES,
): AsyncIterable<Batch> {
  let batch: Batch | undefined;
  let free = Buffer.alloc(0);
  for await (const page of pages) {
    const html = page.render();
    const room = html.length * MOST_BYTES_A_CHARACTER;
    if (!batch || room > free.length) {
      if (batch) yield batch;
      batch = { memory: new ArrayBuffer(Math.max(size, room)), pages: new Map() };
      free = Buffer.from(batch.memory);
    }
    const length = free.write(html);
    batch.pages.set(page.path, free.subarray(0, length));
    free = free.subarray(length);
  }
  if (batch) yield batch;
}
