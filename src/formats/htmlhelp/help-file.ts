/** One .chm with its .chi, opened: its members by name, and the books beside it. */

import { isUtf8 } from 'node:buffer';
import { cached } from '../../model/collections.ts';
import { FormatError, Reporter } from '../../model/diagnostics.ts';
import { checkLimit } from '../../model/limits.ts';
import type { ReadContext, SourceFile } from '../../model/reader.ts';
import {
  decode,
  encode,
  encodingOfCharset,
  encodingOfCodePage,
  isDoubleByte,
  latin1,
  WESTERN,
} from '../../text/code-pages.ts';
import { thin } from '../../text/guess/guess-encoding.ts';
import { encodingOfLanguage, languageOfLcid } from '../../text/windows-locales.ts';
import { type Address, keyOf, parseAddress, unescaped } from './addresses.ts';
import { Container, type Entry } from './container/index.ts';
import { Encodings } from './encodings.ts';
import { codePageOf, KEYWORD_TREE } from './records/keyword-tree.ts';
import { readSitemap, type SitemapItem, withEntitiesAsBytes } from './records/sitemap.ts';
import { type Settings, ViewerRecords } from './records/viewer.ts';

export interface Member {
  owner: HelpFile;
  /** Without a leading slash. */
  path: string;
  key: string;
  entry: Entry;
}

export const PAGE_NAME = /\.([xsd]?html?|aspx?|php)$/i;
const SITEMAP_NAME = /\.hh[ck]$/i;
const SAMPLE_PAGES = 24;
const SAMPLE_BYTES = 32_768;

export class HelpFile {
  readonly name: string;
  readonly container: Container;
  readonly records: ViewerRecords;
  readonly settings: Settings;
  readonly report: Reporter;
  readonly #context: ReadContext;
  /** By file name in lower case. All books that one book reaches share it. */
  readonly #shelf: Map<string, HelpFile | undefined>;
  #encodings?: Encodings;
  #members?: Map<string, Member>;

  constructor(
    file: SourceFile,
    context: ReadContext,
    shelf = new Map<string, HelpFile | undefined>(),
  ) {
    this.name = file.name;
    this.report = context.report;
    this.#context = context;
    this.#shelf = shelf.set(file.name.toLowerCase(), this).set(keyOf(`${file.stem}.chm`), this);
    this.container = new Container(file.bytes, this.report);
    const apart = context.sideFile(`${file.stem}.chi`);
    const index =
      apart && this.report.attempt(apart.name, () => new Container(apart.bytes, this.report));
    this.records = new ViewerRecords(
      (name) => this.container.internal(name) ?? index?.internal(name),
      this.report,
    );
    this.settings = this.records.settings();
  }

  get encodings(): Encodings {
    return (this.#encodings ??= this.#chooseEncodings());
  }

  /** By key, in the order of their bytes. */
  get members(): Map<string, Member> {
    return (this.#members ??= new Map(
      this.container.files.map((entry) => {
        const name = decode(entry.name, isUtf8(entry.name) ? 'utf-8' : this.encodings.ofBook);
        const path = name.replaceAll('\\', '/').replace(/^\/+/, '');
        const key = keyOf(path);
        return [key, { owner: this, path, key, entry }];
      }),
    ));
  }

  isNamed(file: string): boolean {
    return this.#shelf.get(keyOf(this.unescape(file))) === this;
  }

  /** Whether it was compiled under that name. */
  wasNamed(file: string): boolean {
    const { stem } = this.settings;
    return !!stem && keyOf(`${this.encodings.name(stem)}.chm`) === keyOf(file);
  }

  /** The book of that name beside this one. Its faults are told when it is read itself. */
  book(file: string | undefined): HelpFile | undefined {
    if (file === undefined) return this;
    const name = this.unescape(file);
    return cached(this.#shelf, keyOf(name), () => {
      const found = this.#context.sideFile(name);
      const report = new Reporter(name);
      const context = { ...this.#context, report };
      return found && report.attempt(name, () => new HelpFile(found, context, this.#shelf));
    });
  }

  unescape(text: string): string {
    return unescaped(text, (bytes) => this.encodings.name(bytes));
  }

  member(path: string): Member | undefined {
    const found = this.members.get(keyOf(path)) ?? this.members.get(keyOf(this.unescape(path)));
    if (found || !/[^ -~]/.test(path)) return found;
    // A compiler on a Western machine took the bytes of the name for its own.
    return this.members.get(keyOf(decode(encode(path, this.encodings.ofBook), WESTERN)));
  }

  /** In whichever book the address names. */
  find({ file, path }: Address): Member | undefined {
    return this.book(file)?.member(path);
  }

  /** `from` is the path of the member that has the address. */
  at(written: string, from = ''): Member | undefined {
    const address = parseAddress(written, from);
    return address && this.find(address);
  }

  /** What is left of a member that is text. Says so where that is not all. */
  bytesOfText({ entry, path }: Member): Uint8Array | undefined {
    return this.report.attempt(path, () => {
      checkLimit('page size', entry.length);
      const { bytes } = this.container.extract(entry);
      if (bytes.length === entry.length) return bytes;
      if (bytes.length === 0) throw new FormatError('its bytes are damaged or cut off');
      this.report.warn('damaged', `${path}: a part is damaged or cut off`);
      return bytes;
    });
  }

  textOf(member: Member): string | undefined {
    const bytes = this.bytesOfText(member);
    return bytes && this.encodings.text(bytes);
  }

  sitemapOf(member: Member): SitemapItem[] {
    const bytes = this.bytesOfText(member);
    return bytes ? readSitemap(bytes, (text) => this.encodings.of(text)) : [];
  }

  #chooseEncodings(): Encodings {
    const { container, settings, records } = this;
    const named = (pattern: RegExp): Entry[] =>
      container.files.filter(({ name }) => pattern.test(latin1(name)));
    const startOf = (entry: Entry): Uint8Array => {
      const { bytes } = container.extract({
        ...entry,
        length: Math.min(entry.length, SAMPLE_BYTES),
      });
      // A character that is cut in two would spoil UTF-8.
      return bytes.subarray(0, bytes.lastIndexOf(0x3e) + 1);
    };
    const samples = [
      ...thin(named(PAGE_NAME), SAMPLE_PAGES).map(startOf),
      ...thin(named(SITEMAP_NAME), 2).map(startOf).map(withEntitiesAsBytes),
      ...(settings.title ? [settings.title] : []),
    ];
    const tree = records.member(KEYWORD_TREE);
    const ofTree = encodingOfCodePage(tree ? codePageOf(tree) : 0);
    const claims = [
      isDoubleByte(ofTree) || /-(125[0-8]|874)$/.test(ofTree) ? ofTree : undefined,
      encodingOfCharset(settings.fontCharset ?? 0),
      languageOfLcid(settings.lcid ?? 0)?.encoding,
      encodingOfLanguage(this.#context.language ?? ''),
    ];
    return new Encodings(samples, claims, this.#context.encoding);
  }
}
