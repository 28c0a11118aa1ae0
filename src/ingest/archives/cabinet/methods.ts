/** The ways in which a cabinet's folder can be compressed. */

import { hasSignature } from '../../../binary/cursor.ts';
import { LzxDecoder } from '../../../binary/lzx/decoder.ts';
import { undecodable, unknownMethod, wrongChecksum } from '../faults.ts';
import { inflate, inflateUpToFault } from '../inflate.ts';
import type { Unpacked } from '../types.ts';

export const BLOCK_SIZE = 32 * 1024;

export interface PackedBlock {
  data: Uint8Array;
  /** Once unpacked. */
  size: number;
  /** Whether it is all there and agrees with its checksum. */
  isSound: boolean;
}

/** Takes a folder's blocks in order. One that comes back short is the last that can be read. */
export type Decoder = (block: PackedBlock) => Unpacked;

const Method = { stored: 0, mszip: 1, quantum: 2, lzx: 3 } as const;

function withDoubt(bytes: Uint8Array, isSound: boolean): Unpacked {
  return isSound ? { bytes } : { bytes, fault: wrongChecksum() };
}

function padded(bytes: Uint8Array, size: number): Uint8Array {
  const whole = new Uint8Array(size);
  whole.set(bytes);
  return whole;
}

/** Each block is deflated alone, but may refer to the one before. So damage need not spread. */
function mszipDecoder(): Decoder {
  let last: Unpacked = { bytes: new Uint8Array(0) };
  return ({ data, size, isSound }) => {
    const packed = data.subarray(2);
    const alone = last.fault && inflate(packed, size);
    const bytes = alone ?? inflate(packed, size, last.bytes);
    if (bytes?.length === size && hasSignature(data, 'CK')) {
      last = withDoubt(bytes, isSound && (!last.fault || alone !== undefined));
    } else {
      const start = bytes ?? inflateUpToFault(packed, size, last.bytes);
      last = { bytes: padded(start, size), fault: undecodable() };
    }
    return last;
  };
}

function lzxDecoder(windowBits: number): Decoder {
  const decoder = new LzxDecoder(windowBits);
  let wasAllSound = true;
  return ({ data, size, isSound }) => {
    const bytes = decoder.frame(data, size);
    wasAllSound &&= isSound;
    return withDoubt(bytes, wasAllSound);
  };
}

export function decoderFor(compression: number): Decoder {
  const method = compression & 0xf;
  if (method === Method.stored) {
    return ({ data, size, isSound }) => withDoubt(data.subarray(0, size), isSound);
  }
  if (method === Method.mszip) return mszipDecoder();
  if (method === Method.lzx) return lzxDecoder((compression >> 8) & 0x1f);
  throw unknownMethod(method === Method.quantum ? 'Quantum' : undefined, method);
}
