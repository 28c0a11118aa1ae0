/** Turns trees into Markdown in a thread, while the next topics are converted. */

import { type UnwrittenFile, written } from '../../export/markdown/unwritten.ts';
import type { OutputFile } from '../../site/types.ts';
import { Thread } from '../thread.ts';

const FILES_PER_MESSAGE = 32;
/** While the thread is this far behind, the work is done here. */
const MOST_WAITING = 3;

export async function* writtenInThread(
  files: AsyncIterable<OutputFile | UnwrittenFile>,
): AsyncIterable<OutputFile> {
  const thread = new Thread<UnwrittenFile[], OutputFile[]>('markdown');
  const count = { sent: 0, answered: 0, taken: 0 };
  thread.on('message', () => (count.answered += 1));
  async function* answersUpTo(last: number): AsyncIterable<OutputFile> {
    for (; count.taken < last; count.taken += 1) yield* await thread.nextAnswer();
  }

  const batch: UnwrittenFile[] = [];
  try {
    for await (const file of files) {
      if ('content' in file) yield file;
      else if (count.sent - count.answered >= MOST_WAITING) yield written(file);
      else if (batch.push(file) === FILES_PER_MESSAGE) {
        thread.send(batch.splice(0));
        count.sent += 1;
        yield* answersUpTo(count.answered);
      }
    }
    yield* batch.map(written);
    yield* answersUpTo(count.sent);
  } finally {
    await thread.terminate();
  }
}
