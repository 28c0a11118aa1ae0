/** What a reader is given, and what it gives back. Readers do no I/O of their own. */

import type { Book } from './book.ts';
import type { Reporter } from './diagnostics.ts';

export interface SourceFile {
  /** As diagnostics name it, with forward slashes. */
  path: string;
  /** The file's own name, as it was before any install-disk compression. */
  name: string;
  /** The name without its extension or RISC OS type suffix. */
  stem: string;
  bytes: Uint8Array;
}

export interface ReadContext {
  report: Reporter;
  /** The user's overrides. */
  encoding?: string;
  language?: string;
  /** Give each fault that stops a reader the fields that were read before it. */
  trace?: boolean;
  /** For a document whose language cannot be told. */
  defaultLanguage: string;
  /**
   * A file in the same folder, in any letter case and unpacked. Folders in `name` are ignored,
   * unless it is sought `anywhere` in the input.
   */
  sideFile(name: string, where?: 'anywhere'): SourceFile | undefined;
  /** The names of the side files in the same folder that match. */
  sideFileNames?(pattern: RegExp): string[];
  /** Reads a file stored inside this one. Gives no books where rehelp does not know its format. */
  readNested(name: string, bytes: Uint8Array): Promise<Book[]>;
}

/** Throws a `FormatError` only when nothing at all can be read. */
export type Reader = (file: SourceFile, context: ReadContext) => Book[] | Promise<Book[]>;
