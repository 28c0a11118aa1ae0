/** Puts new output into a folder, whole or not at all, and touches only what rehelp wrote. */

import { displayPath } from '../../ingest/find.ts';
import type { Diagnostic } from '../../model/diagnostics.ts';
import { Draft } from './draft.ts';
import { checkOutputFolder } from './guard.ts';
import { realLocation } from './paths.ts';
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

  /** `write` fills a draft. Only then does anything move. */
  async replace(
    books: PublishedBook[],
    write: (draft: Draft) => Promise<void>,
  ): Promise<Diagnostic[]> {
    try {
      return await inWorkspace(this.#location, async (workspace) => {
        const draft = new Draft(workspace);
        await write(draft);
        const { folder, files, bytes } = draft;
        const record: OutputRecord = { kind: this.#kind, books, files };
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
