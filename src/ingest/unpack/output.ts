import { checkLimit } from '../../model/limits.ts';

/** How far back a match can reach. */
export const WINDOW_SIZE = 4096;
const SPACE = 0x20;

/** The bytes expanded so far. It grows with them, so no stated size has to be trusted. */
export class Output {
  #buffer = new Uint8Array(WINDOW_SIZE);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  get bytes(): Uint8Array {
    return this.#buffer.subarray(0, this.#length);
  }

  add(byte: number): void {
    this.#reserve(1);
    this.#buffer[this.#length++] = byte;
  }

  addAll(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.#buffer.set(bytes, this.#length);
    this.#length += bytes.length;
  }

  /** Distances count round the window, and before the first byte it holds spaces. */
  repeat(distance: number, length: number): void {
    this.#reserve(length);
    const buffer = this.#buffer;
    const end = this.#length + length;
    const back = distance & (WINDOW_SIZE - 1) || WINDOW_SIZE;
    for (let at = this.#length; at < end; at++) {
      buffer[at] = at < back ? SPACE : (buffer[at - back] ?? 0);
    }
    this.#length = end;
  }

  #reserve(length: number): void {
    const needed = this.#length + length;
    if (needed <= this.#buffer.length) return;
    checkLimit('unpacked size', needed);
    const grown = new Uint8Array(2 ** Math.ceil(Math.log2(needed)));
    grown.set(this.#buffer);
    this.#buffer = grown;
  }
}
