import { Cursor } from '../../../binary/cursor.ts';
import type { Container } from './container.ts';
import type { KeyIndexRecord } from './system.ts';

/** Each offset belongs to one keyword. The margin is for compilers that might share some. */
const MOST_USES_OF_AN_OFFSET = 4;

export interface KeywordRecord {
  text: Uint8Array;
  /** -1 stands for a macro of |Rose. */
  offsets: number[];
}

export interface KeywordTable {
  /** The footnote character. */
  id: string;
  /** Present where a MediaView file declares the table. */
  title?: Uint8Array;
  keywords: KeywordRecord[];
}

export interface KeywordMacro {
  hash: number;
  macro: Uint8Array;
  title: Uint8Array;
}

function readKeywords(container: Container, treeName: string, dataName: string): KeywordRecord[] {
  const data = container.read(dataName, (file) => file) ?? new Cursor(new Uint8Array());
  const entries = container.tree(treeName, (page) => ({
    text: page.zeroTerminated(),
    count: page.u16(),
    start: page.u32(),
  }));
  let allowance = data.data.length * MOST_USES_OF_AN_OFFSET;
  const keywords = entries.flatMap(({ text, count, start }) => {
    if (start + 4 * count > data.data.length || 4 * count > allowance) return [];
    allowance -= 4 * count;
    data.seek(start);
    return { text, offsets: Array.from({ length: count }, () => data.i32()) };
  });
  const lost = entries.length - keywords.length;
  if (lost > 0) {
    container.report.warn('damaged', `${dataName}: it lacks the topics of ${lost} keywords`, {
      offset: data.origin,
    });
  }
  return keywords;
}

export function readKeywordTables(
  container: Container,
  declared: KeyIndexRecord[],
): KeywordTable[] {
  const tables = new Map<string, KeywordTable>();
  for (const name of container.names) {
    const [, id, infix] = /^\|([A-Za-z\d])(K?W)BTREE$/.exec(name) ?? [];
    if (id === undefined || tables.has(id)) continue;
    const record = declared.find(({ treeName }) => treeName === name);
    const keywords = readKeywords(container, name, record?.dataName ?? `|${id}${infix}DATA`);
    tables.set(id, { id, title: record?.title, keywords });
  }
  return [...tables.values()];
}

export function readKeywordMacros(container: Container): KeywordMacro[] {
  return container.tree('|Rose', (page) => ({
    hash: page.i32(),
    macro: page.zeroTerminated(),
    title: page.zeroTerminated(),
  }));
}
