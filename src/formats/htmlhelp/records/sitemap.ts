/** Contents and index files: lists of objects, in HTML so loose that only its tags can be trusted. */

import { isUtf8 } from 'node:buffer';
import { decodeHTML, decodeHTMLAttribute } from 'entities';
import { limits } from '../../../model/limits.ts';
import {
  decode,
  decodeMarkedText,
  encode,
  isAscii,
  latin1,
  WESTERN,
} from '../../../text/code-pages.ts';
import { hasByteOrderMark } from '../encodings.ts';

export interface SitemapItem {
  /** In order, with names in lower case. */
  params: [name: string, value: string][];
  children: SitemapItem[];
}

const TAG = /<!--[^]*?(?:-->|$)|<(\/?)(ul|object|param)\b((?:"[^"\n]*"|[^<>])*)/gi;
const ATTRIBUTE = /(\w+)\s*=\s*(?:"([^"]*)"?|'([^']*)'?|([^\s>]*))|\w+/g;

export const paramOf = (
  { params }: Pick<SitemapItem, 'params'>,
  name: string,
): string | undefined => params.find(([other, value]) => other === name && value !== '')?.[1];

function attributesOf(text: string): Map<string | undefined, string> {
  return new Map(
    Array.from(text.matchAll(ATTRIBUTE), ([, name, ...values]) => [
      name?.toLowerCase(),
      values.find((value) => value !== undefined) ?? '',
    ]),
  );
}

function scan(text: string): SitemapItem[] {
  const top: SitemapItem[] = [];
  /** The list that each open `ul` adds to. */
  const open: SitemapItem[][] = [];
  let item: SitemapItem | undefined;
  for (const [, slash, tagName = '', rest = ''] of text.matchAll(TAG)) {
    const list = open.at(-1) ?? top;
    const tag = `${slash}${tagName.toLowerCase()}`;
    if (tag === 'ul') {
      const parent = open.length > 0 && open.length < limits.nesting ? list.at(-1) : undefined;
      open.push(parent?.children ?? list);
    } else if (tag === '/ul') open.pop();
    else if (tag === '/object') item = undefined;
    else if (tag === 'object') {
      item = /properties/i.test(rest) ? undefined : { params: [], children: [] };
      if (item) list.push(item);
    } else if (tag === 'param') {
      const attributes = attributesOf(rest);
      const [name = '', value = ''] = [attributes.get('name'), attributes.get('value')];
      item?.params.push([name.toLowerCase(), decodeHTMLAttribute(value).trim()]);
    }
  }
  return top;
}

/** Microsoft's editor took every byte for Western, and wrote it as the entity of that letter. */
export function withEntitiesAsBytes(bytes: Uint8Array): Uint8Array {
  if (hasByteOrderMark(bytes) || (!isAscii(bytes) && isUtf8(bytes))) return bytes;
  const text = latin1(bytes).replace(/&(?:\w+|#[12]\d\d);/g, (entity) => {
    const [byte = 0] = encode(decodeHTML(entity), WESTERN);
    return byte >= 0x80 ? String.fromCharCode(byte) : entity;
  });
  return Buffer.from(text, 'latin1');
}

export function readSitemap(
  stored: Uint8Array,
  encodingOf: (bytes: Uint8Array) => string,
): SitemapItem[] {
  if (hasByteOrderMark(stored)) return scan(decodeMarkedText(stored, WESTERN));
  const bytes = withEntitiesAsBytes(stored);
  return scan(decode(bytes, encodingOf(bytes)));
}
