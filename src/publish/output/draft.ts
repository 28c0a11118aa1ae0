import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fingerprint } from '../../model/assets.ts';
import type { OutputFile } from '../../site/types.ts';
import { fingerprintOfCopy } from './fingerprints.ts';
import { DRAFT_FOLDER } from './moves.ts';
import type { Fingerprints } from './record.ts';

export type OutputFiles = Iterable<OutputFile> | AsyncIterable<OutputFile>;

export interface WrittenFile {
  path: string;
  fingerprint: string;
  size: number;
}

export function writtenFile(path: string, content: Uint8Array): WrittenFile {
  return { path, fingerprint: fingerprint(content), size: content.length };
}

/** New output while it is made, in a workspace. Only the files that it lists are moved in. */
export class Draft {
  readonly folder: string;
  /** A path that is free for whatever else a writer needs. */
  readonly scratch: string;
  readonly files: Fingerprints = new Map();
  /** The files that are the user's own, copied as they are. */
  readonly copies = new Set<string>();
  bytes = 0;

  constructor(workspace: string) {
    this.folder = join(workspace, DRAFT_FOLDER);
    this.scratch = join(workspace, 'scratch');
    mkdirSync(this.folder);
  }

  /** For a file that something else writes to the folder. */
  list(file: WrittenFile): void {
    this.files.set(file.path, file.fingerprint);
    this.bytes += file.size;
  }

  /** Each file is written and let go before the next is made. */
  async write(files: OutputFiles): Promise<void> {
    let lastParent: string | undefined;
    for await (const { path, content, isCopy } of files) {
      const parent = dirname(join(this.folder, path));
      if (parent !== lastParent) mkdirSync(parent, { recursive: true });
      lastParent = parent;
      const bytes = typeof content === 'string' ? Buffer.from(content) : content;
      writeFileSync(join(this.folder, path), bytes);
      if (isCopy) this.copies.add(path);
      const hash = isCopy ? fingerprintOfCopy(bytes) : fingerprint(bytes);
      this.list({ path, fingerprint: hash, size: bytes.length });
    }
  }
}
