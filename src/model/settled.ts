/** What a build otherwise works out anew. Once it is written down, no change of text can move it. */

/** `PageKind` in link/types.ts tells them apart. */
export const PAGE_KINDS = ['topic', 'popup', 'menu', 'forwarder', 'launcher', 'empty'] as const;

export interface SettledPage {
  /** The topic's id. */
  id: string;
  /** The name of its page, without `.html`. One that no URL can have is mended. */
  slug: string;
  title: string;
  /** The title that the URLs of lists were made from, where that is another. */
  storedTitle?: string;
  /** False where `title` is only the topic's first words. */
  isNamed: boolean;
  kind: (typeof PAGE_KINDS)[number];
  inGlossary: boolean;
  /** As on a `TopicPage`. */
  hasLeftTitle?: boolean;
  wasInGlossary?: boolean;
  /** The same topic in other editions. */
  counterparts?: { folder: string; topic: string }[];
}

/** A book that has this is published as it says: its `start` and `contents` are taken as they are. */
export interface Settled {
  /** One for each topic. */
  pages: SettledPage[];
  /** From a slug that is no page to a topic, or else to the book's start. */
  redirects: { slug: string; topic?: string }[];
  /** The folders of the book's other editions. */
  translations?: string[];
}

/** The hidden index of the lists that were written down. Each keyword is the name of its page. */
export const LISTS_INDEX = 'lists';
export const LIST_NAME = /^index\.related-[\w-]+$/;
