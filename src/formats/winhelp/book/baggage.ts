/** Files that an author packed into the help file, or shipped beside it. */

import { decode } from '../../../text/code-pages.ts';
import type { ReadContext, SourceFile } from '../../../model/reader.ts';
import { isWinHelp } from '../detect.ts';
import { Container } from '../records/container.ts';
import type { HelpFile } from '../records/help-file.ts';

export interface StoredFile {
  name: string;
  bytes: Uint8Array;
}

interface Entry {
  name: string;
  container: Container;
  /** Its name in the container's directory. */
  key: string;
}

/** Names with a bar, the pictures of 3.0, and the settings of Windows NT's full-text search. */
const INTERNAL_NAME = /^\||^bm\d+$|^bag\.ini$/i;
/** MediaView titles keep some of their baggage in containers of their own. */
const AUXILIARY_EXTENSIONS = ['cac', 'aux'];

/** Without its folders, and without the `file+` or `!` that says where it is kept. */
export function ownName(path: string): string {
  return path.replace(/^.*[\\/:+!]/s, '').trim();
}

export class Baggage {
  readonly #context: ReadContext;
  readonly #byName = new Map<string, Entry>();
  readonly #byLowerCase = new Map<string, Entry>();
  readonly #unused = new Set<Entry>();

  constructor(help: HelpFile, file: SourceFile, encoding: string, context: ReadContext) {
    this.#context = context;
    const auxiliary = AUXILIARY_EXTENSIONS.flatMap((extension) => {
      const bytes = context.sideFile(`${file.stem}.${extension}`)?.bytes;
      return bytes && isWinHelp(bytes) ? new Container(bytes, context.report) : [];
    });
    const tables = new Set([
      ...help.groups.map(({ fileName }) => fileName),
      ...help.fonts.tableFiles,
    ]);
    for (const container of [...auxiliary, help.container]) {
      for (const key of container.names) {
        if (INTERNAL_NAME.test(key) || tables.has(key)) continue;
        const name = ownName(decode(Buffer.from(key, 'latin1'), encoding));
        const entry = { name, container, key };
        this.#byName.set(name, entry);
        this.#byLowerCase.set(name.toLowerCase(), entry);
        this.#unused.add(entry);
      }
    }
  }

  has(name: string): boolean {
    return this.#byLowerCase.has(name.toLowerCase());
  }

  /** Looks inside the help file, then beside it. */
  find(name: string): Uint8Array | undefined {
    const entry = this.#byName.get(name) ?? this.#byLowerCase.get(name.toLowerCase());
    if (entry === undefined) return this.#context.sideFile(name)?.bytes;
    this.#unused.delete(entry);
    return entry.container.bytes(entry.key);
  }

  /** What no topic has asked for so far. */
  unused(): StoredFile[] {
    return [...this.#unused].flatMap(({ name, container, key }) => {
      const bytes = container.bytes(key);
      return bytes?.length ? { name, bytes } : [];
    });
  }
}
