import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { OutputFile } from '../../site/types.ts';

export type OutputFiles = Iterable<OutputFile> | AsyncIterable<OutputFile>;

/** Each file is written and let go before the next is made. */
export async function writeFiles(folder: string, files: OutputFiles): Promise<void> {
  let lastParent: string | undefined;
  for await (const { path, content } of files) {
    const parent = dirname(join(folder, path));
    if (parent !== lastParent) mkdirSync(parent, { recursive: true });
    lastParent = parent;
    writeFileSync(join(folder, path), content);
  }
}
