/** Front matter, read key by key. What is wrong costs that value, and is told with its line. */

import { closest, distance } from 'fastest-levenshtein';
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type { Reporter } from '../../model/diagnostics.ts';
import { tidy } from '../../model/text.ts';

/** A key this close to one of ours is a slip. Any other may be meant for another tool. */
const SLIP = 2;

export interface Item<Value = string> {
  value: Value;
  line: number;
}

interface Source {
  report: Reporter;
  lineOf(node: unknown): number;
}

export class Fields {
  readonly #source: Source;
  readonly #pairs = new Map<string, { key: unknown; value: unknown }>();

  constructor(node: unknown, source: Source) {
    this.#source = source;
    for (const pair of isMap(node) ? node.items : []) {
      if (isScalar(pair.key)) this.#pairs.set(String(pair.key.value), pair);
    }
  }

  get keys(): string[] {
    return [...this.#pairs.keys()];
  }

  has(key: string): boolean {
    return this.#pairs.has(key);
  }

  lineOf(key: string): number {
    return this.#source.lineOf(this.#pairs.get(key)?.key);
  }

  warn(message: string, line: number): void {
    this.#source.report.warn('bad-markdown', message, { line });
  }

  tellOfSlips(known: string[]): void {
    for (const key of this.keys.filter((each) => !known.includes(each))) {
      const meant = closest(key.toLowerCase(), known);
      if (distance(key.toLowerCase(), meant) > Math.min(SLIP, meant.length / 4)) continue;
      this.warn(`\`${key}\` means nothing here; did you mean \`${meant}\`?`, this.lineOf(key));
    }
  }

  /** As it was typed, which may be empty. */
  rawText(key: string): string | undefined {
    const { value } = this.#pairs.get(key) ?? {};
    if (isScalar(value)) return String(value.value ?? '');
    if (value) this.warn(`\`${key}\` must be text; put it in quotes`, this.lineOf(key));
    return undefined;
  }

  text(key: string): string | undefined {
    return tidy(this.rawText(key) ?? '') || undefined;
  }

  choice<Value extends string>(key: string, values: readonly Value[]): Value | undefined {
    const written = this.text(key)?.toLowerCase();
    const value = values.find((each) => each === written);
    if (written !== undefined && value === undefined) {
      this.warn(`\`${key}\` must be one of ${values.join(', ')}`, this.lineOf(key));
    }
    return value;
  }

  flag(key: string): boolean | undefined {
    const value = this.choice(key, ['true', 'false', 'yes', 'no']);
    return value && (value === 'true' || value === 'yes');
  }

  /** A single value is a list of one. */
  list(key: string): Item[] {
    return this.#nodes(key).flatMap((node) => {
      const line = this.#source.lineOf(node);
      const value = isScalar(node) ? tidy(String(node.value ?? '')) : undefined;
      if (value === undefined) this.warn(`each of \`${key}\` must be text; put it in quotes`, line);
      return value ? { value, line } : [];
    });
  }

  /** Of 32 bits: decimal, or hexadecimal as in a C header. */
  numbers(key: string): Item<number>[] {
    return this.list(key).flatMap(({ value, line }) =>
      value.split(/\s*,\s*/).flatMap((written) => {
        const number = /^(-?\d+|0x[\da-f]+)$/i.test(written) ? Number(written) : NaN;
        if (number >= -(2 ** 31) && number < 2 ** 32) return { value: number, line };
        this.warn(`\`${key}\` must hold whole numbers of 32 bits, not "${written}"`, line);
        return [];
      }),
    );
  }

  /** A list of tables, or one table. */
  tables(key: string): Fields[] {
    return this.#nodes(key).flatMap((node) => {
      if (isMap(node)) return new Fields(node, this.#source);
      if (isScalar(node) && !node.value) return [];
      this.warn(`\`${key}\` must hold lines of the form "key: value"`, this.#source.lineOf(node));
      return [];
    });
  }

  /** A table of tables, each under its name. */
  named(key: string): [string, Fields][] {
    return this.tables(key).flatMap((table) =>
      table.keys.flatMap((name) =>
        table.tables(name).map((each): [string, Fields] => [name, each]),
      ),
    );
  }

  #nodes(key: string): unknown[] {
    const { value } = this.#pairs.get(key) ?? {};
    return isSeq(value) ? value.items : value ? [value] : [];
  }
}

/** Every value is text, so that `title: 1.10` and the keyword `no` stay as they were typed. */
export function parseFields(yaml: string, firstLine: number, report: Reporter): Fields {
  const lineCounter = new LineCounter();
  const options = { schema: 'failsafe', lineCounter, prettyErrors: false } as const;
  const { contents, errors } = parseDocument(yaml, options);
  const lineAt = (offset = 0): number => firstLine + lineCounter.linePos(offset).line - 1;
  const [error] = errors;
  if (error) {
    report.warn('bad-markdown', `the front matter is not YAML: ${error.message}`, {
      line: lineAt(Math.min(error.pos[0], yaml.trimEnd().length)),
      hint: 'Indent with spaces, and put a value that holds a colon or a bracket in quotes.',
    });
  } else if (contents && !isMap(contents)) {
    const message = 'the front matter must hold lines of the form "key: value"';
    report.warn('bad-markdown', message, { line: firstLine });
  }
  const lineOf = (node: unknown): number => lineAt(isNode(node) ? node.range?.[0] : 0);
  return new Fields(contents, { report, lineOf });
}
