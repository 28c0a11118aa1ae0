import { contextHash } from '../../shared/context-hash.ts';
import { contextNameKey } from '../../shared/context-name.ts';
import { fold } from '../../shared/fold.ts';
import type { DeepLinkTable } from '../../shared/tables.ts';
import { anchorKey, splitTopicPath } from '../../shared/topic-path.ts';
import { singleSpaced } from '../search/words.ts';
import { encodeName } from './encode.ts';

export const REQUESTS = ['id', 'context', 'keyword', 'topic'] as const;
export type Request = (typeof REQUESTS)[number];

function byName(table: DeepLinkTable, name: string): number | undefined {
  const key = contextNameKey(name);
  const named = table.names?.find(([other]) => other === key);
  if (named) return named[1];
  const bytes = encodeName(name, table.encoding);
  return bytes && table.contexts[contextHash(bytes)];
}

/** Decimal, or hexadecimal as in a C header. A program may print the 32 bits with or without sign. */
function byNumber(table: DeepLinkTable, written: string): number | undefined {
  const number = Number(written);
  if (!/^(-?\d+|0x[\da-f]+)$/i.test(written) || Math.abs(number) >= 2 ** 32) return undefined;
  return table.mapNumbers[number >>> 0] ?? table.mapNumbers[number | 0];
}

/** The index joins a keyword's two levels in its own way, so spaces at the separator do not count. */
const keyOf = (keyword: string): string => singleSpaced(keyword).replace(/ ?[,:] ?/g, ',');

/** In turn: the keyword in any letter case, a hidden one, one without accents, its subentries. */
function byKeyword(table: DeepLinkTable, keyword: string): number[] {
  const key = keyOf(keyword);
  const [lower, folded] = [key.toLowerCase(), fold(key)];
  const { keywords, hiddenKeywords = [] } = table;
  const tests: [DeepLinkTable['keywords'], (other: string) => boolean][] = [
    [keywords, (other) => other.toLowerCase() === lower],
    [hiddenKeywords, (other) => other.toLowerCase() === lower],
    [keywords, (other) => fold(other) === folded],
    [keywords, (other) => fold(other).startsWith(`${folded},`)],
  ];
  for (const [rows, matches] of tests) {
    const found = rows.flatMap(([other, ...hits]) => (matches(keyOf(other)) ? hits : []));
    if (found.length > 0) return [...new Set(found)];
  }
  return [];
}

function unescaped(text: string): string {
  return new URLSearchParams(`text=${text.replace(/[+&]/g, encodeURIComponent)}`).get('text') ?? '';
}

function byPath(table: DeepLinkTable, written: string): DeepLinkTable['places'] {
  const { path, fragment } = splitTopicPath(written);
  const place = table.places[byName(table, path) ?? -1];
  return place
    ? [[fragment ? `${place[0]}#${anchorKey(unescaped(fragment))}` : place[0], place[1]]]
    : [];
}

export function lookUp(
  table: DeepLinkTable,
  request: Request,
  value: string,
): DeepLinkTable['places'] {
  if (request === 'topic') return byPath(table, value);
  const positions =
    request === 'keyword'
      ? byKeyword(table, value)
      : [request === 'id' ? byName(table, value) : byNumber(table, value)];
  return positions.map((position) => table.places[position ?? -1]).filter((place) => !!place);
}
