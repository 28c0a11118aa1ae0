import type { Reporter } from '../../model/diagnostics.ts';
import { checkLimit } from '../../model/limits.ts';
import type { StoredFile } from './types.ts';

/** A file with a fault gives what there is of it, with a warning. Throws where there is nothing. */
export function readStoredFile(file: StoredFile, report: Reporter, length = file.size): Uint8Array {
  checkLimit('unpacked size', length);
  const { bytes, fault } = file.read(length);
  if (fault && bytes.length === 0) throw fault;
  if (fault) report.warn(fault.code, fault.message, fault.details);
  return bytes;
}
