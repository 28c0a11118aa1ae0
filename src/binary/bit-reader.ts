/** Reads bits from the highest of each byte to the lowest. Past the end there are only zeros. */
export class BitReader {
  readonly #data: Uint8Array;
  #position = 0;

  constructor(data: Uint8Array) {
    this.#data = data;
  }

  /** Whether more bits were read than there are. */
  get isOverrun(): boolean {
    return this.#position > 8 * this.#data.length;
  }

  /** How many whole bytes were read. */
  get byteCount(): number {
    return Math.floor(this.#position / 8);
  }

  bit(): number {
    const byte = this.#data[this.byteCount] ?? 0;
    return (byte >> (7 - (this.#position++ & 7))) & 1;
  }

  bits(count: number): number {
    let value = 0;
    for (let index = 0; index < count; index++) value = (value << 1) | this.bit();
    return value;
  }
}
