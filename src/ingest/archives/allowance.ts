import { checkLimit } from '../../model/limits.ts';

/** What an archive may still cost. The archives inside it draw on the same allowance. */
export class Allowance {
  #bytes = 0;
  #files = 0;

  spendBytes(count: number): void {
    checkLimit('archive size', (this.#bytes += count));
  }

  /** Throws also once the bytes are used up, since no more files could be read. */
  spendFile(): void {
    this.spendBytes(0);
    checkLimit('archive files', (this.#files += 1));
  }
}
