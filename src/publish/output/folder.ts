/** Puts new output into a folder, whole or not at all, and touches only what rehelp wrote. */

import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { displayPath } from '../../ingest/find.ts';
import { fingerprint } from '../../model/assets.ts';
import type { Diagnostic } from '../../model/diagnostics.ts';
import { checkOutputFolder } from './guard.ts';
import { filesUnder, realLocation } from './paths.ts';
import type { OutputKind, OutputRecord, PublishedBook } from './record.ts';
import { tooLarge } from './size.ts';
import { swapIn } from './swap.ts';
import { clearLeftovers, inWorkspace } from './workspace.ts';

/** It goes by the message, since an error that crosses from a thread loses its code. */
function isSystemError(error: unknown): error is Error {
  return error instanceof Error && /^E[A-Z]+: /.test(error.message);
}

export class OutputFolder {
  readonly #name: string;
  readonly #location: string;
  readonly #kind: OutputKind;

  /** Throws a `UsageError` where the folder is not ours to write to. */
  constructor(out: string, kind: OutputKind, sources: string[]) {
    this.#name = displayPath(out);
    this.#location = realLocation(out);
    this.#kind = kind;
    clearLeftovers(this.#location);
    checkOutputFolder(out, kind, sources);
  }

  /** `write` fills a new folder, and may use another for scratch. Only then does anything move. */
  async replace(
    books: PublishedBook[],
    write: (folder: string, scratch: string) => Promise<void>,
  ): Promise<Diagnostic[]> {
    try {
      return await inWorkspace(this.#location, async (workspace) => {
        const folder = join(workspace, 'new');
        mkdirSync(folder);
        await write(folder, join(workspace, 'scratch'));

        const record: OutputRecord = { kind: this.#kind, books, files: new Map() };
        let bytes = 0;
        for (const path of filesUnder(folder)) {
          const content = readFileSync(join(folder, path));
          record.files.set(path, fingerprint(content));
          bytes += content.length;
        }
        const diagnostics = swapIn(record, {
          name: this.#name,
          out: this.#location,
          workspace,
          folder,
        });
        return this.#kind === 'site'
          ? [...diagnostics, ...tooLarge(this.#name, bytes)]
          : diagnostics;
      });
    } catch (cause) {
      if (!isSystemError(cause)) throw cause;
      const what = this.#kind === 'site' ? 'site' : 'export';
      throw new Error(`${this.#name}: the ${what} cannot be written (${cause.message})`, { cause });
    }
  }
}
