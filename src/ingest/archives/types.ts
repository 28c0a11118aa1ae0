import type { FormatError, Reporter } from '../../model/diagnostics.ts';
import type { Allowance } from './allowance.ts';

/** An archive's bytes, on disk or in memory. */
export interface ByteSource {
  size: number;
  /** Gives fewer bytes where the source ends first. */
  read(offset: number, length: number): Uint8Array;
}

/** As much as could be unpacked. With a `fault`, some of it is missing or may be wrong. */
export interface Unpacked {
  bytes: Uint8Array;
  fault?: FormatError;
}

export interface StoredFile {
  /** With its folders, as the archive spells it. */
  name: string;
  size: number;
  /** Its first `length` bytes, in memory of their own. */
  read(length: number): Unpacked;
  /** Where it lies uncompressed, so that any part of it can be read alone. */
  source?: ByteSource;
}

export interface ArchiveContext {
  allowance: Allowance;
  /** For faults of the archive as a whole. */
  report: Reporter;
  /** The user's choice of a code page, for names that are not Unicode. */
  encoding?: string;
}
