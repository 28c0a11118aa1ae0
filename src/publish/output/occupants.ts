import { type BigIntStats, lstatSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { cached } from '../../model/collections.ts';

export type Occupant =
  | { kind: 'nothing' }
  | { kind: 'file'; content: Buffer; identity: string; stamp: string }
  /** A link, a folder where a file belongs, or a file where a folder does. */
  | { kind: 'other'; path: string };

/** It differs once a file has been saved again. */
export function stampOf({ size, mtimeNs }: BigIntStats): string {
  return `${size} ${mtimeNs}`;
}

/** Tells what lies at paths of a folder, and never looks through a link. */
export class Occupants {
  readonly #folder: string;
  readonly #parents = new Map<string, Occupant | undefined>([['.', undefined]]);

  constructor(folder: string) {
    this.#folder = folder;
  }

  at(path: string): Occupant {
    const instead = this.#insteadOfFolder(posix.dirname(path));
    if (instead) return instead;
    const location = join(this.#folder, path);
    const stats = lstatSync(location, { throwIfNoEntry: false, bigint: true });
    if (!stats) return { kind: 'nothing' };
    if (!stats.isFile()) return { kind: 'other', path };
    const identity = `${stats.ino} ${path.normalize().toLowerCase()}`;
    return { kind: 'file', content: readFileSync(location), identity, stamp: stampOf(stats) };
  }

  #insteadOfFolder(path: string): Occupant | undefined {
    return cached(this.#parents, path, (): Occupant | undefined => {
      const instead = this.#insteadOfFolder(posix.dirname(path));
      if (instead) return instead;
      const stats = lstatSync(join(this.#folder, path), { throwIfNoEntry: false });
      if (!stats) return { kind: 'nothing' };
      return stats.isDirectory() ? undefined : { kind: 'other', path };
    });
  }
}
