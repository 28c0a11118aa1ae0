/** Decides what becomes of each file when new output meets what a folder holds. */

import { Occupants } from './occupants.ts';
import { type Fingerprints, hasFingerprint } from './record.ts';

export interface Changes {
  /** Ours and unchanged, and replaced or no longer written. */
  leaving: string[];
  /** New files whose place is free once the others have left. */
  arriving: string[];
  /** Ours but changed since, where a new file belongs. */
  edited: string[];
  /** Ours but changed since, and no longer written. */
  orphaned: string[];
  /** Files that were never ours, where a new file belongs. */
  foreign: string[];
  /** Links and folders that stand in a new file's way. */
  obstacles: string[];
}

export function changesIn(folder: string, before: Fingerprints, after: Fingerprints): Changes {
  const occupants = new Occupants(folder);
  const changes: Changes = {
    leaving: [],
    arriving: [],
    edited: [],
    orphaned: [],
    foreign: [],
    obstacles: [],
  };

  // Where letter case is ignored, a new name may mean a file that leaves under its old one.
  const vacated = new Set<string>();
  for (const [path, written] of before) {
    const occupant = after.has(path) ? undefined : occupants.at(path);
    if (occupant?.kind !== 'file') continue;
    const isUnchanged = hasFingerprint(occupant.content, written);
    changes[isUnchanged ? 'leaving' : 'orphaned'].push(path);
    if (isUnchanged) vacated.add(occupant.identity);
  }

  for (const [path, wanted] of after) {
    const occupant = occupants.at(path);
    if (occupant.kind === 'other') {
      if (!changes.obstacles.includes(occupant.path)) changes.obstacles.push(occupant.path);
    } else if (occupant.kind === 'nothing' || vacated.has(occupant.identity)) {
      changes.arriving.push(path);
    } else if (hasFingerprint(occupant.content, wanted)) {
      // It stays, with its date, so that an upload can pass it over.
    } else if (hasFingerprint(occupant.content, before.get(path))) {
      changes.leaving.push(path);
      changes.arriving.push(path);
    } else {
      changes[before.has(path) ? 'edited' : 'foreign'].push(path);
    }
  }
  return changes;
}
