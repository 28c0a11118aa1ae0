/** Files that an author packed into the help file, or shipped beside it. */

import { decode } from '../../../binary/code-pages.ts';
import type { ReadContext } from '../../../model/reader.ts';
import type { HelpFile } from '../records/help-file.ts';

export interface StoredFile {
  name: string;
  bytes: Uint8Array;
}

/** The compiler's own files: those with a bar, the pictures of 3.0, and MediaView's tables. */
const INTERNAL_NAME = /^\||^bm\d+$|\.tbl$/i;

/** Without its folders, and without the `file+` or `!` that says where it is kept. */
export function ownName(path: string): string {
  return path.replace(/^.*[\\/:+!]/s, '').trim();
}

export class Baggage {
  readonly #help: HelpFile;
  readonly #context: ReadContext;
  /** The directory's names, by their decoded form. */
  readonly #entries = new Map<string, string>();
  readonly #byLowerCase = new Map<string, string>();
  readonly #used = new Set<string>();

  constructor(help: HelpFile, encoding: string, context: ReadContext) {
    this.#help = help;
    this.#context = context;
    const groups = new Set(help.groups.map(({ fileName }) => fileName));
    for (const entry of help.container.names) {
      if (INTERNAL_NAME.test(entry) || groups.has(entry)) continue;
      const name = ownName(decode(Buffer.from(entry, 'latin1'), encoding));
      this.#entries.set(name, entry);
      this.#byLowerCase.set(name.toLowerCase(), entry);
    }
  }

  has(name: string): boolean {
    return this.#byLowerCase.has(name.toLowerCase());
  }

  /** Looks inside the help file, then beside it. */
  find(name: string): Uint8Array | undefined {
    const entry = this.#entries.get(name) ?? this.#byLowerCase.get(name.toLowerCase());
    if (entry === undefined) return this.#context.sideFile(name)?.bytes;
    this.#used.add(entry);
    return this.#help.container.bytes(entry);
  }

  /** What no topic has asked for so far. */
  unused(): StoredFile[] {
    return [...this.#entries].flatMap(([name, entry]) => {
      const bytes = this.#used.has(entry) ? undefined : this.#help.container.bytes(entry);
      return bytes?.length ? { name, bytes } : [];
    });
  }
}
