import { basename, dirname } from 'node:path/posix';
import { ownTitleOf } from '../../link/editions.ts';
import { ITEMS_OF_A_MENU } from '../../link/thresholds.ts';
import type { Edition, IndexPage, ListPage, NavEntry, TopicPage } from '../../link/types.ts';
import { isWellPaired } from '../../link/translations.ts';
import { linkFrom, relativeUrl } from '../../link/urls.ts';
import { fill, shorten } from '../../model/text.ts';
import { copiesOfLists } from '../../released/link/lists.ts';
import { formerGlossaryPages } from '../../released/site/glossary.ts';
import type { Article, Articles, LayoutName, OutputFile, Page, PageSource } from '../types.ts';
import { bookDetails, placesOf } from './book-details.ts';
import type { Chapter, ContentsTree } from './contents-tree.ts';
import { frameOf, type PageContext } from './frame.ts';
import type { GlossaryPage } from './glossary.ts';
import { KeywordWriter } from './keyword-index.ts';
import { NO_TRANSLATION, versionsOf } from './languages.ts';
import { redirectPages } from './redirect-pages.ts';
import { sourceDetails, sourcePathOf } from './source-page.ts';
import { indexTitle, type Strings } from '../strings.ts';
import { toolbarsOf } from './toolbar.ts';

interface PageParts {
  heading: string;
  /** For `<title>`, where that is not the heading and the book's title. */
  title?: string;
  description?: string;
  trail?: NavEntry[];
  counterpartIn(other: Edition): string | undefined;
  /** What the page's own layout needs. */
  variables: object;
}

const DESCRIPTION_LENGTH = 160;

function leadsOn({ html }: Article, chapters: Chapter[]): boolean {
  if (chapters.every(({ href }) => html.includes(`href="${href}"`))) return true;
  return (html.match(/<a (?!class="heading-link")[^>]*href=/g)?.length ?? 0) >= ITEMS_OF_A_MENU;
}

/** What a page says that has nothing of its own to say. */
export function noticeOn(
  { kind, topic, isNamed }: TopicPage,
  strings: Strings,
): string | undefined {
  if (kind === 'launcher' && topic.onOpen?.kind === 'inert') {
    return fill(strings.startsProgram, topic.onOpen.detail);
  }
  return kind === 'empty' && !isNamed ? strings.emptyTopic : undefined;
}

/** The page that `index.html` repeats. Without one, it is a front page. */
function repeatedAtStart(
  { start, contents }: Edition,
  tree: ContentsTree,
): TopicPage | GlossaryPage | undefined {
  return start ?? (contents.length === 0 ? tree.glossary[0] : undefined);
}

/** A page as the tree calls it. */
function labelOf({ trail, title }: TopicPage): string {
  return trail.at(-1)?.label || title;
}

