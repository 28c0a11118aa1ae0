/** Puts new output into a folder, whole or not at all, and touches only what rehelp wrote. */

import { displayPath } from '../../ingest/find.ts';
import type { Diagnostic } from '../../model/diagnostics.ts';
import { Draft } from './draft.ts';
import { checkOutputFolder } from './guard.ts';
import { realLocation } from './paths.ts';
import type { OutputKind, PublishedBook, StoredRecord } from './record.ts';
import { tooLarge } from './size.ts';
import { swapIn } from './swap.ts';
import { inWorkspace, recover } from './workspace.ts';

/** It goes by the message, since an error that crosses from a thread loses its code. */
function isSystemError(error: unknown): error is Error {
  return error instanceof Error && /^E[A-Z]+: /.test(error.message);
}

export class OutputFolder {
  readonly #name: string;
  readonly #location: string;
  readonly #kind: OutputKind;
  readonly #check: () => StoredRecord | undefined;

  /** Throws a `UsageError` where the folder is not ours to write to. */
  constructor(out: string, kind: OutputKind, sources: string[]) {
    this.#name = displayPath(out);
    this.#location = realLocation(out);
    this.#kind = kind;
    this.#check = () => checkOutputFolder(out, kind, sources);
    recover(this.#location);
    this.#check();
  }

  /** `write` fills a draft. Only then does anything move. */
  async replace(
    books: PublishedBook[],
    write: (draft: Draft) => Promise<void>,
  ): Promise<Diagnostic[]> {
    const [name, out, kind] = [this.#name, this.#location, this.#kind];
    try {
      return await inWorkspace(out, async (workspace) => {
        const draft = new Draft(workspace.path);
        await write(draft);
        // Another run may have written to the folder meanwhile.
        const diagnostics = workspace.locked(() =>
          swapIn({ name, out, workspace, draft, kind, books, stored: this.#check() }),
        );
        return kind === 'site' ? [...diagnostics, ...tooLarge(name, draft.bytes)] : diagnostics;
      });
    } catch (cause) {
      if (!isSystemError(cause)) throw cause;
      const what = kind === 'site' ? 'site' : 'export';
      throw new Error(`${name}: the ${what} cannot be written (${cause.message})`, { cause });
    }
  }
}
