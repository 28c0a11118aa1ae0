import type { FormatError, TracedField } from '../../model/diagnostics.ts';
import { RecordReader, type NumberType } from './record-reader.ts';

/** These hold bits or colours. */
const HEXADECIMAL_DIGITS: Partial<Record<NumberType, number>> = { u16: 4, u32: 8 };

function spell(type: NumberType, value: number): string {
  const digits = HEXADECIMAL_DIGITS[type];
  return digits ? `0x${value.toString(16).padStart(digits, '0')}` : String(value);
}

/** Gives each break the fields that were read since the break before it. */
export class TracingReader extends RecordReader {
  #trace: TracedField[] = [];

  override any(type: NumberType, name: string): number {
    const { offset } = this;
    const value = super.any(type, name);
    this.#trace.push({ offset, size: this.offset - offset, name, value: spell(type, value) });
    return value;
  }

  override bytes(name: string, size: number): Uint8Array {
    const { offset } = this;
    const bytes = super.bytes(name, size);
    if (size > 0) this.#trace.push({ offset, size, name });
    return bytes;
  }

  override conceal<T>(name: string, read: () => T): T {
    const { offset } = this;
    const { length } = this.#trace;
    try {
      return read();
    } finally {
      this.#trace.length = length;
      if (this.offset > offset) this.#trace.push({ offset, size: this.offset - offset, name });
    }
  }

  protected override keepBreak(error: FormatError): void {
    error.details.trace = this.#trace;
    this.#trace = [];
    super.keepBreak(error);
  }
}
