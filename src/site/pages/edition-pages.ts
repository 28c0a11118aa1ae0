import { ownTitleOf } from '../../link/editions.ts';
import type { Edition, IndexPage, ListPage, NavEntry, TopicPage } from '../../link/types.ts';
import { relativeUrl } from '../../link/urls.ts';
import type { Article, OutputFile, Page } from '../types.ts';
import { bookDetails, placesOf } from './book-details.ts';
import type { ContentsTree } from './contents-tree.ts';
import { frameOf, type PageContext } from './frame.ts';
import { KeywordWriter } from './keyword-index.ts';
import { NO_TRANSLATION, versionsOf } from './languages.ts';
import type { LayoutName } from './layouts.ts';
import { redirectPages } from './redirect-pages.ts';
import type { Strings } from '../strings.ts';
import { toolbarsOf } from './toolbar.ts';

interface PageParts {
  heading: string;
  description?: string;
  trail?: NavEntry[];
  counterpartIn(other: Edition): string | undefined;
  /** What the page's own layout needs. */
  variables: object;
}

const LINKS_OF_A_MENU = 3;

function leadsOn({ html }: Article): boolean {
  return (html.match(/<a [^>]*href=/g)?.length ?? 0) >= LINKS_OF_A_MENU;
}

/** The pages and files in one edition's folder. */
export class EditionPages {
  readonly #context: PageContext;
  readonly #edition: Edition;
  readonly #strings: Strings;
  readonly #tree: ContentsTree;
  readonly #keywords: KeywordWriter;
  readonly #toolbars: Map<TopicPage, string[]>;
  /** The variables that are the same on every page. */
  readonly #shared: object;

  /** Resolves the book's buttons, which may add to the list pages of any edition. */
  constructor(context: PageContext, edition: Edition) {
    const { site } = context;
    const from = edition.startPath;
    this.#context = context;
    this.#edition = edition;
    this.#strings = context.stringsFor(edition.language);
    this.#tree = context.treeOf(edition);
    this.#keywords = new KeywordWriter(from, this.#strings);
    const toolbarOf = toolbarsOf(site, edition, this.#strings);
    this.#toolbars = new Map([...edition.pages.values()].map((page) => [page, toolbarOf(page)]));
    this.#shared = {
      book: bookDetails(edition, from),
      places: placesOf(edition, from, this.#strings),
      home: site.works.length > 1 && relativeUrl(from, context.homeOf(edition.language)),
    };
  }

  pages(): Page[] {
    const { start, startPath, contentsPath, pages, indexes, lists } = this.#edition;
    return [
      start ? this.#topicPage(start, startPath) : this.#contentsPage(startPath),
      this.#contentsPage(contentsPath),
      ...[...pages.values()].map((page) => this.#topicPage(page, page.path)),
      ...indexes.map((index, position) => this.#indexPage(index, position)),
      ...[...lists.values()].map((list) => this.#listPage(list)),
      ...redirectPages(this.#edition, this.#context.options.siteUrl),
    ];
  }

  files(): OutputFile[] {
    const { folder } = this.#edition;
    return [
      { path: `${folder}/contents.js`, content: this.#tree.script() },
      { path: `${folder}/book.css`, content: this.#context.site.stylesheetOf(this.#edition) },
    ];
  }

  #topicPage(page: TopicPage, path: string): Page {
    const neighbour = (other: TopicPage | undefined): object | undefined =>
      other && { title: other.title, href: relativeUrl(path, other.path) };
    return this.#page('topic', path, () => {
      const article = this.#context.site.articleOf(page);
      // The original viewer showed the contents first, so many start topics lead nowhere.
      const needsChapters = path === this.#edition.startPath && !leadsOn(article);
      return {
        heading: page.title,
        description: article.description,
        trail: page.trail,
        counterpartIn: (other) => page.counterparts.get(other)?.path,
        variables: {
          article,
          titled: ownTitleOf(page.topic) !== undefined,
          ancestors: this.#tree.ancestors(page.trail),
          chapters: needsChapters ? this.#tree.chapters(path) : [],
          buttons: this.#toolbars.get(page),
          previous: neighbour(page.previous),
          next: neighbour(page.next),
        },
      };
    });
  }

  #contentsPage(path: string): Page {
    return this.#page('contents', path, () => ({
      heading: this.#strings.contents,
      counterpartIn: (other) => other.contentsPath,
      variables: { contents: this.#tree.whole() },
    }));
  }

  #indexPage(index: IndexPage, position: number): Page {
    return this.#page('index', index.path, () => ({
      heading: (position > 0 && index.title) || this.#strings.index,
      counterpartIn: (other) => other.indexes[position]?.path,
      variables: { sections: this.#keywords.sections(index.entries, this.#edition.language) },
    }));
  }

  #listPage({ path, keywords, hits }: ListPage): Page {
    return this.#page('list', path, () => ({
      heading: this.#strings.relatedTopics,
      counterpartIn: () => undefined,
      variables: { keywords, hits: this.#keywords.hits(hits) },
    }));
  }

  #page(layout: LayoutName, path: string, gather: () => PageParts): Page {
    const edition = this.#edition;
    const render = (): string => {
      const { heading, description, trail = [], counterpartIn, variables } = gather();
      const isStart = path === edition.startPath;
      const title = `${heading} – ${edition.book.title}`;
      const frame = frameOf(this.#context, {
        path,
        language: edition.language,
        direction: edition.direction,
        title,
        description: description || title,
        versions: versionsOf(edition, path, isStart ? (other) => other.startPath : counterpartIn),
      });
      const own = {
        path,
        heading,
        isStart,
        noticeId: isStart && edition.translations.length > 0 && NO_TRANSLATION,
        tree: this.#tree.branch(trail),
      };
      return this.#context.render(layout, Object.assign(frame, this.#shared, own, variables));
    };
    return { path, render };
  }
}
