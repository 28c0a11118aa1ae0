/** Where a link leads. Targets are symbolic: only the link stage turns them into URLs. */

/** A topic of one book, or an anchor inside it. */
export interface Location {
  topic: string;
  anchor?: string;
}

/** A topic by its id, or through the book's `contexts`, `contextNames` or `mapNumbers`. */
export type TopicAddress =
  Location | { context: number } | { contextName: string } | { mapNumber: number };

/** A line of a text file that its owner can correct. */
export interface WrittenAt {
  file: string;
  line: number;
  label: string;
}

interface InBook {
  /** Where the link does not stand in the document itself. */
  writtenAt?: WrittenAt;
  /**
   * Another input, as the document spells it: in any letter case, perhaps with folders or without
   * its extension. Absent for the book that holds the link.
   */
  file?: string;
}

export interface TopicTarget extends InBook {
  kind: 'topic';
  address: TopicAddress;
  popup?: boolean;
}

/** The topics filed under any of some keywords, in this book and those it shares lookups with. */
export interface KeywordTarget extends InBook {
  kind: 'keywords';
  /** The `id` of a `KeywordIndex`. */
  index: string;
  keywords: string[];
  /** Names the list of topics, where the keywords are not meant for readers. */
  label?: string;
  /** Used when no topic matches. */
  fallback?: Target;
}

export interface PlaceTarget extends InBook {
  kind: 'place';
  place: 'start' | 'contents' | 'index' | 'search' | 'previous' | 'next' | 'back' | 'print';
}

/** An address outside the site. Only http, https, ftp and mailto ever become links. */
export interface WebTarget {
  kind: 'web';
  url: string;
}

/** Something the original viewer did and a website cannot. */
export interface InertTarget {
  kind: 'inert';
  reason: 'program' | 'viewer';
  /** The program or command, for the hint. */
  detail: string;
}

export type Target = TopicTarget | KeywordTarget | PlaceTarget | WebTarget | InertTarget;

/** Why a link is shown as plain text. */
export interface DeadEnd {
  kind: 'none';
  reason: 'missing-file' | 'missing-topic' | 'no-match' | InertTarget['reason'];
  detail?: string;
}

/** What a browser script does in place of following the link. */
export type BrowserAction = 'search' | 'back' | 'print';

/** A target as one page links to it. */
export type ResolvedLink =
  | {
      kind: 'link';
      href: string;
      /** The name of what it leads to, for links that have no text of their own. */
      title: string;
      popup?: boolean;
      external?: boolean;
      /** The name to save the file under. */
      download?: string;
      action?: BrowserAction;
    }
  | DeadEnd;

/** The address as a link may carry it, or undefined where it is not a web or mail address. */
export function webAddress(text: string): string | undefined {
  const address = text.trim();
  const url = /^www\./i.test(address) ? `http://${address}` : address;
  if (!/^(?:(?:https?|ftp):\/\/|mailto:)\S/i.test(url) || !URL.canParse(url)) return undefined;
  return new URL(url).href;
}
