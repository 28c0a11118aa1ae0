import type { Destination, IndexEntry, IndexHit } from '../../link/types.ts';
import { cached, groupBy } from '../../model/collections.ts';
import { initialsIn } from './initials.ts';
import { escape, labelHtml, linkAttributes, tagsFor } from './markup.ts';
import type { Strings } from '../strings.ts';

interface IndexSection {
  id: string;
  initial: string;
  entries: string;
}

/** Writes keywords and the topics that they find, for the pages in the folder of `from`. */
export class KeywordWriter {
  readonly #from: string;
  readonly #strings: Strings;
  /** An index links to each topic many times. */
  readonly #tagsByPath = new Map<string, [string, string]>();

  constructor(from: string, strings: Strings) {
    this.#from = from;
    this.#strings = strings;
  }

  /** An index in one section for each initial letter. */
  sections(entries: IndexEntry[], language: string): IndexSection[] {
    const initialOf = initialsIn(language);
    return [...groupBy(entries, ({ label }) => initialOf(label))].map(([initial, group]) => ({
      id: `u${initial.codePointAt(0)?.toString(16)}`,
      initial,
      entries: this.#entries(group),
    }));
  }

  hits(hits: IndexHit[]): string {
    const items = hits.map((hit) => `<li>${this.#hit(hit, hit.title)}</li>`);
    return `<ul class="hits">${items.join('')}</ul>`;
  }

  #entries(entries: IndexEntry[]): string {
    if (entries.length === 0) return '';
    const items = entries.map(({ label, hits, children }) => {
      const only = hits.length === 1 ? hits[0] : undefined;
      const own = only ? this.#hit(only, label || only.title) : labelHtml(label, {});
      return `<li>${own}${hits.length > 1 ? this.hits(hits) : ''}${this.#entries(children)}</li>`;
    });
    return `<ul>${items.join('')}</ul>`;
  }

  #hit({ destination, bookTitle }: IndexHit, label: string): string {
    const [open, close] = this.#tags(destination);
    return open + escape(label) + close + (bookTitle ? ` <small>${escape(bookTitle)}</small>` : '');
  }

  #tags(to: Destination): [string, string] {
    const make = (): [string, string] => tagsFor(linkAttributes(this.#from, to, this.#strings));
    const isPlain = to.kind === 'page' && !to.anchor && !to.popup && !to.action;
    return isPlain ? cached(this.#tagsByPath, to.path, make) : make();
  }
}
