/** The formats have no directory, so the only way past damage is to search for a sound record. */

import { RecordReader } from './record-reader.ts';

/** Bounds the search, whatever the bytes look like. */
const MAX_CANDIDATES = 500;
/** A real record may have a few odd values. Other bytes that pass for one have many. */
const MAX_DOUBTS = 4;

export interface RecordPattern {
  /** A cheap first look at the bytes from `start`. */
  mayStartAt(data: Uint8Array, start: number): boolean;
  read(probe: RecordReader): void;
}

/** Gives a function that moves the reader to the next plausible record at or after a position. */
export function recordSeeker(
  { cursor }: RecordReader,
  pattern: RecordPattern,
): (from: number) => boolean {
  const { data } = cursor;
  let candidates = 0;
  return (from) => {
    for (let start = from; start < data.length && candidates < MAX_CANDIDATES; start++) {
      if (!pattern.mayStartAt(data, start)) continue;
      candidates++;
      const probe = new RecordReader(data, start);
      if (!probe.survive(() => pattern.read(probe)) || probe.doubts.size > MAX_DOUBTS) continue;
      cursor.seek(start);
      return true;
    }
    return false;
  };
}
