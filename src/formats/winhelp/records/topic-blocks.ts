import { Cursor } from '../../../binary/cursor.ts';
import { checkLimit } from '../../../model/limits.ts';
import { expandLz77 } from '../lz77.ts';
import type { SystemRecords } from './system.ts';

const HEADER_SIZE = 12;
const EXPANDED_BLOCK_SIZE = 16384;

export interface BlockLayout {
  blockSize: number;
  isCompressed: boolean;
  isVersion30: boolean;
}

const VERSION_30: BlockLayout = { blockSize: 2048, isCompressed: false, isVersion30: true };
const PLAIN: BlockLayout = { blockSize: 4096, isCompressed: false, isVersion30: false };
const COMPRESSED: BlockLayout = { ...PLAIN, isCompressed: true };
const COMPRESSED_SMALL: BlockLayout = { ...COMPRESSED, blockSize: 2048 };
export const BLOCK_LAYOUTS = [COMPRESSED, PLAIN, VERSION_30, COMPRESSED_SMALL];

/** The layouts that a sound file with these flags may have, the likeliest first. */
export function declaredLayouts({ isVersion30, flags }: SystemRecords): BlockLayout[] {
  if (isVersion30) return [VERSION_30];
  const usual = flags & 4 ? COMPRESSED : PLAIN;
  // The Japanese 3.1 compiler sets flag 8 without meaning small blocks.
  return flags & 8 ? [COMPRESSED_SMALL, usual] : [usual];
}

interface Block {
  /** Of its data in `TopicBlocks.data`. */
  start: number;
  end: number;
  firstLink: number;
}

/**
 * The data of |TOPIC's blocks, joined, since a record may run from one block into the next.
 * A `position` is a TOPICPOS; an `index` counts the bytes of `data`.
 */
export class TopicBlocks {
  readonly layout: BlockLayout;
  readonly data: Uint8Array;
  readonly #blocks: Block[] = [];
  readonly #origin: number;
  /** How many positions a block takes up. */
  readonly #stride: number;

  constructor(topicFile: Cursor, layout: BlockLayout) {
    this.layout = layout;
    this.#origin = topicFile.origin;
    this.#stride = layout.isVersion30 ? layout.blockSize : EXPANDED_BLOCK_SIZE;
    const file = new Cursor(topicFile.data, topicFile.origin);
    const parts: Uint8Array[] = [];
    let start = 0;
    while (file.remaining > HEADER_SIZE) {
      const block = file.slice(Math.min(layout.blockSize, file.remaining));
      const firstLink = block.skip(4).i32();
      const stored = block.skip(4).bytes(block.remaining);
      const part = layout.isCompressed ? expandLz77(stored, EXPANDED_BLOCK_SIZE) : stored;
      checkLimit('expanded size', start + part.length, block.origin);
      this.#blocks.push({ start, end: start + part.length, firstLink });
      parts.push(part);
      start += part.length;
    }
    this.data = new Uint8Array(start);
    parts.forEach((part, number) => this.data.set(part, this.#blocks[number]?.start));
  }

  blockNumber(position: number): number {
    return Math.floor((position - HEADER_SIZE) / this.#stride);
  }

  /** Undefined for a position that is in no block's data. */
  indexOf(position: number): number | undefined {
    const block = this.#blocks[this.blockNumber(position)];
    if (block === undefined) return undefined;
    const index = block.start + ((position - HEADER_SIZE) % this.#stride);
    return index < block.end ? index : undefined;
  }

  isFirstLink(position: number): boolean {
    return this.#blocks[this.blockNumber(position)]?.firstLink === position;
  }

  /** The position past the last block. */
  get end(): number {
    return HEADER_SIZE + this.#blocks.length * this.#stride;
  }

  /** Where the position lies in the help file. In a compressed block, that is the block's start. */
  fileOffset(position: number): number {
    const { blockSize, isCompressed } = this.layout;
    const inBlock = isCompressed ? 0 : HEADER_SIZE + ((position - HEADER_SIZE) % this.#stride);
    return this.#origin + this.blockNumber(position) * blockSize + inBlock;
  }
}
