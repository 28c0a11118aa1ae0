import { ByteWriter } from '../byte-writer.ts';

export type NumberType = 'u8' | 'u16' | 'u32' | 'i64' | 'f32' | 'f64';

/** Numbers to write in place of the first value of each name, to make a faulty file. */
export type Overrides = Record<string, number>;

export interface Written {
  bytes: Uint8Array;
  /** Where the first value of a name lies. */
  offsetOf(name: string): number;
  /** Every number, in the order of the file. */
  numbers: { name: string; type: NumberType; offset: number }[];
}

/** Packs each value into as few bits as `choices` needs, highest bit first. */
export function packBits(values: number[], choices: number): Uint8Array {
  const width = (choices - 1).toString(2).length;
  const bits = values.map((value) => value.toString(2).padStart(width, '0')).join('');
  return Uint8Array.from(bits.match(/.{1,8}/g) ?? [], (byte) => parseInt(byte.padEnd(8, '0'), 2));
}

/** The bits whose condition is given and not false. */
export function flagsOf(...bits: [bit: number, condition: unknown][]): number {
  return bits.reduce((sum, [bit, on]) => (on === undefined || on === false ? sum : sum | bit), 0);
}

/** Writes values under the names that the format descriptions give them. */
export class RecordWriter {
  readonly #out = new ByteWriter();
  readonly #offsets = new Map<string, number>();
  readonly #numbers: Written['numbers'] = [];
  readonly #overrides: Overrides;

  constructor(overrides: Overrides = {}) {
    this.#overrides = overrides;
  }

  put(type: NumberType, name: string, ...values: number[]): this {
    for (const value of values) {
      const isFirst = !this.#offsets.has(name);
      if (isFirst) this.#offsets.set(name, this.#out.length);
      this.#numbers.push({ name, type, offset: this.#out.length });
      this.#out[type](isFirst ? (this.#overrides[name] ?? value) : value);
    }
    return this;
  }

  /** 32 bits, which most values have. */
  int(name: string, ...values: number[]): this {
    return this.put('u32', name, ...values);
  }

  size(prefix: string, width: number, height: number): this {
    return this.int(`${prefix}Width`, width).int(`${prefix}Height`, height);
  }

  bytes(name: string, bytes: Uint8Array): this {
    if (!this.#offsets.has(name)) this.#offsets.set(name, this.#out.length);
    this.#out.bytes(bytes);
    return this;
  }

  letters(name: string, text: string): this {
    return this.bytes(name, Buffer.from(text, 'utf16le'));
  }

  string(name: string, text: string | undefined): this {
    return this.int(`${name}Length`, text?.length ?? -1).letters(name, text ?? '');
  }

  file(name: string, bytes: Uint8Array = new Uint8Array()): this {
    return this.int(`${name}Size`, bytes.length).bytes(name, bytes);
  }

  /** With one choice there is nothing to store. `<name>Slack` overrides how many bytes to add or cut. */
  packed(name: string, values: number[], choices: number): this {
    if (choices <= 1) return this;
    const packed = packBits(values, choices);
    const length = Math.max(packed.length + (this.#overrides[`${name}Slack`] ?? 0), 0);
    return this.file(name, Buffer.concat([packed], length));
  }

  /** `totalName` is a 64-bit value that states the length of the whole. */
  done(totalName?: string): Written {
    const bytes = this.#out.done();
    const offsetOf = (name: string): number => {
      const offset = this.#offsets.get(name);
      if (offset === undefined) throw new Error(`${name} was not written`);
      return offset;
    };
    if (totalName && !(totalName in this.#overrides)) {
      new DataView(bytes.buffer).setBigInt64(offsetOf(totalName), BigInt(bytes.length), true);
    }
    return { bytes, offsetOf, numbers: this.#numbers };
  }
}
