import { FormatError } from '../../../model/diagnostics.ts';
import { checkLimit } from '../../../model/limits.ts';
import type { ReadContext, SourceFile } from '../../../model/reader.ts';
import { RecordReader } from '../record-reader.ts';
import { readSplit } from './parse-project.ts';

interface Joined {
  bytes: Uint8Array;
  /** Why the bytes stop before the last part. */
  gap?: FormatError;
}

/** A split document is one stream of bytes, cut into `name.tdhw`, `name.tdhw.001` and so on. */
export function joinParts(file: SourceFile, context: ReadContext): Joined {
  const { fileCount, fileSize } = readSplit(new RecordReader(file.bytes));
  const parts = [file.bytes];
  let last = file;
  let length = file.bytes.length;
  let gap: FormatError | undefined;
  for (let number = 1; number < fileCount; number++) {
    const name = `${file.name}.${String(number).padStart(3, '0')}`;
    const part = context.sideFile(name);
    if (!part) {
      const message = `part ${number + 1} of ${fileCount}, "${name}", is missing`;
      gap = new FormatError(message, { code: 'missing-part', offset: length });
      break;
    }
    if (last.bytes.length !== fileSize) {
      const message = `FileSize is ${fileSize}, but "${last.name}" has ${last.bytes.length} bytes`;
      context.report.warn('damaged', message, { offset: length });
    }
    length += part.bytes.length;
    checkLimit('input size', length);
    parts.push(part.bytes);
    last = part;
  }
  return { bytes: parts.length > 1 ? Buffer.concat(parts) : file.bytes, ...(gap && { gap }) };
}
