/** Files that lie beside a document and are no document themselves. */

import { readdirSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { cached } from '../model/collections.ts';
import { Reporter } from '../model/diagnostics.ts';
import { byCodeUnit } from '../model/text.ts';
import { sideFileNamed } from './formats.ts';
import type { Input } from './input.ts';
import { linkedInput } from './linked-files.ts';
import { type LoadedFile, loadSideFile } from './load.ts';

/** The name under which a folder has a file, if it has it. */
type Listing = (wanted: string) => string | undefined;

export function foldName(name: string): string {
  return name.normalize().toLowerCase();
}

/** The exact name wins, then another letter case, then the name of a packed copy. */
function listingOf(names: string[]): Listing {
  const exact = new Set(names);
  const byFolded = new Map(
    names
      .sort(byCodeUnit)
      .reverse()
      .map((name) => [foldName(name), name]),
  );
  return (wanted) => {
    if (exact.has(wanted)) return wanted;
    const packed = ['_', '$', 'z'].map((last) => wanted.slice(0, -1) + last);
    const spellings = [wanted, ...packed, `${wanted}.gz`];
    return spellings.map((spelling) => byFolded.get(foldName(spelling))).find(Boolean);
  };
}

function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A file can be readable in a folder that cannot be listed; it then has no side files.
    return [];
  }
}

export class SideFiles {
  readonly #isExcluded: (input: Input) => boolean;
  readonly #publishesNotes: boolean;
  readonly #listings = new Map<string, Listing>();
  readonly #names = new Map<string, string[]>();
  readonly #used = new Set<string>();

  constructor(isExcluded: (input: Input) => boolean, publishesNotes = false) {
    this.#isExcluded = isExcluded;
    this.#publishesNotes = publishesNotes;
  }

  wasUsed(input: Input): boolean {
    return this.#used.has(input.location);
  }

  /** `others` are inputs in other folders that may be meant too. */
  find(
    document: Input,
    wanted: string,
    report: Reporter,
    others?: Input[],
  ): [Input, LoadedFile] | undefined {
    const beside = this.#beside(document, wanted.replace(/^.*[\\/:]/s, ''));
    const input = others ? linkedInput(wanted, beside, others) : beside;
    if (!input || this.#isExcluded(input)) return undefined;
    const name = basename(input.location);
    if (sideFileNamed(wanted)?.isPrivate && !this.#publishesNotes) {
      report.info('skipped-file', `a reader's notes in ${name} are left out`, {
        hint: 'They may be private. --annotations publishes them.',
      });
      return undefined;
    }
    this.#used.add(input.location);
    const own = new Reporter(input.path);
    const loaded = report.attempt(name, () => loadSideFile(input, own));
    for (const { code, message } of own.diagnostics) report.warn(code, `${name}: ${message}`);
    return loaded && [input, loaded];
  }

  /** Those of the side files that lie beside a document. */
  namesBeside({ location, member }: Input): string[] {
    return cached(this.#names, dirname(location), () =>
      (member ? [...member.folder.keys()] : listFolder(dirname(location)))
        .filter((name) => sideFileNamed(name))
        .sort(byCodeUnit),
    );
  }

  #beside({ location, path, publicPath, member }: Input, wanted: string): Input | undefined {
    const folder = dirname(location);
    const name = cached(this.#listings, folder, () =>
      listingOf(member ? [...member.folder.keys()] : listFolder(folder)),
    )(wanted);
    if (name === undefined) return undefined;
    if (member) return member.folder.get(name);
    return {
      location: join(folder, name),
      path: posix.join(posix.dirname(path), name),
      publicPath: posix.join(posix.dirname(publicPath), name),
      named: false,
    };
  }
}
