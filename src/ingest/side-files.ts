/** Files that lie beside a document and are no document themselves. */

import { readdirSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { isWinHelpSideFile } from '../formats/winhelp/detect.ts';
import { cached } from '../model/collections.ts';
import type { Reporter } from '../model/diagnostics.ts';
import type { SourceFile } from '../model/reader.ts';
import { byCodeUnit } from '../model/text.ts';
import type { Input } from './find.ts';
import { loadFile } from './load.ts';

/** A part holds something of its document's; a leftover is a cache or a setting of a viewer. */
type SideFileKind = 'part' | 'leftover';

export function sideFileKindByName(name: string): SideFileKind | undefined {
  if (/\.(cnt|tdhw\.\d{3,})$/i.test(name)) return 'part';
  return /\.(gid|fts|ftg|bmk|cac|aux|ann)$/i.test(name) ? 'leftover' : undefined;
}

export function sideFileKind({ name, bytes }: SourceFile): SideFileKind | undefined {
  // A help file that has lost its topics looks like a leftover, and must not pass in silence.
  const isRenamed = !/\.(hlp|mvb)$/i.test(name) && isWinHelpSideFile(bytes);
  return sideFileKindByName(name) ?? (isRenamed ? 'leftover' : undefined);
}

export class SideFiles {
  readonly #listings = new Map<string, string[]>();
  readonly #used = new Set<string>();

  wasUsed(input: Input): boolean {
    return this.#used.has(input.location);
  }

  find(document: Input, wanted: string, report: Reporter): SourceFile | undefined {
    const folder = dirname(document.location);
    const name = this.#nameOnDisk(folder, wanted.replace(/^.*[\\/:]/s, ''));
    if (name === undefined) return undefined;
    const location = join(folder, name);
    this.#used.add(location);
    const path = posix.join(posix.dirname(document.path), name);
    return report.attempt(name, () => loadFile({ location, path, named: false }, report));
  }

  #nameOnDisk(folder: string, wanted: string): string | undefined {
    const names = cached(this.#listings, folder, () => listFolder(folder));
    if (names.includes(wanted)) return wanted;
    const spellings = [wanted, `${wanted.slice(0, -1)}_`].map(fold);
    return spellings.flatMap((spelling) => names.filter((name) => fold(name) === spelling))[0];
  }
}

function fold(name: string): string {
  return name.normalize().toLowerCase();
}

function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder).sort(byCodeUnit);
  } catch {
    // A file can be readable in a folder that cannot be listed; it then has no side files.
    return [];
  }
}
