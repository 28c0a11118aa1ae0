/** Indexes the entries that it is sent. After the last it answers with each file, then with nothing. */

import { parentPort } from 'node:worker_threads';
import { SiteIndex } from '../../site/search/site-index.ts';
import type { Entries } from './thread.ts';

const index = new SiteIndex();

parentPort?.on('message', ({ entries, isLast }: Entries) => {
  for (const entry of entries) index.add(entry);
  if (!isLast) return;
  for (const file of index.files()) parentPort?.postMessage(file);
  parentPort?.postMessage(undefined);
  parentPort?.close();
});
