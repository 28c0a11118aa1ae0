/** The LZX section. It starts afresh at each reset, so only the intervals in use are unpacked. */

import { Cursor } from '../../../binary/cursor.ts';
import { LzxDecoder } from '../../../binary/lzx/decoder.ts';
import type { Reporter } from '../../../model/diagnostics.ts';
import { checkLimit } from '../../../model/limits.ts';

const FRAME = 0x8000;
/** What Microsoft's compiler always writes. */
const USUAL = { interval: 2 * FRAME, window: 2 * FRAME };
const KEPT_BYTES = 16 * 1024 * 1024;
/** A writer may pad a frame. Data that are sound leave no more than this unread. */
const MOST_PADDING = 16;

export interface SectionParts {
  content: Uint8Array;
  control: Uint8Array | undefined;
  resetTable: Uint8Array | undefined;
}

function readControl(bytes: Uint8Array): typeof USUAL {
  const cursor = new Cursor(bytes).seek(8);
  const unit = cursor.u32() === 1 ? 1 : FRAME;
  const [interval, window] = [cursor.u32() * unit, cursor.u32() * unit];
  checkLimit('unpacked size', interval);
  new LzxDecoder(Math.log2(window));
  return { interval: Math.max(Math.floor(interval / FRAME), 1) * FRAME, window };
}

function readFrameStarts(bytes: Uint8Array): number[] {
  const cursor = new Cursor(bytes);
  const count = cursor.seek(4).u32();
  cursor.seek(cursor.seek(0x0c).u32());
  return Array.from({ length: Math.min(count, cursor.remaining >> 3) }, () => cursor.i64());
}

export class CompressedSection {
  readonly #content: Uint8Array;
  readonly #sizes: typeof USUAL;
  /** A cut file has lost its table. Each frame that is unpacked then tells where the next starts. */
  readonly #frameStarts: number[];
  readonly #unpacked = new Map<number, Uint8Array>();
  /** Each frame start that can be known is. */
  #isSurveyed = false;

  constructor({ content, control, resetTable }: SectionParts, report: Reporter) {
    this.#content = content;
    this.#sizes =
      (control && report.attempt('the compression settings', () => readControl(control))) ?? USUAL;
    const starts =
      resetTable && report.attempt('the reset table', () => readFrameStarts(resetTable));
    this.#frameStarts = starts?.length ? starts : [0];
  }

  /** The stretches of a range that can be had, each with where it starts. */
  *read(offset: number, length: number): Iterable<[start: number, bytes: Uint8Array]> {
    const { interval } = this.#sizes;
    for (let at = offset; at < offset + length;) {
      const index = Math.floor(at / interval);
      if (!this.#reaches(index)) return;
      const start = index * interval;
      yield [at, this.#interval(index).subarray(at - start, offset + length - start)];
      at = start + interval;
    }
  }

  #reaches(index: number): boolean {
    const starts = this.#frameStarts;
    const frames = this.#sizes.interval / FRAME;
    while (starts.length <= index * frames && !this.#isSurveyed) {
      const known = starts.length;
      this.#interval(Math.floor((known - 1) / frames));
      this.#isSurveyed = starts.length === known;
    }
    return index * frames < starts.length;
  }

  #interval(index: number): Uint8Array {
    const kept = this.#unpacked;
    const bytes = kept.get(index) ?? this.#unpack(index);
    kept.delete(index);
    kept.set(index, bytes);
    const [oldest = index] = kept.keys();
    if (kept.size > 2 && kept.size * this.#sizes.interval > KEPT_BYTES) kept.delete(oldest);
    return bytes;
  }

  /** Gives fewer bytes where the interval is damaged. */
  #unpack(index: number): Uint8Array {
    const starts = this.#frameStarts;
    const count = this.#sizes.interval / FRAME;
    const decoder = new LzxDecoder(Math.log2(this.#sizes.window));
    const frames: Uint8Array[] = [];
    for (let frame = index * count; frames.length < count; frame += 1) {
      const [start = Infinity, end] = [starts[frame], starts[frame + 1]];
      const data = this.#content.subarray(start);
      const bytes = decoder.frame(data, FRAME);
      const next = start + decoder.bytesUsed;
      const isWhole = bytes.length === FRAME;
      // There is no checksum, but damaged data hardly ever end where the table says.
      const isLast = end === undefined || end >= this.#content.length;
      if (!isLast && (!isWhole || Math.abs(end - next) > MOST_PADDING)) break;
      frames.push(bytes);
      if (!isWhole) break;
      starts[frame + 1] ??= next;
    }
    return Buffer.concat(frames);
  }
}
