/** Makes the model's targets of what a book's links say, and keeps what they call into being. */

import { fingerprint } from '../../../model/assets.ts';
import type { KeywordIndex, Topic } from '../../../model/book.ts';
import { cached } from '../../../model/collections.ts';
import type { Download, Paragraph } from '../../../model/nodes.ts';
import {
  type KeywordTarget,
  type Location,
  type Target,
  webAddress,
} from '../../../model/targets.ts';
import { tidy } from '../../../model/text.ts';
import { contextHash } from '../../../shared/context-hash.ts';
import { encode } from '../../../text/code-pages.ts';
import { type Address, anchorIdFor, keyOf, parseAddress } from '../addresses.ts';
import { type HelpFile, type Member, PAGE_NAME } from '../help-file.ts';
import type { Attachments } from './attachments.ts';

export class Targets {
  /** The popups whose text a script held, by id. */
  readonly popups = new Map<string, Topic>();
  /** One for each list of related topics, by id. */
  readonly lists = new Map<string, KeywordIndex>();
  /** The other books that keyword links name. */
  readonly linkedBooks = new Set<string>();
  /** Members that are opened as topics, though their names are not those of pages. */
  readonly otherPages = new Set<Member>();
  readonly #file: HelpFile;
  readonly #attachments: Attachments;

  constructor(file: HelpFile, attachments: Attachments) {
    this.#file = file;
    this.#attachments = attachments;
  }

  /** For the contents, the index and the project, where whatever is named opens as a topic. */
  ofPlace(written: string, from = '', book = this.#file): Target {
    const address = parseAddress(written, from);
    if (!address) return outside(written);
    const member = this.#own(address, book);
    if (member && !PAGE_NAME.test(member.path)) this.otherPages.add(member);
    return this.#ofAddress(address, book);
  }

  ofLink(written: string, page: Member): Target | Download {
    const address = parseAddress(written, page.path);
    if (!address) return outside(written);
    if (PAGE_NAME.test(address.path)) return this.#ofAddress(address, this.#file);
    const member = this.#file.find(address);
    const download =
      member &&
      !PAGE_NAME.test(member.path) &&
      !this.otherPages.has(member) &&
      this.#attachments.download(member);
    if (download) return download;
    if (!member && /\.hlp$/i.test(address.path)) return this.inWinHelp(address.path, '');
    return this.#ofAddress(address, this.#file);
  }

  /** For a script's argument, which is an address only if something is there. */
  ofExisting(written: string, page: Member): Target | Download | undefined {
    const address = parseAddress(written, page.path);
    const exists = address
      ? address.file !== undefined || this.#file.find(address)
      : webAddress(written);
    // Scripts name pictures to swap them, not to open them.
    return exists && !/\.(gif|png|css|js)$/i.test(written) ? this.ofLink(written, page) : undefined;
  }

  inWinHelp(file: string, topic: string): Target {
    const name = topic.trim();
    if (name === '') return { kind: 'place', place: 'start', file };
    const address = /^\d+$/.test(name)
      ? { mapNumber: Number(name) }
      : { context: contextHash(encode(name, this.#file.encodings.ofBook)) };
    return { kind: 'topic', file, address };
  }

  /** `label` names the list, where the keywords are no words for a reader. */
  ofKeywords(index: 'A' | 'K', keywords: string[], books: string[], label: string): KeywordTarget {
    for (const book of books)
      if (!this.#file.isNamed(book)) this.linkedBooks.add(book.toLowerCase());
    return { kind: 'keywords', index, keywords, ...(index === 'A' && label && { label }) };
  }

  /** Each item is a title and an address. */
  ofList(label: string, items: string[][], page: Member): KeywordTarget {
    const hits = items.flatMap(([title, address]) =>
      address ? { label: title, target: this.ofPlace(this.#rooted(address, page)) } : [],
    );
    const text = label || hits.map((hit) => hit.label).join(', ');
    const id = `related-${fingerprint(JSON.stringify([text, hits]))}`;
    this.lists.set(id, { id, visible: false, separators: '', keywords: [{ text, hits }] });
    return { kind: 'keywords', index: id, keywords: [text] };
  }

  ofText(text: string): Target {
    const id = `popup:${fingerprint(tidy(text))}`;
    cached(this.popups, id, (): Topic => {
      const children = text
        .split('\n')
        .filter((line) => line.trim())
        .map((value): Paragraph => ({
          type: 'paragraph',
          children: [{ type: 'text', value: value.trim() }],
        }));
      return { id, content: { type: 'root', layout: 'stated', children } };
    });
    return { kind: 'topic', address: { topic: id }, popup: true };
  }

  /** The control's addresses start from the page in some books, and from the root in others. */
  #rooted(written: string, page: Member): string {
    const address = parseAddress(written, page.path);
    if (!address || address.file || !this.#file.find(address)) return written;
    return address.fragment ? `${address.path}#${address.fragment}` : address.path;
  }

  #own({ file, path }: Address, book: HelpFile): Member | undefined {
    const isOwn = file === undefined ? book === this.#file : this.#file.isNamed(file);
    // A book that was renamed still calls itself as it did.
    const mayBeOwn =
      isOwn || (file !== undefined && this.#file.wasNamed(file) && !this.#file.book(file));
    return mayBeOwn ? this.#file.member(path) : undefined;
  }

  #ofAddress(address: Address, book: HelpFile): Target {
    const own = this.#own(address, book);
    const name = address.file ?? book.name;
    const file = own || this.#file.isNamed(name) ? undefined : book.unescape(name);
    if (address.path === '') return { kind: 'place', place: 'start', ...(file && { file }) };
    const location: Location = { topic: own?.key ?? keyOf(book.unescape(address.path)) };
    if (address.fragment) location.anchor = anchorIdFor(book.unescape(address.fragment));
    return { kind: 'topic', address: location, ...(file && { file }) };
  }
}

function outside(written: string): Target {
  const url = webAddress(written);
  return url ? { kind: 'web', url } : { kind: 'inert', reason: 'viewer', detail: written };
}

/** The place in this book that a target is, if it is one. */
export function locationOf(target: Target | Download | undefined): Location | undefined {
  const isOwn = target && 'kind' in target && target.kind === 'topic' && !target.file;
  return isOwn && 'topic' in target.address ? target.address : undefined;
}
