/** A folder that is read as a whole. Paths are from its root, with forward slashes. */
export interface SourceFolder {
  /** As diagnostics name it. */
  path: string;
  /** All in `<language>/<book>/` and below, in an order that is the same everywhere. */
  files: string[];
  /** For a folder that is read again and again: where its reader may leave work for the next time. */
  kept?: Map<string, unknown>;
  /** Any file inside. It throws a `FormatError` for one that is missing or lies outside. */
  read(path: string): Uint8Array;
}
