import type { Book } from '../model/book.ts';
import type { Diagnostic } from '../model/diagnostics.ts';
import type { Input } from './input.ts';

export interface ReadOptions {
  /** The code page to read text in, in place of the declared or guessed one. */
  encoding?: string;
  /** The language to publish under, in place of the declared or guessed one. */
  language?: string;
  /** For a document whose language cannot be told. English by default. */
  defaultLanguage?: string;
  /** Publish the notes that a reader keeps in an `.ann` file. They are private by default. */
  annotations?: boolean;
  /** Keep the bytes of each book's files, so that the site offers them. */
  originals?: boolean;
  /** Give each fault that stops a PanotiSoft reader the fields that were read before it. */
  trace?: boolean;
}

export interface ReadResult {
  /** What the file is. Absent where it is nothing that rehelp knows. */
  format?: string;
  /** One for each language in the file, and for each document stored inside it. */
  books: Book[];
  diagnostics: Diagnostic[];
  /** For an archive: the files in it, and what each is. `books` has the books of them all. */
  files?: { path: string; format?: string }[];
}

/** What became of one file. */
export interface Outcome extends Omit<ReadResult, 'files'> {
  /** Without its `member`, so that an archive is let go once it has been read. */
  input: Input;
  role:
    | 'document'
    /** A document from an archive that is published from somewhere else. */
    | 'copy'
    | 'archive'
    /** Of a document, which may or may not ask for it. A picture that was not named is one too. */
    | 'part'
    | 'picture'
    | 'leftover'
    | 'foreign'
    | 'unreadable';
  /** The file's name without its extension. */
  stem?: string;
  /** For a part, the documents that it may be for, and why one might not ask for it. */
  owners?: { stems: string[]; whyUnused?: string };
}
