/** Where a format description can be read in more than one way, the file decides. */

import type { Reporter } from '../../model/diagnostics.ts';
import { RecordReader } from './record-reader.ts';

interface Attempt<T> {
  records: T;
  reader: RecordReader;
}

function isBetter({ reader: one }: Attempt<unknown>, { reader: other }: Attempt<unknown>): boolean {
  const lead =
    Number(one.breaks.length === 0) - Number(other.breaks.length === 0) ||
    one.items - other.items ||
    other.breaks.length - one.breaks.length ||
    other.mismatches.size - one.mismatches.size;
  return lead > 0;
}

/**
 * The first reading that keeps every value in range and ends exactly at the end of the data;
 * failing that, the one that recovers most.
 */
export function bestReading<Reading, T>(
  bytes: Uint8Array,
  [listed, ...others]: readonly [Reading, ...Reading[]],
  parse: (reader: RecordReader, reading: Reading) => T,
): Attempt<T> {
  const attempt = (reading: Reading): Attempt<T> => {
    const reader = new RecordReader(bytes);
    return { records: parse(reader, reading), reader };
  };
  let best = attempt(listed);
  for (const reading of others) {
    if (best.reader.isSound) break;
    const next = attempt(reading);
    if (isBetter(next, best)) best = next;
  }
  return best;
}

/** Turns what the reader met into warnings, in the order of the file. */
export function reportFaults({ mismatches, breaks }: RecordReader, report: Reporter): void {
  const faults = [
    ...[...mismatches.values()].map(({ message, offset, count }) => ({
      code: 'damaged' as const,
      message: count > 1 ? `${message} (and ${count - 1} more like it)` : message,
      details: { offset },
    })),
    ...breaks,
  ];
  faults.sort((one, other) => (one.details.offset ?? 0) - (other.details.offset ?? 0));
  for (const { code, message, details } of faults) report.warn(code, message, details);
}
