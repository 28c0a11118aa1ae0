/** The file system inside a .chm or .chi file. */

import { FormatError, type Reporter } from '../../../model/diagnostics.ts';
import { checkLimit } from '../../../model/limits.ts';
import { latin1 } from '../../../text/code-pages.ts';
import { CompressedSection } from './compressed.ts';
import { type Entry, readDirectory } from './directory.ts';

export type { Entry } from './directory.ts';

const STORAGE = '::dataspace/storage/mscompressed/';
/** Members share no bytes in a sound file, but a damaged length may cover some neighbours. */
const MOST_OVERLAP = 4;

export interface Extract {
  /** Without the stretches that are lost. */
  bytes: Uint8Array;
  /** How many of them come before the first loss. */
  soundLength: number;
}

export class Container {
  readonly lcid: number;
  /** The author's files, in the order of their bytes. */
  readonly files: Entry[];
  readonly #stored: Uint8Array;
  readonly #report: Reporter;
  /** The members of the viewer and of the container, by their names in lower case. */
  readonly #internals = new Map<string, Entry>();
  #section?: CompressedSection;

  constructor(bytes: Uint8Array, report: Reporter) {
    const { lcid, base, entries } = readDirectory(bytes, report);
    this.lcid = lcid;
    this.#stored = bytes.subarray(base);
    this.#report = report;
    const files: Entry[] = [];
    for (const entry of entries) {
      const name = latin1(entry.name);
      if (/^(::|\/[#$][A-Za-z]+(\/|$))/.test(name)) this.#internals.set(name.toLowerCase(), entry);
      else if (!name.endsWith('/')) files.push(entry);
    }
    this.files = files.sort((a, b) => +a.isCompressed - +b.isCompressed || a.offset - b.offset);
    this.#checkOverlap();
  }

  extract(entry: Entry): Extract {
    const { isCompressed, offset, length } = entry;
    checkLimit('unpacked size', length);
    if (!isCompressed) {
      const bytes = this.#stored.subarray(offset, offset + length);
      return { bytes, soundLength: bytes.length };
    }
    const pieces: Uint8Array[] = [];
    let soundLength = 0;
    for (const [start, piece] of this.#compressed().read(offset, length)) {
      if (start === offset + soundLength) soundLength += piece.length;
      pieces.push(piece);
    }
    return { bytes: Buffer.concat(pieces), soundLength };
  }

  /** Throws unless all of it is there. */
  read(entry: Entry): Uint8Array {
    const { bytes, soundLength } = this.extract(entry);
    if (soundLength < entry.length) throw new FormatError('its bytes are damaged or cut off');
    return bytes;
  }

  /** One of the viewer's members, such as `/#SYSTEM`, as far as it is sound. */
  internal(name: string): Uint8Array | undefined {
    const entry = this.#internals.get(name.toLowerCase());
    const found = entry && this.#report.attempt(name, () => this.extract(entry));
    if (!entry || !found) return undefined;
    if (found.soundLength < entry.length) {
      this.#report.warn('damaged', `${name.slice(1)} is damaged or cut off`);
    }
    return found.soundLength > 0 ? found.bytes.subarray(0, found.soundLength) : undefined;
  }

  #compressed(): CompressedSection {
    const part = (pattern: RegExp): Uint8Array | undefined => {
      const [, entry] =
        [...this.#internals].find(([name]) => name.startsWith(STORAGE) && pattern.test(name)) ?? [];
      const bytes = entry && this.#stored.subarray(entry.offset, entry.offset + entry.length);
      return bytes?.length ? bytes : undefined;
    };
    return (this.#section ??= new CompressedSection(
      {
        content: part(/\/content$/) ?? new Uint8Array(),
        control: part(/\/controldata$/),
        resetTable: part(/\/resettable$/),
      },
      this.#report,
    ));
  }

  /** Many names for the same bytes would make a small file into a huge book. */
  #checkOverlap(): void {
    let [total, covered, end] = [0, 0, 0];
    this.files.forEach(({ isCompressed, offset, length }, at) => {
      if (isCompressed !== this.files[at - 1]?.isCompressed) end = 0;
      total += length;
      covered += Math.max(offset + length - Math.max(offset, end), 0);
      end = Math.max(end, offset + length);
    });
    if (total > MOST_OVERLAP * covered) {
      throw new FormatError('lists the same bytes under many names', { code: 'limit-exceeded' });
    }
  }
}
