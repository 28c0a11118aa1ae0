import { closeSync, openSync, readSync } from 'node:fs';
import { fromSystemError } from '../system-errors.ts';
import type { ByteSource } from './types.ts';

export function memorySource(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

export function tailOf(source: ByteSource, start: number): ByteSource {
  return {
    size: source.size - start,
    read: (offset, length) => source.read(start + offset, length),
  };
}

/** Holds neither bytes nor an open file between reads. */
export function fileSource(location: string, size: number): ByteSource {
  function read(offset: number, length: number): Uint8Array {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
    if (bytes.length === 0) return bytes;
    let descriptor: number | undefined;
    try {
      descriptor = openSync(location, 'r');
      return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, offset));
    } catch (error) {
      throw fromSystemError(error);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
  return { size, read };
}

/** The same bytes. Views of a plain Uint8Array are much cheaper to make than views of a Buffer. */
export function plainBytes({ buffer, byteOffset, length }: Uint8Array): Uint8Array {
  return new Uint8Array(buffer, byteOffset, length);
}
