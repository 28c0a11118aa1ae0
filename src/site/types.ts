import type { TopicPage } from '../link/types.ts';

export interface OutlineEntry {
  label: string;
  href: string;
  children: OutlineEntry[];
}

/** A topic's own content, made once. */
export interface Article {
  /** What goes inside `<article>`, the `h1` included. */
  html: string;
  /** The classes of the `<article>` element. */
  className: string;
  /** Its first sentences, as plain text. */
  description: string;
  /** Its headings, where it is long. */
  outline: OutlineEntry[];
  /** A popup's content as the glossary shows it, among others. */
  entryHtml?: string;
}

/** To be had only once every topic is converted, so lists and stylesheets are whole by then too. */
export interface Articles {
  /** Of a start topic or a popup. No other is kept. */
  of(page: TopicPage): Article;
}

export type LayoutName =
  'topic' | 'front' | 'glossary' | 'contents' | 'index' | 'list' | 'source' | 'home' | 'not-found';

/** A layout with its variables, or finished HTML. It is plain data, so it can pass to a thread. */
export type PageSource = { layout: LayoutName; variables: object } | string;

/** An HTML page. Its source is made only when Eleventy is about to write it. */
export interface Page {
  path: string;
  /** Where the same content has another address that is preferred. The sitemap lists only that. */
  canonicalPath?: string;
  source(): PageSource;
}

/** Any other file of the site. */
export interface OutputFile {
  path: string;
  content: string | Uint8Array;
  /** Whether it is a file of the user's, copied as it is. */
  isCopy?: boolean;
}

/** Where the site keeps the books' assets, and our own styles and scripts. */
export const MEDIA_FOLDER = 'media';
export const ASSETS_FOLDER = 'assets';
