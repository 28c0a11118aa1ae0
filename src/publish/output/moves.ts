/** Renames a list of files, all or none. A journal lets a later run undo what a killed one began. */

import {
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { hasFingerprint } from './fingerprints.ts';
import { Occupants } from './occupants.ts';
import { isTaken, isWithin } from './paths.ts';
import { readRecord, RECORD_NAME, recordText } from './record.ts';

export type Move = readonly [from: string, to: string];

/** The folder of a workspace that holds the new output, with its record. */
export const DRAFT_FOLDER = 'new';
const JOURNAL = 'moves.json';

/** Windows refuses a rename while a virus scanner or an indexer has the file open. */
const PASSING_FAULTS = new Set(['EPERM', 'EACCES', 'EBUSY']);
const PAUSES_IN_MILLISECONDS = [10, 30, 100, 300, 600, 1000];

/** The swap never yields, so that Ctrl+C cannot cut it in two. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export function move([from, to]: Move): void {
  mkdirSync(dirname(to), { recursive: true });
  for (const milliseconds of PAUSES_IN_MILLISECONDS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!PASSING_FAULTS.has((error as NodeJS.ErrnoException).code ?? '')) throw error;
      pause(milliseconds);
    }
  }
  renameSync(from, to);
}

/** Removes the folders within `out` that the going of these files has left empty. */
export function pruneFolders(out: string, files: string[]): void {
  for (let folder of new Set(files.map(dirname))) {
    try {
      for (; folder !== out && isWithin(out, folder); folder = dirname(folder)) rmdirSync(folder);
    } catch {
      // It holds something.
    }
  }
}

export function hasUnfinishedMoves(workspace: string): boolean {
  return existsSync(join(workspace, JOURNAL));
}

function readJournal(workspace: string, out: string): Move[] {
  const isOurs = (path: string): boolean => isWithin(out, path) || isWithin(workspace, path);
  try {
    return (JSON.parse(readFileSync(join(workspace, JOURNAL), 'utf8')) as Move[])
      .map(([from, to]): Move => [resolve(workspace, from), resolve(workspace, to)])
      .filter((paths) => paths.every(isOurs));
  } catch (error) {
    // No move is made before the journal is whole.
    if (error instanceof SyntaxError) return [];
    throw error;
  }
}

/**
 * It may be cut off and run again. A new file that has been changed since it arrived stays, and
 * goes on record, so that the next run treats it as any other edit.
 */
export function undoMoves(workspace: string, out: string, onStep: () => void): void {
  const draft = join(workspace, DRAFT_FOLDER);
  // The record moves last, so without it there is nothing to undo.
  const pending = readRecord(draft);
  const moves = pending ? readJournal(workspace, out).reverse() : [];
  const occupants = new Occupants(out);
  const edited: [string, string][] = [];
  for (const [from, to] of moves) {
    onStep();
    if (isTaken(from) || !isTaken(to)) continue;
    if (isWithin(draft, from)) {
      const path = relative(draft, from).replaceAll(sep, '/');
      const [occupant, written] = [occupants.at(path), pending?.files.get(path)];
      if (occupant.kind !== 'file' || !hasFingerprint(occupant.content, written)) {
        if (written) edited.push([path, written]);
        continue;
      }
    }
    move([to, from]);
  }

  const stored = readRecord(out);
  if (pending && edited.length > 0 && (!stored || stored.state === 'whole')) {
    const files = new Map([...edited, ...(stored?.files ?? [])]);
    const amended = join(workspace, RECORD_NAME);
    writeFileSync(amended, recordText({ kind: pending.kind, books: stored?.books ?? [], files }));
    move([amended, join(out, RECORD_NAME)]);
  }
  pruneFolders(
    out,
    moves.map(([, to]) => to),
  );
  rmSync(join(workspace, JOURNAL));
}

/**
 * Every move is within `out`, or between it and the workspace. `onStep` is called before each, and
 * before each that is undone; it may stop them by throwing.
 */
export function makeMoves(
  workspace: string,
  out: string,
  moves: Move[],
  onStep: (next?: Move) => void,
): void {
  const journal = moves.map((paths) => paths.map((path) => relative(workspace, path)));
  writeFileSync(join(workspace, JOURNAL), JSON.stringify(journal));
  try {
    for (const each of moves) {
      onStep(each);
      move(each);
    }
  } catch (error) {
    try {
      undoMoves(workspace, out, onStep);
    } catch {
      if (hasUnfinishedMoves(workspace)) {
        (error as Error).message +=
          `; the previous files are in ${workspace}, and the next run puts them back`;
      }
    }
    throw error;
  }
  rmSync(join(workspace, JOURNAL));
  pruneFolders(
    out,
    moves.map(([from]) => from),
  );
}
