import type { Cursor } from '../../../binary/cursor.ts';
import type { Reporter } from '../../../model/diagnostics.ts';
import { readTree } from './btree.ts';
import { type Directory, openInternalFile } from './directory.ts';

/** The internal files of one container. A fault in one of them is a warning that names it. */
export class Container {
  readonly #bytes: Uint8Array;
  readonly #directory: Directory;
  readonly report: Reporter;

  constructor(bytes: Uint8Array, directory: Directory, report: Reporter) {
    this.#bytes = bytes;
    this.#directory = directory;
    this.report = report;
  }

  get names(): string[] {
    return [...this.#directory.keys()];
  }

  has(name: string): boolean {
    return this.#directory.has(name);
  }

  /** Undefined where the internal file is absent or unreadable. */
  read<Result>(name: string, read: (file: Cursor) => Result): Result | undefined {
    const offset = this.#directory.get(name);
    if (offset === undefined) return undefined;
    return this.report.attempt(name, () => read(openInternalFile(this.#bytes, offset)), { offset });
  }

  bytes(name: string): Uint8Array | undefined {
    return this.read(name, (file) => file.data);
  }

  tree<Entry>(name: string, readEntry: (page: Cursor) => Entry): Entry[] {
    return this.read(name, (file) => readTree(name, file, readEntry, this.report)) ?? [];
  }
}
