/** What a book and its topics are besides their text. docs/markdown.md explains each key. */

import { ownTitleOf } from '../../link/editions.ts';
import { resolverOf, slugAt } from '../../link/outline.ts';
import type { Edition, LinkedSite, TopicPage } from '../../link/types.ts';
import { linkFrom } from '../../link/urls.ts';
import type { Button, KeywordIndex } from '../../model/book.ts';
import { groupBy } from '../../model/collections.ts';
import { isAskedFor, keyOfIndex, USUAL_SEPARATORS } from '../../model/markdown-form.ts';
import type { Target } from '../../model/targets.ts';
import { findersIn, placeOf } from './finders.ts';
import { type Addresses, assetPath, mannerOf, markdownPath, readableUrl } from './paths.ts';
import { printable } from './yaml.ts';

const unlessEmpty = <Item>(list: Item[] | undefined): Item[] | undefined =>
  list?.length ? list : undefined;

export class EditionFields {
  readonly findersOf: (topic: string) => object;
  readonly #site: LinkedSite;
  readonly #edition: Edition;
  readonly #to: Addresses;
  readonly #glossary: Set<TopicPage>;
  readonly #redirects: Map<string, [from: string, to: string][]>;

  constructor(site: LinkedSite, edition: Edition, to: Addresses) {
    this.findersOf = findersIn(edition);
    this.#site = site;
    this.#edition = edition;
    this.#to = to;
    this.#glossary = new Set(edition.glossary);
    this.#redirects = groupBy(edition.redirects, ([, path]) => path);
  }

  ofTopic(page: TopicPage): object {
    const { topic, kind, title, path, counterparts } = page;
    const ownTitle = page.hasLeftTitle ? undefined : ownTitleOf(topic);
    const isShown = this.#glossary.has(page);
    return {
      untitled: page.isNamed ? undefined : true,
      other_title: ownTitle && ownTitle !== title ? printable(ownTitle) : undefined,
      lang: topic.language,
      kind: kind === 'topic' ? undefined : kind,
      glossary: isShown === (kind === 'popup') ? undefined : isShown,
      opens: /^(forwarder|launcher)$/.test(kind) ? this.#linkTo(topic.onOpen, page) : undefined,
      ...this.findersOf(topic.id),
      translations: unlessEmpty([...counterparts.values()].map((other) => this.#file(other.path))),
      aliases: this.#aliasesOf(path),
      buttons: this.#buttons(topic.buttons, page),
    };
  }

  ofBook(): object {
    const edition = this.#edition;
    const { book, start, startPath, translations } = edition;
    const shared = resolverOf(this.#site).withShared(edition, book.sharesIndexWith).slice(1);
    const filesOf = (others: Edition[]): string[] | undefined =>
      unlessEmpty(others.map((other) => this.#file(other.startPath)));
    const indexes = (book.indexes ?? []).filter(isAskedFor).flatMap((index) => this.#index(index));
    return {
      start: start && this.#file(start.path),
      encoding: Object.keys(book.contexts ?? {}).length > 0 ? book.encoding : undefined,
      icon: book.icon && readableUrl(startPath, assetPath(edition, book.icon)),
      translations: filesOf(translations),
      shares_index_with: filesOf(shared),
      indexes: indexes.length > 0 ? new Map(indexes) : undefined,
      aliases: this.#aliasesOf(startPath),
      buttons: this.#buttons(book.buttons),
    };
  }

  #file(path: string): string {
    return readableUrl(this.#edition.startPath, markdownPath(path));
  }

  #aliasesOf(path: string): string[] | undefined {
    return this.#redirects.get(path)?.map(([from]) => slugAt(from));
  }

  /** An address and its manner, as in a Markdown link; a manner alone; or `!` and a program. */
  #linkTo(target: Target | undefined, page?: TopicPage): string | undefined {
    if (target?.kind === 'inert' && target.reason === 'program') {
      return `!${printable(target.detail)}`;
    }
    if (target?.kind === 'place' && /^(previous|next|print)$/.test(target.place)) {
      return target.place;
    }
    const { startPath } = this.#edition;
    const link =
      target && linkFrom(startPath, resolverOf(this.#site).resolve(target, this.#edition, page));
    if (link?.kind !== 'link') return undefined;
    const manner = mannerOf(link.href, link.popup, link.action);
    return this.#to.url(link.href) + (manner ? ` "${manner}"` : '');
  }

  #buttons(buttons: Button[] | undefined, page?: TopicPage): object[] | undefined {
    return buttons
      ?.filter(({ label }) => label.trim())
      .map(({ label, standard, target }) => ({
        label: printable(label),
        standard,
        link: this.#linkTo(target, page),
      }));
  }

  /** Only what is unusual of an index, and the entries that belong to no topic. */
  #index({ id, title, visible, separators, keywords }: KeywordIndex): [string, object][] {
    const more = keywords.flatMap(({ text, hits }) =>
      hits
        .filter((hit) => !placeOf(this.#edition, hit))
        .map(({ target, label }) => ({
          keyword: printable(text),
          label: label ? printable(label) : undefined,
          link: this.#linkTo(target),
        })),
    );
    const fields = {
      title: title && printable(title),
      visible: visible === (id === 'K') ? undefined : visible,
      separators: separators === USUAL_SEPARATORS ? undefined : separators,
      headings: unlessEmpty(
        [...new Set(keywords.flatMap(({ parent }) => parent ?? []))].map(printable),
      ),
      more: unlessEmpty(more),
    };
    return Object.values(fields).some((value) => value !== undefined)
      ? [[keyOfIndex(id), fields]]
      : [];
  }
}
