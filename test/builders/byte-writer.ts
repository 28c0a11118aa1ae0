/** Writes little-endian values in order: the counterpart of `Cursor`. Every method chains. */
export class ByteWriter {
  #bytes = [];

  get length() {
    return this.#bytes.length;
  }

  /** Takes byte arrays and other writers. */
  bytes(...parts) {
    for (const part of parts) {
      for (const byte of part instanceof ByteWriter ? part.#bytes : part) this.#bytes.push(byte);
    }
    return this;
  }

  /** The integer methods take signed and unsigned values alike. */
  u8(...values) {
    return this.bytes(values.map((value) => value & 255));
  }

  u16(...values) {
    return this.bytes(new Uint8Array(Uint16Array.from(values).buffer));
  }

  u32(...values) {
    return this.bytes(new Uint8Array(Uint32Array.from(values).buffer));
  }

  i64(value) {
    return this.bytes(new Uint8Array(BigInt64Array.of(BigInt(value)).buffer));
  }

  f32(value) {
    return this.bytes(new Uint8Array(Float32Array.of(value).buffer));
  }

  f64(value) {
    return this.bytes(new Uint8Array(Float64Array.of(value).buffer));
  }

  latin1(text) {
    return this.bytes(Buffer.from(text, 'latin1'));
  }

  utf16(text) {
    return this.bytes(Buffer.from(text, 'utf16le'));
  }

  zeros(count) {
    return this.bytes(new Uint8Array(count));
  }

  /** Pads with zeros to a multiple of `size`. */
  align(size) {
    return this.zeros((size - (this.length % size)) % size);
  }

  done() {
    return Uint8Array.from(this.#bytes);
  }
}
