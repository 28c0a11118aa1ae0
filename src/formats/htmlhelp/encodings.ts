/** The code page of a book, and of each page and name in it. What a file declares is only a hint. */

import { isUtf8 } from 'node:buffer';
import { groupBy } from '../../model/collections.ts';
import {
  canonicalEncoding,
  decode,
  decodeMarkedText,
  isAscii,
  isDoubleByte,
  latin1,
  WESTERN,
} from '../../text/code-pages.ts';
import { guessEncoding } from '../../text/guess/guess-encoding.ts';

const UTF8 = 'utf-8';
const HEAD_BYTES = 4096;
/** Text in UTF-8 may have been cut or patched by a tool that did not know it. */
const MOST_FAULTS_IN_UTF8 = 0.1;

export function hasByteOrderMark([first, second, third]: Uint8Array): boolean {
  if (first === 0xef) return second === 0xbb && third === 0xbf;
  return (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
}

function declaredIn(bytes: Uint8Array): string | undefined {
  const head = latin1(bytes.subarray(0, HEAD_BYTES));
  const [, label] =
    /<(?:meta|\?xml)[^<>]*?(?:charset|encoding)\s*=["'\s]*([\w-]+)/i.exec(head) ?? [];
  const encoding = label && canonicalEncoding(label.replace(/^x-|(?<=2312)-80$/i, ''));
  // Whatever could be read as ASCII is not in UTF-16.
  return encoding && !encoding.startsWith('utf-16') ? encoding : undefined;
}

function isMostlyUtf8(bytes: Uint8Array): boolean {
  const signs = decode(bytes, UTF8).replace(/[\0-\x7f]+/g, '');
  return signs.split('\ufffd').length - 1 < MOST_FAULTS_IN_UTF8 * signs.length;
}

/** The stretches between tags, which is what the guesser expects. */
function runsOf(bytes: Uint8Array): Uint8Array[] {
  return latin1(bytes)
    .split(/<[\0-;=?-\x7f]*>/)
    .filter((run) => /\S/.test(run))
    .map((run) => Buffer.from(run, 'latin1'));
}

/** Editors and compilers write Western unless told otherwise, so any other claim says more. */
const isTelling = (encoding: string | undefined): encoding is string =>
  encoding !== undefined && encoding !== WESTERN && encoding !== UTF8;

export class Encodings {
  /** That of the book's names and titles, and of pages that show no other. */
  readonly ofBook: string;
  readonly #isForced: boolean;

  /** `samples` are pages, sitemaps and names, and `claims` what the file says, the surest first. */
  constructor(samples: Uint8Array[], claims: (string | undefined)[], forced: string | undefined) {
    this.#isForced = forced !== undefined;
    const legacy = samples.filter((bytes) => !hasByteOrderMark(bytes) && !isUtf8(bytes));
    const [commonest] = [...groupBy(legacy, declaredIn)]
      .filter(([encoding]) => /^windows-/.test(encoding ?? '') || isDoubleByte(encoding ?? ''))
      .sort(([, a], [, b]) => b.length - a.length);
    const expected = [commonest?.[0], ...claims].find(isTelling) ?? WESTERN;
    this.ofBook = forced ?? guessEncoding(legacy.flatMap(runsOf), expected);
  }

  /** For a page or a sitemap. */
  of(bytes: Uint8Array): string {
    if (isAscii(bytes)) return this.ofBook;
    if (isUtf8(bytes)) return UTF8;
    if (this.#isForced) return this.ofBook;
    const declared = declaredIn(bytes);
    if (declared === this.ofBook) return declared;
    if (declared === UTF8 && isMostlyUtf8(bytes)) return UTF8;
    return guessEncoding(runsOf(bytes), isTelling(declared) ? declared : this.ofBook);
  }

  text(bytes: Uint8Array): string {
    const isWide = hasByteOrderMark(bytes) || bytes[1] === 0;
    return isWide ? decodeMarkedText(bytes, this.ofBook) : decode(bytes, this.of(bytes));
  }

  /** A title or a path, which is too short to guess from. */
  name(bytes: Uint8Array): string {
    const own = decode(bytes, this.ofBook);
    if (isAscii(bytes) || !isUtf8(bytes)) return own;
    const wide = decode(bytes, UTF8);
    // Many an East Asian character is by chance a European letter in UTF-8.
    const isChance =
      isDoubleByte(this.ofBook) && !/[\u0800-\ufffd]/.test(wide + own.replace(/[^\ufffd]/g, ''));
    return isChance ? own : wide;
  }
}
