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
import { dirname, join, relative, resolve } from 'node:path';
import { isWithin } from './paths.ts';

export type Move = readonly [from: string, to: string];

const JOURNAL = 'moves.json';

/** Windows refuses a rename while a virus scanner or an indexer has the file open. */
const PASSING_FAULTS = new Set(['EPERM', 'EACCES', 'EBUSY']);
const PAUSES_IN_MILLISECONDS = [10, 30, 100, 300, 600, 1000];

/** The swap never yields, so that Ctrl+C cannot cut it in two. */
function pause(milliseconds: number): void {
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

/** It may be cut off and run again. */
export function undoMoves(workspace: string, out: string): void {
  const moves = readJournal(workspace, out).reverse();
  for (const [from, to] of moves) if (!existsSync(from) && existsSync(to)) move([to, from]);
  pruneFolders(
    out,
    moves.map(([, to]) => to),
  );
  rmSync(join(workspace, JOURNAL));
}

/** Every move is within `out`, or between it and the workspace. */
export function makeMoves(workspace: string, out: string, moves: Move[]): void {
  const journal = moves.map((paths) => paths.map((path) => relative(workspace, path)));
  writeFileSync(join(workspace, JOURNAL), JSON.stringify(journal));
  try {
    moves.forEach(move);
  } catch (error) {
    try {
      undoMoves(workspace, out);
    } catch {
      (error as Error).message +=
        `; the previous files are in ${workspace}, and the next run puts them back`;
    }
    throw error;
  }
  rmSync(join(workspace, JOURNAL));
  pruneFolders(
    out,
    moves.map(([from]) => from),
  );
}
