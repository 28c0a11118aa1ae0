/** Where a book came from. Its paths start within the input, so they may be published. */

/** A file as it lay in the input, before any unpacking. */
export interface OriginFile {
  path: string;
  size: number;
  sha256: string;
  /** Where the site offers the file. The extension is one that no browser would run. */
  original?: { bytes: Uint8Array; extension: string };
}

export interface Origin {
  /** That of a gallery is its folder's, with a closing slash. */
  path: string;
  format: string;
  /** The document, and then the side files that it took something from. */
  files: OriginFile[];
  /** What could not be read, in the words of the diagnostics. */
  losses: string[];
}

/** What decides a book's URL, and which links from other files find it. */
export interface Placed {
  /** The path of the input, as diagnostics name it. */
  source: string;
  /** The file's name without its extension; the book's URL is made from it. */
  name: string;
  /** The user's choice of a name for the URL. Links from other files still go by `name`. */
  urlName?: string;
  /** Came out of an archive, so a namesake that did not has the first claim to the URL. */
  archived?: boolean;
  /** No release before 0.3.0 could read it, so it never takes a URL from a book that one could. */
  newcomer?: boolean;
}

/** Another place in the input that holds the same book. */
export interface Copy extends Placed {
  path: string;
  /** False for one that no release gave a URL of its own. */
  hasUrl: boolean;
}

/** A day as `Book.compiled` has it, or nothing for a clock that was clearly not set. */
export function dayOf(secondsSince1970: number): string | undefined {
  const date = new Date(secondsSince1970 * 1000);
  const year = date.getUTCFullYear();
  return year > 1980 && year < 2038 ? date.toISOString().slice(0, 10) : undefined;
}
