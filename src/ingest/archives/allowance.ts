import { checkLimit, limits } from '../../model/limits.ts';

/** What an archive may still cost. The archives inside it draw on the same allowance. */
export class Allowance {
  #bytes = 0;
  #files = 0;

  get isOutOfBytes(): boolean {
    return this.#bytes > limits['input size'];
  }

  spendBytes(count: number): void {
    checkLimit('input size', (this.#bytes += count));
  }

  spendFile(): void {
    checkLimit('repeat count', (this.#files += 1));
  }
}
