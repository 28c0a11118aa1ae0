/**
 * The help's part of someone else's site. Eleventy writes there in place, and what the host will
 * write is known only afterwards. Where both have a file of one name, ours takes a second name.
 */

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { displayPath } from '../../ingest/find.ts';
import { fingerprint } from '../../model/assets.ts';
import { type Diagnostic, diagnostic } from '../../model/diagnostics.ts';
import type { OutputFile } from '../../site/types.ts';
import { hasFingerprint } from '../output/fingerprints.ts';
import { lostBooks } from '../output/lost-books.ts';
import { isOurPage, recogniseSite } from '../output/migrate.ts';
import { move, pruneFolders } from '../output/moves.ts';
import { Occupants } from '../output/occupants.ts';
import {
  type Fingerprints,
  type PublishedBook,
  readRecord,
  RECORD_NAME,
  recordText,
  type StoredRecord,
} from '../output/record.ts';
import { keepDamagedRecord, placesAside, tellOfAsides } from '../output/set-aside.ts';
import { tooLarge } from '../output/size.ts';
import { redirectLinks } from './redirect-links.ts';

function secondName(path: string): string {
  return path.replace(/(\.\w+)?$/, '.rehelp$1');
}

/** A home page or the 404 page, of which a host is likely to have its own. */
function isOutsideBooks(path: string): boolean {
  return path.split('/').length < 3;
}

export class GuestFolder {
  /** For each page that Eleventy is to write: where it does so, and where the page belongs. */
  readonly pagePaths = new Map<string, string>();
  readonly #name: string;
  readonly #folder: string;
  readonly #before: StoredRecord | undefined;
  readonly #written: Fingerprints = new Map();
  readonly #renamed = new Map<string, string>();
  /** Pages of books that have been changed since we wrote them. */
  readonly #edited = new Set<string>();
  readonly #diagnostics: Diagnostic[] = [];
  #bytes = 0;

  constructor(folder: string, pages: string[]) {
    this.#name = displayPath(folder);
    this.#folder = resolve(folder);
    const stored = readRecord(folder);
    this.#before = stored?.state === 'format 1' ? recogniseSite(folder, new Set(pages)) : stored;
    const occupants = new Occupants(folder);
    for (const path of pages) {
      if (!isOutsideBooks(path) && this.#isEdited(path, occupants)) this.#edited.add(path);
      const mayClash =
        isOutsideBooks(path) || this.#edited.has(path) || this.isHosts(path, occupants);
      this.pagePaths.set(mayClash ? secondName(path) : path, path);
    }
  }

  /** Whether a file of the host's lies where a page of ours belongs. */
  isHosts(path: string, occupants = new Occupants(this.#folder)): boolean {
    const occupant = this.#before?.files.has(path) ? undefined : occupants.at(path);
    // A build that failed leaves pages of ours that no record lists.
    return occupant?.kind === 'file' && !isOurPage(occupant.content.toString());
  }

  /** Where a page is once `finish` has run. */
  placeOf(path: string): string {
    return this.#renamed.get(path) ?? path;
  }

  /** Call it when Eleventy has written the pages and the host's own files. */
  async finish(files: AsyncIterable<OutputFile>, books: PublishedBook[]): Promise<Diagnostic[]> {
    this.#setEditsAside();
    for (const [interim, path] of this.pagePaths) {
      if (interim === path || !existsSync(this.#at(interim))) continue;
      const content = readFileSync(this.#at(interim));
      if (this.#claim(path, content) === path) move([this.#at(interim), this.#at(path)]);
    }
    for await (const { path, content, isCopy } of files) {
      if (isCopy && this.#isHostsTwin(path, content)) continue;
      const place = this.#claim(path, content);
      mkdirSync(dirname(this.#at(place)), { recursive: true });
      writeFileSync(this.#at(place), content);
      this.#record(place, content);
    }
    for (const path of this.pagePaths.values()) this.#finishPage(this.placeOf(path));
    this.#removeStale();
    if (this.#before?.state === 'damaged') {
      this.#diagnostics.push(...keepDamagedRecord(this.#name, this.#folder));
    }
    writeFileSync(this.#at(RECORD_NAME), recordText({ kind: 'site', books, files: this.#written }));
    return [
      ...this.#diagnostics,
      ...lostBooks(this.#name, this.#before?.books ?? [], books),
      ...tooLarge(this.#name, this.#bytes),
    ];
  }

  #at(path: string): string {
    return join(this.#folder, path);
  }

  #isEdited(path: string, occupants: Occupants): boolean {
    const written = this.#before?.files.get(path);
    if (written === undefined && this.#before?.state !== 'damaged') return false;
    const occupant = occupants.at(path);
    return occupant.kind === 'file' && !hasFingerprint(occupant.content, written);
  }

  #setEditsAside(): void {
    const differing = [...this.#edited].filter((path) => {
      const [present, wanted] = [this.#at(path), this.#at(secondName(path))];
      return existsSync(wanted) && !readFileSync(present).equals(readFileSync(wanted));
    });
    const asides = placesAside(this.#folder, differing, this.pagePaths);
    for (const { path, place } of asides) move([this.#at(path), this.#at(place)]);
    this.#diagnostics.push(...tellOfAsides(this.#name, asides, 'has been changed'));
  }

  /** The host's own file stays off the record, though `static` has the same. */
  #isHostsTwin(path: string, content: string | Uint8Array): boolean {
    if (!existsSync(this.#at(path))) return false;
    const present = readFileSync(this.#at(path));
    const isOurs = hasFingerprint(present, this.#before?.files.get(path));
    return !isOurs && hasFingerprint(present, fingerprint(content));
  }

  #record(path: string, content: string | Uint8Array): void {
    this.#written.set(path, fingerprint(content));
    this.#bytes += Buffer.byteLength(content);
  }

  /** The path to write to: the one asked for, unless the host has a file there. */
  #claim(path: string, content: string | Uint8Array): string {
    if (!existsSync(this.#at(path))) return path;
    const present = readFileSync(this.#at(path));
    const ours = [this.#before?.files.get(path), fingerprint(content)];
    if (ours.some((expected) => hasFingerprint(present, expected))) return path;
    const place = secondName(path);
    const message = `is your own, so the help’s is ${posix.basename(place)}`;
    this.#renamed.set(path, place);
    this.#diagnostics.push(
      diagnostic('warning', 'file-clash', posix.join(this.#name, path), message),
    );
    return place;
  }

  #finishPage(path: string): void {
    // A host's transform may drop a page.
    if (!existsSync(this.#at(path))) return;
    const written = readFileSync(this.#at(path), 'utf8');
    const html = this.#renamed.size > 0 ? redirectLinks(written, path, this.#renamed) : written;
    if (html !== written) writeFileSync(this.#at(path), html);
    this.#record(path, html);
  }

  #removeStale(): void {
    const occupants = new Occupants(this.#folder);
    const stale = [...(this.#before?.files ?? [])].flatMap(([path, expected]) => {
      const occupant = this.#written.has(path) ? undefined : occupants.at(path);
      const isOurs = occupant?.kind === 'file' && hasFingerprint(occupant.content, expected);
      return isOurs ? [this.#at(path)] : [];
    });
    for (const file of stale) rmSync(file);
    pruneFolders(this.#folder, stale);
  }
}
