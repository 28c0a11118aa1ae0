/** The ways in which a page, a sitemap or a project spells a place in a book. */

import { posix } from 'node:path';
import { anchorIdOf } from '../../model/anchors.ts';
import { contextNameKey } from '../../shared/context-name.ts';
import { anchorKey, splitTopicPath } from '../../shared/topic-path.ts';

export interface Address {
  /** The name of another book's file. */
  file?: string;
  /** From the book's root, without a leading slash. Its percent escapes are still in it. */
  path: string;
  fragment?: string;
}

const BOOK_SCHEME = /^(?:ms-its:?|mk:@msitstore:|its:)/i;
const WHOLE_BOOK = /^([^#?]*\.chm)$/i;

export const anchorIdFor = (name: string): string => anchorIdOf(anchorKey(name));

/** A page's topic has the key of its path for an id, so another book can name it. */
export const keyOf = contextNameKey;

/** Undefined for an address that is not in a book. `from` is the path of the page that has it. */
export function parseAddress(written: string, from: string): Address | undefined {
  const text = written
    .trim()
    .replace(/[\t\r\n]/g, '')
    .replaceAll('\\', '/');
  const bare = text.replace(BOOK_SCHEME, '');
  const cut = bare.indexOf('::');
  const namesBook = cut >= 0 && (bare !== text || /\.(chm|its)$/i.test(bare.slice(0, cut)));
  const book = namesBook ? bare.slice(0, cut) : WHOLE_BOOK.exec(bare)?.[1];
  if (book === undefined ? /^([a-z][\w+.-]*:|\/\/)/i.test(bare) : /^(https?|ftp):/i.test(text)) {
    return undefined;
  }
  const rest = book === undefined ? bare : bare.slice(book.length + 2);
  const { path: place, fragment } = splitTopicPath(rest);
  const folder = book !== undefined || place.startsWith('/') ? '' : posix.dirname(from);
  const path = place === '' && book === undefined ? from : posix.join('/', folder, place).slice(1);
  const file = book?.replace(/^.*[/:]/s, '');
  return { ...(file && { file }), path, ...(fragment && { fragment }) };
}

/** Each run of escapes is bytes, which `read` makes text of. */
export function unescaped(text: string, read: (bytes: Uint8Array) => string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    read(Buffer.from(run.replaceAll('%', ''), 'hex')),
  );
}
