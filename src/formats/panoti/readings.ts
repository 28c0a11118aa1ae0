/** Where a format description can be read in more than one way, the file decides. */

import { FormatError, type Reporter } from '../../model/diagnostics.ts';
import type { ReadContext } from '../../model/reader.ts';
import { RecordReader } from './record-reader.ts';
import { TracingReader } from './tracing-reader.ts';

interface Attempt<T> {
  records: T;
  reader: RecordReader;
}

function isBetter(one: RecordReader, other: RecordReader): boolean {
  const isBroken = one.breaks.length > 0;
  const lead =
    Number(other.breaks.length > 0) - Number(isBroken) ||
    (isBroken ? one.items - other.items : 0) ||
    other.breaks.length - one.breaks.length ||
    other.doubts.size - one.doubts.size;
  return lead > 0;
}

/**
 * Of the readings that end exactly at the end of the data, the first with the fewest doubts;
 * failing that, the one that recovers most. A trace takes one more pass, and only after a break.
 */
export function bestReading<Reading, T>(
  bytes: Uint8Array,
  [listed, ...others]: readonly [Reading, ...Reading[]],
  parse: (reader: RecordReader, reading: Reading) => T,
  { trace }: Pick<ReadContext, 'trace'>,
): Attempt<T> {
  const attempt = (reading: Reading, reader = new RecordReader(bytes)): Attempt<T> => ({
    records: parse(reader, reading),
    reader,
  });
  let [best, chosen] = [attempt(listed), listed];
  for (const reading of others) {
    if (best.reader.isSound) break;
    const next = attempt(reading);
    if (isBetter(next.reader, best.reader)) [best, chosen] = [next, reading];
  }
  return trace && best.reader.breaks.length > 0 ? attempt(chosen, new TracingReader(bytes)) : best;
}

/** A version that no description covers is read as the newest one that is described. */
export function readVersion(reader: RecordReader, newest: number): void {
  const { offset } = reader;
  const version = reader.any('u8', 'Version');
  if (version >= 1 && version <= newest) return;
  const message = `Version is ${version}, which has no published layout, and was read as ${newest}`;
  reader.note('Version', message, offset);
}

/** Why a file gave nothing, if a break is the cause. */
export function failureOf({ breaks: [first], mismatches }: RecordReader): FormatError | undefined {
  const version = mismatches.get('Version');
  if (!first || !version) return first;
  const options = { ...first.details, code: 'unsupported-format' } as const;
  return new FormatError(`${version.message}: ${first.message}`, options);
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
