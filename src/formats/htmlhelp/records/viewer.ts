/** The members in which the compiler left the project's settings and tables. Each may be absent. */

import { Cursor } from '../../../binary/cursor.ts';
import { cached } from '../../../model/collections.ts';
import { FormatError, type Reporter } from '../../../model/diagnostics.ts';
import { checkLimit } from '../../../model/limits.ts';
import { dayOf } from '../../../model/origin.ts';
import { latin1 } from '../../../text/code-pages.ts';

/** Gives a member by its name, from the book or from its .chi. */
export type MemberSource = (name: string) => Uint8Array | undefined;

/** Strings are still bytes, since the code page is not known yet. */
export interface Settings {
  title?: Uint8Array;
  /** The name of the file as it was compiled, without its extension. */
  stem?: Uint8Array;
  compiled?: string;
  lcid?: number;
  fontCharset?: number;
  /** Each names files or pages, the likeliest first. */
  contentsFiles: Uint8Array[];
  indexFiles: Uint8Array[];
  startPages: Uint8Array[];
  captions: Uint8Array[];
}

export interface TopicRecord {
  title: Uint8Array | undefined;
  url: Uint8Array | undefined;
}

export interface ContentsNode extends TopicRecord {
  children: ContentsNode[];
}

const SystemCode = {
  contents: 0,
  index: 1,
  start: 2,
  title: 3,
  locale: 4,
  window: 5,
  stem: 6,
  time: 10,
  font: 16,
};
const WindowField = {
  name: 8,
  caption: 0x14,
  contents: 0x60,
  index: 0x64,
  start: 0x68,
  home: 0x6c,
};
const NodeFlag = { hasChildren: 4, isTopic: 8 };
const TOPIC_SIZE = 16;
/** No title or path is longer, and many records may name one string. */
const LONGEST_STRING = 2048;

const filled = (strings: (Uint8Array | undefined)[]): Uint8Array[] =>
  strings.filter((string): string is Uint8Array => !!string?.length);

function stringAt(bytes: Uint8Array, offset: number): Uint8Array | undefined {
  const string = new Cursor(bytes.subarray(offset, offset + LONGEST_STRING)).zeroTerminated();
  return string.length > 0 ? string : undefined;
}

export class ViewerRecords {
  readonly member: MemberSource;
  readonly #report: Reporter;
  readonly #tables = new Map<string, Uint8Array>();

  constructor(member: MemberSource, report: Reporter) {
    this.member = member;
    this.#report = report;
  }

  settings(): Settings {
    const system = new Map<number, Uint8Array>();
    this.#read('/#SYSTEM', (cursor) => {
      for (cursor.skip(4); cursor.remaining >= 4;) {
        system.set(cursor.u16(), cursor.bytes(cursor.u16()));
      }
    });
    const own = (code: number): Uint8Array | undefined =>
      stringAt(system.get(code) ?? new Uint8Array(), 0);
    const windows = this.#windows(own(SystemCode.window));
    const ofWindows = (field: number): (Uint8Array | undefined)[] =>
      windows.map((window) => this.#string(window.seek(field).u32()));
    const number = (code: number): number | undefined => {
      const bytes = system.get(code);
      return bytes && bytes.length >= 4 ? new Cursor(bytes).u32() : undefined;
    };
    const [, , charset] = latin1(own(SystemCode.font) ?? new Uint8Array()).split(',');
    return {
      title: own(SystemCode.title),
      stem: own(SystemCode.stem),
      compiled: dayOf(number(SystemCode.time) ?? 0),
      lcid: number(SystemCode.locale),
      fontCharset: Number(charset) || undefined,
      contentsFiles: filled([...ofWindows(WindowField.contents), own(SystemCode.contents)]),
      indexFiles: filled([...ofWindows(WindowField.index), own(SystemCode.index)]),
      startPages: filled([
        own(SystemCode.start),
        ...ofWindows(WindowField.start),
        ...ofWindows(WindowField.home),
      ]),
      captions: filled(ofWindows(WindowField.caption)),
    };
  }

  /** Nothing where the tables lack it. */
  topic(number: number): TopicRecord {
    const numberAt = (name: string, offset: number): number => {
      const cursor = new Cursor(this.#table(name).subarray(offset));
      return cursor.remaining >= 4 ? cursor.u32() : Infinity;
    };
    const url = numberAt('/#URLTBL', numberAt('/#TOPICS', TOPIC_SIZE * number + 8) + 8);
    return {
      title: this.#string(numberAt('/#TOPICS', TOPIC_SIZE * number + 4)),
      url: stringAt(this.#table('/#URLSTR'), url + 8),
    };
  }

  contextNumbers(): [number: number, url: Uint8Array][] {
    const pairs: [number, Uint8Array][] = [];
    this.#read('/#IVB', (cursor) => {
      for (cursor.skip(4); cursor.remaining >= 8;) {
        const [number, url] = [cursor.u32(), this.#string(cursor.u32())];
        if (url) pairs.push([number, url]);
      }
    });
    return pairs;
  }

  mergedFiles(): Uint8Array[] {
    const names: (Uint8Array | undefined)[] = [];
    this.#read('/#IDXHDR', (cursor) => {
      const count = cursor.seek(0x48).u32();
      for (cursor.seek(0x50); names.length < count;) names.push(this.#string(cursor.u32()));
    });
    return filled(names);
  }

  binaryContents(): ContentsNode[] {
    const top: ContentsNode[] = [];
    const seen = new Set<number>();
    const walk = (cursor: Cursor, first: number, siblings: ContentsNode[], depth: number): void => {
      checkLimit('nesting', depth);
      for (let at = first; at !== 0; at = cursor.seek(at + 0x10).u32()) {
        if (seen.has(at)) throw new FormatError('its entries form a ring', { offset: at });
        seen.add(at);
        const [flags, value] = [cursor.seek(at + 4).u32(), cursor.u32()];
        const record =
          flags & NodeFlag.isTopic
            ? this.topic(value)
            : { title: this.#string(value), url: undefined };
        const children: ContentsNode[] = [];
        siblings.push({ ...record, children });
        if (flags & NodeFlag.hasChildren) {
          walk(cursor, cursor.seek(at + 0x14).u32(), children, depth + 1);
        }
      }
    };
    this.#read('/#TOCIDX', (cursor) => {
      const first = cursor.u32();
      if (first < cursor.data.length) walk(cursor, first, top, 0);
    });
    return top;
  }

  /** The default window comes first. */
  #windows(defaultName: Uint8Array | undefined): Cursor[] {
    const windows: Cursor[] = [];
    this.#read('/#WINDOWS', (cursor) => {
      const [count, size] = [cursor.u32(), cursor.u32()];
      if (size < WindowField.home + 4) return;
      while (windows.length < count) windows.push(cursor.slice(size));
    });
    const isDefault = (window: Cursor): boolean => {
      const name = this.#string(window.seek(WindowField.name).u32());
      return !!name && !!defaultName && latin1(name) === latin1(defaultName);
    };
    return windows.sort((a, b) => +isDefault(b) - +isDefault(a));
  }

  #read(name: string, read: (cursor: Cursor) => void): void {
    const bytes = this.member(name);
    if (bytes) this.#report.attempt(name.slice(1), () => read(new Cursor(bytes)));
  }

  #table(name: string): Uint8Array {
    return cached(this.#tables, name, () => this.member(name) ?? new Uint8Array());
  }

  #string(offset: number): Uint8Array | undefined {
    return stringAt(this.#table('/#STRINGS'), offset);
  }
}
