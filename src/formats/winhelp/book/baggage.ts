/** Files that an author packed into the help file, or shipped beside it. */

import { decode, latin1 } from '../../../text/code-pages.ts';
import { FormatError } from '../../../model/diagnostics.ts';
import type { ReadContext, SourceFile } from '../../../model/reader.ts';
import { isWinHelp } from '../detect.ts';
import { ART_FILE, readArtTable, unpackArt } from '../records/art.ts';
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
const VIEWER_SETTINGS = 'msin.ini';

/** Without its folders, and without the `file+` or `!` that says where it is kept. */
export function ownName(path: string): string {
  return path.replace(/^.*[\\/:+!]/s, '').trim();
}

export class Baggage {
  readonly #context: ReadContext;
  readonly #byName = new Map<string, Entry>();
  readonly #byLowerCase = new Map<string, Entry>();
  readonly #unused = new Set<Entry>();
  readonly #art = new Set<Entry>();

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

  /** A picture of the title's art file. Undefined where the table or that file is not there. */
  art(tableName: string, index: number): Uint8Array | undefined {
    const [table, file] = [tableName, ART_FILE].map((name) =>
      this.#byLowerCase.get(name.toLowerCase()),
    );
    const [tableBytes, fileBytes] = [table, file].map((entry) => entry?.container.bytes(entry.key));
    if (!table || !file || !tableBytes || !fileBytes) return undefined;
    const entry = readArtTable(tableBytes)[index];
    if (entry === undefined) throw new FormatError(`its table has no picture ${index}`);
    const picture = unpackArt(fileBytes, entry);
    this.#art.add(table).add(file);
    return picture;
  }

  /** The name that a MediaView title gives itself in its viewer's settings. */
  declaredTitle(): Uint8Array | undefined {
    const entry = this.#byLowerCase.get(VIEWER_SETTINGS);
    const settings = entry?.container.bytes(entry.key);
    const title = settings && /^TitleName *=(.*)/im.exec(latin1(settings))?.[1];
    return title === undefined ? undefined : Buffer.from(title, 'latin1');
  }

  /** What no topic has named so far. `isArt` marks a file whose pictures have been shown. */
  unused(): (StoredFile & { isArt: boolean })[] {
    return [...this.#unused].flatMap((entry) => {
      const { name, container, key } = entry;
      const bytes = container.bytes(key);
      return bytes?.length ? { name, bytes, isArt: this.#art.has(entry) } : [];
    });
  }
}
