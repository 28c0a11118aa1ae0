/** The books of a site with their routes. Paths are from the site's root and not URL-encoded. */

import type { Book, ContentsEntry, Topic } from '../model/book.ts';
import type { Diagnostic } from '../model/diagnostics.ts';
import type { Copy } from '../model/origin.ts';
import type { BrowserAction, DeadEnd, Target } from '../model/targets.ts';

export interface PageDestination {
  kind: 'page';
  path: string;
  anchor?: string;
  title: string;
  popup?: boolean;
  /** With a script this happens instead; without one, the link leads to `path`. */
  action?: BrowserAction;
}

export type Destination = PageDestination | { kind: 'web'; url: string } | DeadEnd;

export interface NavEntry {
  label: string;
  /** Absent for a heading. */
  destination?: Destination;
  /** What `destination` was resolved from. */
  target?: Target;
  /** Marks the heading over the topics that the book's own tree leaves out; it has no label. */
  leftovers?: boolean;
  look?: ContentsEntry['look'];
  children: NavEntry[];
}

/**
 * - `popup`: a definition or a remark, which no link opens as a page.
 * - `menu`: little but links to other topics, as a chapter's first page or a list of everything is.
 * - `forwarder`: it has no text, and only sent the reader on.
 * - `launcher`: it has no text, and only started a program.
 * - `empty`: it has nothing to show, or only the name of the part that follows it in the file.
 */
export type PageKind = 'topic' | 'popup' | 'menu' | 'forwarder' | 'launcher' | 'empty';

export interface TopicPage {
  edition: Edition;
  topic: Topic;
  path: string;
  /** The topic's own title, its opening heading, what links call it, or else its first words. */
  title: string;
  /** Its own title or first words, as first published. URLs are made from it, and so they last. */
  storedTitle: string;
  /** False where `title` is only the topic's first words. */
  isNamed: boolean;
  /** Its stored title is one that a tool left on many topics, and is shown nowhere. */
  hasLeftTitle?: boolean;
  kind: PageKind;
  /** 0.2.0 took it for a popup, so its book may have had more pages of glossary. */
  wasInGlossary?: boolean;
  /** Where a forwarder sends the reader, if that is a page of the site. */
  forwardsTo?: PageDestination;
  /** From a root of the edition's contents down to this page's entry; empty if it has none. */
  trail: NavEntry[];
  previous?: TopicPage;
  next?: TopicPage;
  /** The same topic in other editions. An edition that has no counterpart is absent. */
  counterparts: Map<Edition, TopicPage>;
}

export interface IndexHit {
  title: string;
  /** Set where the hit lies in another book. */
  bookTitle?: string;
  destination: Destination;
}

export interface IndexEntry {
  /** This level's part of the keyword. */
  label: string;
  /** The whole keyword, as programs ask for it. */
  keyword: string;
  hits: IndexHit[];
  children: IndexEntry[];
}

/** A visible keyword index: merged, sorted, in two levels. */
export interface IndexPage {
  id: string;
  path: string;
  title?: string;
  entries: IndexEntry[];
}

/** The topics that one keyword link finds, where it finds several. */
export interface ListPage {
  path: string;
  keywords: string[];
  hits: IndexHit[];
  /** For a list too huge to copy for each topic: the topics that link to it, and a key for each hit. */
  shared?: { by: Set<TopicPage>; keys: string[] };
}

export interface Edition {
  book: Book;
  /** Where other books of the language have its title, what differs: its file, folder or date. */
  distinction?: string;
  language: string;
  direction: 'ltr' | 'rtl';
  /** `<language>/<book>`; every page of the edition lies directly in it. */
  folder: string;
  /** The folders of the book's copies, whose pages lead here. */
  copyFolders: Map<Copy, string>;
  /** `<folder>/index.html`: it shows `start`, or a front page where there is none. */
  startPath: string;
  /** The page with the whole contents tree. */
  contentsPath: string;
  /** Absent where the book names none, or one that is not worth opening with. */
  start?: TopicPage;
  /** By topic id, in the file's order. */
  pages: Map<string, TopicPage>;
  /** From each path that a release published to the page that has taken its place. */
  redirects: ReadonlyMap<string, string>;
  /** It lists every page whose kind is `topic` or `menu`. */
  contents: NavEntry[];
  /** The popups that explain something, in the order in which they are listed. */
  glossary: TopicPage[];
  /** The main index comes first. */
  indexes: IndexPage[];
  /** By path. It grows as links are resolved, and is whole once every article is made. */
  lists: Map<string, ListPage>;
  /** The other editions of the same work, by language. */
  translations: Edition[];
  /** The links that have been resolved from this edition's topics. */
  linkCounts: { resolved: number; unresolved: number };
}

export interface LinkedSite {
  /** In the order of their folders. */
  editions: Edition[];
  /** The same editions, grouped with their translations. */
  works: Edition[][];
  /** `page` gives "previous" and "next" their meaning. A dead end is counted and reported. */
  resolve(target: Target, from: Edition, page?: TopicPage): Destination;
  /** About the links from one edition that have been found to lead nowhere. */
  deadEndsOf(edition: Edition): Diagnostic[];
}
