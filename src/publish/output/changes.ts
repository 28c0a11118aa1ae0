/** Sorts the files of a folder by whether rehelp can prove that it wrote them. */

import { posix } from 'node:path';
import { fingerprint } from '../../model/assets.ts';
import type { Draft } from './draft.ts';
import { hasFingerprint } from './fingerprints.ts';
import { Occupants } from './occupants.ts';
import type { Fingerprints } from './record.ts';

export interface Changes {
  /** Ours and unchanged, and replaced or no longer written. Each has the stamp that it had then. */
  leaving: Map<string, string>;
  /** New files whose place is free once the others have left. */
  arriving: string[];
  /** Ours but changed since, where a new file belongs. */
  edited: string[];
  /** Ours but changed since, and no longer written. */
  orphaned: string[];
  /** Not on record, where a new file belongs. */
  foreign: string[];
  /** Not as the record has it, but the same as the user's file that would be copied there. */
  twins: string[];
  /** Links and folders that stand in a new file's way. */
  obstacles: Set<string>;
}

export function changesIn(
  folder: string,
  before: Fingerprints,
  { files: after, copies }: Draft,
  onStep: () => void,
): Changes {
  const occupants = new Occupants(folder);
  const changes: Changes = {
    leaving: new Map(),
    arriving: [],
    edited: [],
    orphaned: [],
    foreign: [],
    twins: [],
    obstacles: new Set(),
  };

  // Where letter case is ignored, a new name may mean a file that leaves under its old one.
  const vacated = new Set<string>();
  for (const [path, written] of before) {
    if (after.has(path)) continue;
    onStep();
    const occupant = occupants.at(path);
    if (occupant.kind !== 'file') continue;
    if (hasFingerprint(occupant.content, written)) {
      changes.leaving.set(path, occupant.stamp);
      vacated.add(occupant.identity);
    } else {
      changes.orphaned.push(path);
    }
  }

  for (const [path, wanted] of after) {
    onStep();
    const [occupant, written] = [occupants.at(path), before.get(path)];
    if (occupant.kind === 'other') {
      changes.obstacles.add(occupant.path);
    } else if (occupant.kind === 'nothing' || vacated.has(occupant.identity)) {
      changes.arriving.push(path);
    } else if (written !== wanted && hasFingerprint(occupant.content, written)) {
      if (fingerprint(occupant.content) === wanted) continue;
      changes.leaving.set(path, occupant.stamp);
      changes.arriving.push(path);
    } else if (hasFingerprint(occupant.content, wanted)) {
      // It stays, with its date, so that an upload can pass it over.
      if (written !== wanted && copies.has(path)) changes.twins.push(path);
    } else {
      changes[written === undefined ? 'foreign' : 'edited'].push(path);
    }
  }
  return changes;
}

/** Those of `candidates` that are pictures or the like, and that one of `pages` names. */
export function usedBy(folder: string, pages: string[], candidates: string[]): string[] {
  const occupants = new Occupants(folder);
  const names = new Set(
    pages.flatMap((path) => {
      const occupant = occupants.at(path);
      return occupant.kind === 'file' ? occupant.content.toString().split(/[\s"'()<>/=#?]+/) : [];
    }),
  );
  return candidates.filter((path) => {
    const name = posix.basename(path);
    return !/\.(md|html)$/.test(name) && (names.has(name) || names.has(encodeURI(name)));
  });
}
