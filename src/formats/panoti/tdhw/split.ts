import { FormatError } from '../../../model/diagnostics.ts';
import { checkLimit } from '../../../model/limits.ts';
import type { ReadContext, SourceFile } from '../../../model/reader.ts';
import { RecordReader } from '../record-reader.ts';
import { readSplit } from './parse-project.ts';

interface Joined {
  bytes: Uint8Array;
  /** Why the bytes stop before the last part. */
  gap?: FormatError;
  /** Parts that are not as long as the header says. They matter only if the reading breaks. */
  misfits: FormatError[];
}

/** A split document is one stream of bytes, cut into `name.tdhw`, `name.tdhw.001` and so on. */
export function joinParts(file: SourceFile, context: ReadContext): Joined {
  const reader = new RecordReader(file.bytes);
  let split = { fileCount: 1, fileSize: 0, wholeSize: 0 };
  reader.survive(() => (split = readSplit(reader)));
  const { fileCount, fileSize, wholeSize } = split;
  const parts = [file.bytes];
  const misfits: FormatError[] = [];
  let last = file;
  let length = file.bytes.length;
  let gap: FormatError | undefined;
  for (let number = 1; number < fileCount || length < wholeSize; number++) {
    const name = `${file.name}.${String(number).padStart(3, '0')}`;
    const part = context.sideFile(name);
    if (!part) {
      const message = `part ${number + 1} of ${fileCount}, "${name}", is missing`;
      if (number < fileCount)
        gap = new FormatError(message, { code: 'missing-part', offset: length });
      break;
    }
    if (last.bytes.length !== fileSize) {
      const message = `FileSize is ${fileSize}, but "${last.name}" has ${last.bytes.length} bytes`;
      misfits.push(new FormatError(message, { offset: length }));
    }
    length += part.bytes.length;
    checkLimit('input size', length);
    parts.push(part.bytes);
    last = part;
  }
  return { bytes: parts.length > 1 ? Buffer.concat(parts) : file.bytes, gap, misfits };
}
