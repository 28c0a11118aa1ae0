/** Unpacks one folder of a cabinet, block by block. It can go back only a little way. */

import { Cursor } from '../../../binary/cursor.ts';
import type { FormatError } from '../../../model/diagnostics.ts';
import type { Allowance } from '../allowance.ts';
import { cutShort, spanned, undecodable } from '../faults.ts';
import { plainBytes } from '../source.ts';
import type { ByteSource, Unpacked } from '../types.ts';
import type { Folder } from './directory.ts';
import { BLOCK_SIZE, type Decoder, decoderFor } from './methods.ts';

const BLOCK_HEADER_SIZE = 8;
/** 16 MiB: enough to go back for a side file that is stored near its document. */
const BLOCKS_KEPT = 512;

interface Block extends Unpacked {
  /** In the folder's unpacked stream. */
  start: number;
}

/** The exclusive or of all 32-bit words. Bytes that are left over count from the highest down. */
function checksumOf(data: Uint8Array): number {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const wordsEnd = data.length & ~3;
  let sum = data.subarray(wordsEnd).reduce((rest, byte) => (rest << 8) | byte, 0);
  for (let at = 0; at < wordsEnd; at += 4) sum ^= view.getInt32(at, true);
  return sum;
}

export class FolderReader {
  readonly folder: Folder;
  readonly #source: ByteSource;
  readonly #allowance: Allowance;
  readonly #decode: Decoder;
  readonly #kept: Block[] = [];
  #blocksLeft: number;
  #packedOffset: number;
  #unpackedOffset = 0;
  /** Why no more blocks can be read. */
  #ending?: FormatError;

  constructor(folder: Folder, source: ByteSource, allowance: Allowance) {
    this.folder = folder;
    this.#source = source;
    this.#allowance = allowance;
    this.#decode = decoderFor(folder.compression);
    this.#blocksLeft = folder.blockCount;
    this.#packedOffset = folder.offset;
  }

  /** The first offset that can still be read. */
  get earliest(): number {
    return this.#kept[0]?.start ?? 0;
  }

  read(offset: number, length: number): Unpacked {
    const end = offset + length;
    const parts: Uint8Array[] = [];
    let fault: FormatError | undefined;
    const take = (block: Block): number => {
      if (block.start >= end || block.start + block.bytes.length <= offset) return 0;
      const part = block.bytes.subarray(Math.max(0, offset - block.start), end - block.start);
      parts.push(part);
      fault ??= block.fault;
      return part.length;
    };
    // Any number of files can claim the same blocks.
    for (const block of this.#kept) this.#allowance.spendBytes(take(block));
    while (this.#unpackedOffset < end && !this.#ending) {
      const block = this.#nextBlock();
      if (block) take(block);
    }
    const bytes = plainBytes(Buffer.concat(parts));
    return { bytes, fault: bytes.length < length ? this.#ending : fault };
  }

  #nextBlock(): Block | undefined {
    const { blockReserve, endsLater } = this.folder;
    const header = new Cursor(this.#source.read(this.#packedOffset, BLOCK_HEADER_SIZE));
    if (this.#blocksLeft-- === 0) return this.#end(endsLater ? spanned() : cutShort());
    if (header.remaining < BLOCK_HEADER_SIZE) return this.#end(cutShort());
    const [checksum, packedSize, size] = [header.i32(), header.u16(), header.u16()];
    // A block that goes on in the next cabinet states no size.
    if (size === 0 && endsLater) return this.#end(spanned());
    if (size === 0 || size > BLOCK_SIZE) return this.#end(undecodable());

    this.#allowance.spendBytes(BLOCK_SIZE);
    const dataOffset = this.#packedOffset + BLOCK_HEADER_SIZE + blockReserve;
    const data = this.#source.read(dataOffset, packedSize);
    const isWhole = data.length === packedSize;
    const plain = checksumOf(data) ^ header.seek(4).i32();
    // Packers differ on whether the reserve counts.
    const reserve = this.#source.read(dataOffset - blockReserve, blockReserve);
    const agrees = [0, plain, plain ^ checksumOf(reserve)].includes(checksum);
    const unpacked = this.#decode({ data, size, isSound: isWhole && agrees });
    if (!isWhole) this.#end(cutShort());
    else if (unpacked.bytes.length < size) this.#end(undecodable());

    const block = {
      ...unpacked,
      start: this.#unpackedOffset,
      ...(!isWhole && { fault: cutShort() }),
    };
    this.#packedOffset = dataOffset + packedSize;
    this.#unpackedOffset += block.bytes.length;
    if (this.#kept.push(block) > BLOCKS_KEPT) this.#kept.shift();
    return block;
  }

  #end(reason: FormatError): undefined {
    this.#ending = reason;
  }
}
