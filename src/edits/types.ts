import type { Book } from '../model/book.ts';
import type { Settled } from '../model/settled.ts';
import type { Target } from '../model/targets.ts';

export type SettledBook = Book & { settled: Settled };

/** A book as it would be published without edits. Edits name its pages, and must not move them. */
export interface Unedited {
  book: Book;
  /** `<language>/<book>` */
  folder: string;
  /** Those of its copies. An edit there counts too, as any of them may once have been published. */
  copyFolders: string[];
  /** The id of each topic, by its slug. */
  slugs: Map<string, string>;
  settle(): SettledBook;
  /** The path of the page that a target leads to, from the topic of that id. */
  pathOf(target: Target, from?: string): string | undefined;
  /** The words of the topic's first-level heading. */
  headingOf(topic: string): Promise<string | undefined>;
}

export interface Replacement {
  from: string;
  to: string;
}

export interface Rule extends Replacement {
  /** The setting that gives it. */
  key: string;
  appliesTo(book: Book): boolean;
}

export interface Edited {
  books: Book[];
  /** The rules that changed something. */
  used: Set<Rule>;
}
