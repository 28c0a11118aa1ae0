import { readFileSync } from 'node:fs';
import type { Element, ElementContent, Properties, Root } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { Edition, LinkedSite, TopicPage } from '../../link/types.ts';
import { bookFilePath } from '../../link/urls.ts';
import { required } from '../../model/collections.ts';
import type { DeepLinkTable } from '../../shared/tables.ts';
import { deepLinkTable } from '../../site/deep-links.ts';
import type { SiteOptions } from '../../site/options.ts';
import { type Strings, stringsFor } from '../../site/strings.ts';
import type { OutputFile } from '../../site/types.ts';
import { classes, element, text } from '../../transform/hast/element.ts';
import { colophonOf } from '../colophon.ts';
import { contentsList, entryFor, indexPages, keywordPages, type ListedPage } from '../lists.ts';
import { noticeOf } from '../notice.ts';
import { surround } from './document.ts';
import { dataUrl, EmbeddedFiles } from './embedded-files.ts';
import { idOf, Inliner } from './inliner.ts';
import { type Layout, layOut, type Place } from './layout.ts';

/** With more topics than this, a browser lays out only those in sight. */
const LONG_BOOK = 400;

/** Lines are kept as bytes: a whole book may be longer than a string can be. */
const lineOf = (html: string): Buffer => Buffer.from(`${html}\n`);

const titleOf = (words: string, properties: Properties = {}): Element =>
  element('h1', properties, [text(words)]);

function placeProperties({ id, depth, startsSheet, number }: Place): Properties {
  return { id, dataDepth: Math.min(depth, 2), dataNumber: number, dataNewSheet: startsSheet };
}

/** Gathers the topics of one edition, in any order, into one HTML file. */
export class BookFile {
  readonly #edition: Edition;
  readonly #options: SiteOptions;
  readonly #strings: Strings;
  readonly #files: EmbeddedFiles;
  readonly #inliner: Inliner;
  readonly #layout: Layout;
  readonly #places: Map<string, Place>;
  readonly #articles = new Map<TopicPage, Buffer>();

  constructor(site: LinkedSite, edition: Edition, options: SiteOptions) {
    this.#edition = edition;
    this.#options = options;
    this.#strings = stringsFor(edition.language, options.templates);
    this.#files = new EmbeddedFiles(edition.book.assets);
    this.#inliner = new Inliner(site, edition, this.#files);
    this.#layout = layOut(edition, this.#strings);
    this.#places = new Map(this.#layout.places.map((place) => [place.id, place]));
  }

  /** The tree is neither changed nor kept. */
  add(page: TopicPage, tree: Root): void {
    const place = required(this.#places, idOf(page.path));
    const properties = {
      ...placeProperties(place),
      className: tree.data?.className,
      lang: page.topic.language,
    };
    const nodes = [...tree.children, ...noticeOf(page, this.#strings)];
    const content = this.#inliner.inline(nodes, page.path, place.depth);
    this.#articles.set(page, lineOf(toHtml(element('article', properties, content))));
  }

  /** Call it once every page is added. `styles` are the rules for the classes that they use. */
  finish(styles: string): OutputFile {
    const edition = this.#edition;
    const indexes = indexPages(edition, this.#strings);
    const { stylesheet, logo, downloads } = this.#options;
    const logoUrl = logo && dataUrl(logo, readFileSync(logo));
    const line = (node: Element): Buffer => lineOf(toHtml(node));
    const body = [
      line(this.#cover(logoUrl)),
      line(this.#contents(indexes)),
      lineOf(this.#articles.size > LONG_BOOK ? '<main class="long-book">' : '<main>'),
      ...this.#layout.places.map((place) =>
        place.page ? required(this.#articles, place.page) : line(this.#heading(place)),
      ),
      ...indexes.map((page) => line(this.#listed(page, 'keywords'))),
      ...keywordPages(edition, this.#strings).map((page) => line(this.#listed(page, 'related'))),
      ...this.#files.links().map((link) => line(element('p', classes('shared-file'), [link]))),
      lineOf('</main>'),
      line(this.#wayToContents()),
    ];
    const { icon } = edition.book;
    const custom = stylesheet === undefined ? '' : readFileSync(stylesheet, 'utf8');
    const [before, after] = surround(edition, {
      strings: this.#strings,
      styles: [styles, this.#files.styles(), custom],
      deepLinks: this.#deepLinks(),
      iconUrl: logoUrl ?? (icon && this.#files.urlOf(icon)),
      repeatsSite: downloads,
    });
    const content = Buffer.concat([lineOf(before), ...body, lineOf(after)]);
    return { path: bookFilePath(edition), content };
  }

  #deepLinks(): DeepLinkTable {
    const { places, ...table } = deepLinkTable(this.#edition);
    return { ...table, places: places.map(([url, title]) => [this.#inliner.rewrite(url), title]) };
  }

  #cover(logoUrl: string | undefined): Element {
    const { book, startPath } = this.#edition;
    const { preview } = book;
    const picture = preview && element('img', { src: this.#files.urlOf(preview.asset), alt: '' });
    return element('header', { id: idOf(startPath), ...classes('book-cover') }, [
      ...(logoUrl ? [element('img', { ...classes('logo'), src: logoUrl, alt: '' })] : []),
      ...(picture ? [picture] : []),
      titleOf(book.title),
      ...colophonOf(this.#edition),
    ]);
  }

  #contents(indexes: ListedPage[]): Element {
    const path = this.#edition.contentsPath;
    const entries = [...this.#layout.contents, ...indexes.map(entryFor)];
    const { contents } = this.#strings;
    return element('nav', { id: idOf(path), ...classes('book-contents'), ariaLabel: contents }, [
      titleOf(contents),
      ...this.#numbered(contentsList(this.#edition, entries, this.#strings), path),
    ]);
  }

  #wayToContents(): Element {
    const href = `#${idOf(this.#edition.contentsPath)}`;
    return element('a', { href, ...classes('to-contents') }, [text(this.#strings.contents)]);
  }

  #heading(place: Place): Element {
    const title = titleOf(place.label, { ariaLevel: Math.min(place.depth + 1, 9) });
    return element('div', { ...placeProperties(place), ...classes('part') }, [title]);
  }

  #listed({ path, title, content }: ListedPage, className: string): Element {
    return element('section', { id: idOf(path), ...classes('listing', className) }, [
      titleOf(title),
      ...this.#numbered(content, path),
    ]);
  }

  /** A list whose links carry the numbers of their pages, for print. */
  #numbered(list: ElementContent[], path: string): ElementContent[] {
    const number = (node: ElementContent): void => {
      if (node.type !== 'element') return;
      const id = /^#([^:]+)/.exec(String(node.properties.href))?.[1];
      if (id) node.properties.dataNumber = this.#places.get(id)?.number;
      node.children.forEach(number);
    };
    const content = this.#inliner.inline(list, path);
    content.forEach(number);
    return content;
  }
}
