import { Cursor } from '../../../binary/cursor.ts';
import type { Reporter } from '../../../model/diagnostics.ts';
import { shorten } from '../../../model/text.ts';
import { readTree } from './btree.ts';
import { type Directory, FILE_HEADER_SIZE, openInternalFile, readDirectory } from './directory.ts';

const LONGEST_LIST = 100;

/** The internal files of one container. A fault in one of them is a warning that names it. */
export class Container {
  readonly #bytes: Uint8Array;
  readonly #directory: Directory;
  readonly report: Reporter;
  #hasReportedLoss = false;

  constructor(bytes: Uint8Array, report: Reporter, directory = readDirectory(bytes, report)) {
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
    if (!this.#holds(offset)) return this.#reportLostFiles();
    return this.report.attempt(name, () => read(openInternalFile(this.#bytes, offset)), { offset });
  }

  /** Reads up to the next internal file, for one whose stated size is in doubt. */
  readUnsized<Result>(name: string, read: (file: Cursor) => Result): Result | undefined {
    return this.read(name, ({ origin }) => {
      const later = [...this.#directory.values()].filter((offset) => offset >= origin);
      const end = later.reduce((first, offset) => Math.min(first, offset), this.#bytes.length);
      return read(new Cursor(this.#bytes.subarray(origin, end), origin));
    });
  }

  bytes(name: string): Uint8Array | undefined {
    return this.read(name, (file) => file.data);
  }

  tree<Entry>(name: string, readEntry: (page: Cursor) => Entry): Entry[] {
    return this.read(name, (file) => readTree(name, file, readEntry, this.report)) ?? [];
  }

  #holds(offset: number): boolean {
    return offset >= 0 && offset + FILE_HEADER_SIZE <= this.#bytes.length;
  }

  /** A cut takes many internal files at once, and one warning names them. */
  #reportLostFiles(): undefined {
    if (this.#hasReportedLoss) return;
    this.#hasReportedLoss = true;
    const lost = [...this.#directory].filter(([, offset]) => !this.#holds(offset));
    const names = shorten(lost.map(([name]) => name).join(', '), LONGEST_LIST);
    this.report.warn('damaged', `has parts that lie past its end: ${names}`, {
      offset: this.#bytes.length,
    });
  }
}
