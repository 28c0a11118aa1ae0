/** Cuts tables into files, so that a search loads only the rows near those that it needs. */

import type { TopicRow } from '../../shared/search/tables.ts';
import { valueScript } from '../table-script.ts';
import type { OutputFile } from '../types.ts';

type Keyed = [key: string, ...rest: unknown[]];

/** By code units, as `<` compares in every browser. */
export const byKey = (a: Keyed, b: Keyed): number => (a[0] < b[0] ? -1 : a[0] > b[0] ? 1 : 0);

/**
 * Arrays in JSON of about `size` characters. Rows with the same key stay together, and so do those
 * with the same first letter, up to `letterSize`.
 */
export function* sortedShards(
  rows: Iterable<Keyed>,
  size: number,
  letterSize?: number,
): Generator<{ firstKey: string; json: string }> {
  const letters = letterSize ? 1 : undefined;
  let [firstKey, lastKey, json] = ['', '', ''];
  for (const row of rows) {
    const [key] = row;
    const next = JSON.stringify(row);
    const start = key.slice(0, letters);
    const isApart = start !== lastKey.slice(0, letters);
    if (
      json &&
      key !== lastKey &&
      json.length + next.length > (isApart ? size : (letterSize ?? size))
    ) {
      yield { firstKey, json: `[${json}]` };
      [firstKey, json] = [isApart ? start : key, ''];
    }
    json += json ? `,${next}` : next;
    lastKey = key;
  }
  if (json) yield { firstKey, json: `[${json}]` };
}

/** Browsers read JSON in a string about twice as fast as the same rows in code. */
export function jsonScript(path: string, json: string): OutputFile {
  return valueScript(path, `JSON.parse('${json.replace(/['\\]/g, '\\$&')}')`);
}

/** The topics' text, which waits outside the heap until the site is written. */
export class TopicShards {
  readonly firstTopics: number[] = [];
  readonly #size: number;
  readonly #packed: Buffer[] = [];
  #open = '';
  #count = 0;

  constructor(size: number) {
    this.#size = size;
  }

  /** Gives the row in JSON. */
  add(row: TopicRow): string {
    const json = JSON.stringify(row);
    if (this.#open.length + json.length > this.#size) this.#close();
    if (!this.#open) this.firstTopics.push(this.#count);
    this.#open += this.#open ? `,${json}` : json;
    this.#count += 1;
    return json;
  }

  /** Each file's array in JSON. */
  *shards(): Generator<string> {
    this.#close();
    for (const packed of this.#packed) yield packed.toString();
  }

  #close(): void {
    if (!this.#open) return;
    this.#packed.push(Buffer.from(`[${this.#open}]`));
    this.#open = '';
  }
}
