/** The author's contents: from a sitemap or its binary form, with those of merged books grafted in. */

import type { ContentsEntry } from '../../../model/book.ts';
import { cached } from '../../../model/collections.ts';
import { limits } from '../../../model/limits.ts';
import { tidy } from '../../../model/text.ts';
import { parseAddress } from '../addresses.ts';
import type { HelpFile, Member } from '../help-file.ts';
import { paramOf, type SitemapItem } from '../records/sitemap.ts';
import type { ContentsNode } from '../records/viewer.ts';
import { locationOf, type Targets } from './targets.ts';

/** The sitemap that the project names, if that was packed. */
export function namedSitemap(file: HelpFile, names: Uint8Array[]): Member | undefined {
  return names.map((name) => file.at(file.encodings.name(name))).find(Boolean);
}

/** The largest of the members whose names fit. */
export function anySitemap(file: HelpFile, name: RegExp): Member | undefined {
  return [...file.members.values()]
    .filter(({ path }) => name.test(path))
    .sort((a, b) => b.entry.length - a.entry.length)[0];
}

/** Addresses in a sitemap start from the book's root, or else from the sitemap's own folder. */
export function folderFor(written: string, sitemap: Member): string {
  const address = parseAddress(written, '');
  return address && !address.file && !sitemap.owner.member(address.path) ? sitemap.path : '';
}

class ContentsReader {
  readonly #file: HelpFile;
  readonly #targets: Targets;
  /** Each is grafted once, so that books which merge each other come to an end. */
  readonly #grafted = new Set<Member>();

  constructor(file: HelpFile, targets: Targets) {
    this.#file = file;
    this.#targets = targets;
  }

  ofSitemap(sitemap: Member | undefined, depth = 0): ContentsEntry[] {
    if (!sitemap || this.#grafted.has(sitemap)) return [];
    this.#grafted.add(sitemap);
    return this.#ofItems(sitemap.owner.sitemapOf(sitemap), sitemap, depth);
  }

  ofNodes(nodes: ContentsNode[]): ContentsEntry[] {
    const { encodings } = this.#file;
    return nodes.map(({ title, url, children }) => ({
      label: title ? tidy(encodings.name(title)) : '',
      ...(url && { target: this.#targets.ofPlace(encodings.name(url)) }),
      children: this.ofNodes(children),
    }));
  }

  #ofItems(items: SitemapItem[], sitemap: Member, depth: number): ContentsEntry[] {
    if (depth > limits.nesting) return [];
    return items.flatMap((item): ContentsEntry[] => {
      const [label, merge] = [tidy(paramOf(item, 'name') ?? ''), paramOf(item, 'merge')];
      const written = paramOf(item, 'local') ?? paramOf(item, 'url');
      const merged = merge ? this.#merged(merge, sitemap, depth + 1) : [];
      const children = [...merged, ...this.#ofItems(item.children, sitemap, depth + 1)];
      // A merge's name, if it has one, is most often its address again.
      if (!written && (!label || (merge && /::|\.(chm|hhc)$/i.test(label)))) return children;
      const target =
        written && this.#targets.ofPlace(written, folderFor(written, sitemap), sitemap.owner);
      return [{ label: label || (written ?? ''), ...(target && { target }), children }];
    });
  }

  #merged(written: string, from: Member, depth: number): ContentsEntry[] {
    const address = parseAddress(written, '');
    const book = address && from.owner.book(address.file);
    if (book) {
      const sitemap = book.member(address.path) ?? namedSitemap(book, book.settings.contentsFiles);
      return this.ofSitemap(sitemap, depth);
    }
    this.#file.report.warn(
      'missing-part',
      `its contents take in those of ${address?.file ?? written}, which is not there`,
    );
    return [];
  }
}

export function contentsOf(file: HelpFile, targets: Targets): ContentsEntry[] {
  const reader = new ContentsReader(file, targets);
  const sources = [
    () => reader.ofSitemap(namedSitemap(file, file.settings.contentsFiles)),
    () => reader.ofNodes(file.records.binaryContents()),
    () => reader.ofSitemap(anySitemap(file, /\.hhc$/i)),
  ];
  for (const source of sources) {
    const entries = source();
    if (entries.length > 0) return entries;
  }
  return [];
}

/** Where a page stands in the contents. */
export interface Standing {
  label?: string;
  /** The ids of the pages before, after and above it. */
  neighbours: Set<string>;
  /** The ids and labels of the entries above it. */
  ancestors: Set<string>;
}

/** By the page's id, in the order of the contents. */
export function standingsIn(contents: ContentsEntry[]): Map<string, Standing> {
  const standings = new Map<string, Standing>();
  let last: string | undefined;
  function visit(entries: ContentsEntry[], above: string[]): void {
    let sibling: string | undefined;
    for (const { label, target, children } of entries) {
      const { topic, anchor } = locationOf(target) ?? {};
      if (topic !== undefined) {
        const isFirst = !standings.has(topic);
        const standing = cached(standings, topic, (): Standing => ({
          neighbours: new Set(),
          ancestors: new Set(above),
        }));
        if (isFirst || anchor === undefined) standing.label ??= label;
        for (const other of [last, sibling, above.at(-1)]) {
          if (other === undefined) continue;
          standing.neighbours.add(other);
          standings.get(other)?.neighbours.add(topic);
        }
        last = sibling = topic;
      }
      visit(children, [...above, label, ...(topic === undefined ? [] : [topic])]);
    }
  }
  visit(contents, []);
  return standings;
}