/** The pages and files in one edition's folder. */
export class EditionPages {
  readonly #context: PageContext;
  readonly #edition: Edition;
  readonly #strings: Strings;
  readonly #tree: ContentsTree;
  readonly #keywords: KeywordWriter;
  readonly #toolbars: Map<TopicPage, string[]>;
  readonly #glossaryTrails: Map<TopicPage, NavEntry[]>;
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
    this.#glossaryTrails = new Map(
      this.#tree.glossary.flatMap(({ popups, trail }) => popups.map((page) => [page, trail])),
    );
    const hasHome = site.works.length > 1 || context.intros.length > 0;
    this.#shared = {
      book: bookDetails(edition, from),
      places: placesOf(edition, from, this.#strings, context.options.downloads),
      home: hasHome && relativeUrl(from, context.homeOf(edition.language)),
      translationNotice: this.#strings[isWellPaired(edition) ? 'noTranslation' : 'noMatchingTopic'],
      homeLabel: site.works.length > 1 ? this.#strings.home : this.#strings.homePage,
    };
  }

  /** All but the topics' own. */
  otherPages(articles: Articles): Page[] {
    const { contentsPath, indexes, lists, redirects } = this.#edition;
    return [
      this.#startPage(articles),
      this.#contentsPage(contentsPath),
      ...this.#tree.glossary.map((list) => this.#glossaryPage(list, articles, list.path)),
      ...indexes.map((index, position) => this.#indexPage(index, position)),
      ...[...lists.values()].map((list) => this.#listPage(list)),
      ...this.#sourcePages(),
      ...redirectPages(
        this.#edition,
        [
          ...redirects,
          ...copiesOfLists(this.#edition),
          ...formerGlossaryPages(this.#edition, this.#tree.glossary),
        ],
        this.#context.options.siteUrl,
      ),
    ];
  }

  files(): OutputFile[] {
    const { folder } = this.#edition;
    return [
      { path: `${folder}/contents.js`, content: this.#tree.script() },
      { path: `${folder}/book.css`, content: this.#context.styles.of(this.#edition).toString() },
    ];
  }

  #startPage(articles: Articles): Page {
    const { startPath, book } = this.#edition;
    const first = repeatedAtStart(this.#edition, this.#tree);
    if (first) {
      return 'topic' in first
        ? this.topicPage(first, articles.of(first), startPath)
        : this.#glossaryPage(first, articles, startPath);
    }
    return this.#page('front', startPath, () => {
      const chapters = this.#tree.chapters(startPath);
      return {
        heading: this.#strings.contents,
        description:
          shorten(chapters.map(({ label }) => label).join(' · '), DESCRIPTION_LENGTH) || book.title,
        counterpartIn: (other) => other.startPath,
        variables: { chapters },
      };
    });
  }

  topicPage(page: TopicPage, article: Article, path = page.path): Page {
    const neighbour = (other: TopicPage | undefined): object | undefined =>
      other && { title: labelOf(other), href: relativeUrl(path, other.path) };
    return this.#page('topic', path, () => {
      const isStart = path === this.#edition.startPath;
      // The original viewer showed the contents first, so many start topics lead nowhere.
      const chapters = isStart ? this.#tree.chapters(path) : [];
      const inGlossary = this.#glossaryTrails.get(page);
      // The start page answers deep links, so it never sends the reader on.
      const forward = !isStart && page.forwardsTo ? linkFrom(path, page.forwardsTo) : undefined;
      // Readers and programs know a topic by its stored title too.
      const heading = page.kind === 'empty' && !page.isNamed ? this.#strings.untitled : page.title;
      const titles = new Set([heading, (!page.hasLeftTitle && ownTitleOf(page.topic)) || heading]);
      return {
        heading,
        title: [...titles, this.#edition.book.title].join(' – '),
        description: article.description,
        trail: inGlossary ?? page.trail,
        counterpartIn: (other) => page.counterparts.get(other)?.path,
        variables: {
          article,
          titled: page.isNamed,
          notice: noticeOn(page, this.#strings),
          forwardsTo: forward?.kind === 'link' && forward.href,
          ancestors: this.#tree.linksTo(inGlossary ?? page.trail.slice(0, -1)),
          chapters: chapters.length > 0 && !leadsOn(article, chapters) ? chapters : [],
          buttons: this.#toolbars.get(page),
          previous: neighbour(page.previous),
          next: neighbour(page.next),
        },
      };
    });
  }

  #glossaryPage(list: GlossaryPage, articles: Articles, path: string): Page {
    const { glossary } = this.#tree;
    const neighbour = (step: number): object | undefined => {
      const other = glossary[glossary.indexOf(list) + step];
      return other && { title: other.heading, href: relativeUrl(path, other.path) };
    };
    return this.#page('glossary', path, () => ({
      heading: list.heading,
      trail: list.trail,
      counterpartIn: (other) =>
        this.#context
          .treeOf(other)
          .glossary.find((each) => basename(each.path) === basename(list.path))?.path,
      variables: {
        entries: list.popups.map((page) => ({
          term: page.isNamed && page.title,
          href: relativeUrl(path, page.path),
          html: articles.of(page).entryHtml,
        })),
        previous: neighbour(-1),
        next: neighbour(1),
      },
    }));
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
      heading: indexTitle(this.#edition, position, this.#strings),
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

  #sourcePages(): Page[] {
    const { origin } = this.#edition.book;
    if (!origin) return [];
    const page = this.#page('source', sourcePathOf(this.#edition), () => ({
      heading: this.#strings.source,
      counterpartIn: (other) => other.book.origin && sourcePathOf(other),
      variables: { source: sourceDetails(this.#context.site, this.#edition, origin) },
    }));
    return [page];
  }

  #page(layout: LayoutName, path: string, gather: () => PageParts): Page {
    const edition = this.#edition;
    const canonicalPathIn = (other: Edition, own: string): string | undefined => {
      const repeated = repeatedAtStart(other, this.#context.treeOf(other));
      return repeated && [repeated.path, other.startPath].includes(own)
        ? other.startPath
        : undefined;
    };
    const canonicalPath = canonicalPathIn(edition, path);
    const source = (): PageSource => {
      const { heading, description, trail = [], counterpartIn, variables, ...parts } = gather();
      const isStart = path === edition.startPath;
      const title = parts.title ?? `${heading} – ${edition.book.title}`;
      const versions = versionsOf(
        edition,
        path,
        isStart ? (other) => other.startPath : counterpartIn,
      ).map((version) => {
        const other = [edition, ...edition.translations].find(
          ({ folder }) => dirname(version.path) === folder,
        );
        return { ...version, canonicalPath: other && canonicalPathIn(other, version.path) };
      });
      const frame = frameOf(this.#context, {
        path,
        canonicalPath,
        language: edition.language,
        direction: edition.direction,
        title,
        description: description || title,
        versions,
      });
      const own = {
        path,
        heading,
        isStart,
        noticeId: isStart && edition.translations.length > 0 && NO_TRANSLATION,
        tree: this.#tree.branch(trail),
        ancestors: undefined,
        buttons: undefined,
      };
      return { layout, variables: Object.assign(frame, this.#shared, own, variables) };
    };
    return { path, canonicalPath, source };
  }
}
