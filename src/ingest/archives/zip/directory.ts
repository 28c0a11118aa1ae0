/** The list of files at the end of a ZIP archive. */

import yauzl from 'yauzl';
import type { ByteSource } from '../types.ts';
import type { ZipEntry } from './entry.ts';

class SourceReader extends yauzl.RandomAccessReader {
  readonly #source: ByteSource;

  constructor(source: ByteSource) {
    super();
    this.#source = source;
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, count?: number) => void,
  ): void {
    try {
      const bytes = this.#source.read(position, length);
      buffer.set(bytes, offset);
      queueMicrotask(() => done(null, bytes.length));
    } catch (error) {
      queueMicrotask(() => done(error as Error));
    }
  }
}

/** Reads `most` entries at most. Where the list is damaged, it gives those before the fault. */
export async function readDirectory(
  source: ByteSource,
  size: number,
  most: number,
): Promise<{ entries: ZipEntry[]; isSound: boolean }> {
  const entries: ZipEntry[] = [];
  try {
    // Left to itself, yauzl refuses a whole archive for one bad name or size.
    const options = { decodeStrings: false, validateEntrySizes: false };
    const zip = await yauzl.fromRandomAccessReaderPromise(new SourceReader(source), size, options);
    for await (const entry of zip.eachEntry()) {
      entries.push({
        name: entry.fileNameRaw,
        fields: entry.extraFields,
        flags: entry.generalPurposeBitFlag,
        method: entry.compressionMethod,
        checksum: entry.crc32,
        packedSize: entry.compressedSize,
        size: entry.uncompressedSize,
        headerOffset: entry.relativeOffsetOfLocalHeader,
      });
      if (entries.length >= most) break;
    }
    return { entries, isSound: true };
  } catch {
    return { entries, isSound: false };
  }
}
