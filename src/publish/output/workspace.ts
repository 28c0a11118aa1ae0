/** The hidden folder in which new output is made, and to which the files that it replaces go. */

import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { hasUnfinishedMoves, pause, undoMoves } from './moves.ts';
import { namesIn } from './paths.ts';

export const WORKSPACE_NAME = /^\..*\.rehelp-(\d+)-\w{6}$/;

/** A swap of rehelp 0.1.0 that was cut off left these, with whatever the folder held. */
const FORMER_SWAP = ['leaving', 'left'];

/** A workspace holds this file while its run may move files of the output folder. */
const LOCK = 'lock';

/** A process id may have gone to another program, so a run must also give signs of life. */
const MILLISECONDS = { betweenSigns: 500, untilLockLapses: 10_000, untilDraftLapses: 86_400_000 };

const inUse = new Set<string>();

/** After an interrupt, writers may still be at work in it. The next run clears what stays. */
function discard(workspace: string): void {
  if (hasUnfinishedMoves(workspace)) return;
  for (let attempt = 0; attempt < 5; attempt += 1) {
    try {
      return rmSync(workspace, { recursive: true, force: true });
    } catch {
      // Another pass finds what was written meanwhile.
    }
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function prefixFor(out: string): string {
  return `.${basename(out)}.rehelp-`;
}

function namesIfReadable(folder: string): string[] {
  try {
    return namesIn(folder);
  } catch {
    return [];
  }
}

function workspacesOf(out: string): string[] {
  return [dirname(out), out].flatMap((parent) =>
    namesIfReadable(parent)
      .filter((name) => name.startsWith(prefixFor(out)) && WORKSPACE_NAME.test(name))
      .map((name) => join(parent, name)),
  );
}

function ageOf(path: string): number | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats && Math.abs(Date.now() - stats.mtimeMs);
}

function stateOf(workspace: string): 'drafting' | 'locking' | 'dead' {
  const owner = Number(WORKSPACE_NAME.exec(basename(workspace))?.[1]);
  if (!(owner === process.pid ? inUse.has(workspace) : isRunning(owner))) return 'dead';
  const lockAge = ageOf(join(workspace, LOCK));
  if (lockAge !== undefined) return lockAge < MILLISECONDS.untilLockLapses ? 'locking' : 'dead';
  if (hasUnfinishedMoves(workspace)) return 'dead';
  return (ageOf(workspace) ?? 0) < MILLISECONDS.untilDraftLapses ? 'drafting' : 'dead';
}

/** Beside `out`, or inside it where nothing can be renamed from there, as with a mount. */
function makeWorkspace(out: string): string {
  const name = `${prefixFor(out)}${process.pid}-`;
  if (!existsSync(out)) {
    mkdirSync(dirname(out), { recursive: true });
    return mkdtempSync(join(dirname(out), name));
  }
  const inside = mkdtempSync(join(out, name));
  const beside = join(dirname(out), basename(inside));
  try {
    renameSync(inside, beside);
    return beside;
  } catch {
    return inside;
  }
}

export class Workspace {
  readonly path: string;
  readonly #out: string;
  #lastSign = 0;

  constructor(out: string) {
    this.#out = out;
    this.path = makeWorkspace(out);
    inUse.add(this.path);
    process.once('exit', this.remove);
  }

  readonly remove = (): void => {
    process.off('exit', this.remove);
    inUse.delete(this.path);
    discard(this.path);
  };

  /** Call it often within `locked`. It throws once another run has taken this one for dead. */
  readonly renewLock = (): void => {
    const now = new Date();
    if (now.getTime() - this.#lastSign < MILLISECONDS.betweenSigns) return;
    utimesSync(join(this.path, LOCK), now, now);
    this.#lastSign = now.getTime();
  };

  /** Waits until no other run moves files, and undoes what killed ones began. Then `work` runs. */
  locked<T>(work: () => T): T {
    const lock = join(this.path, LOCK);
    const others = (): string[] => workspacesOf(this.#out).filter((path) => path !== this.path);
    // Each locks first and looks afterwards, so two may both stand back, but never both go on.
    for (;;) {
      writeFileSync(lock, '');
      this.#lastSign = 0;
      this.renewLock();
      if (!others().some((other) => stateOf(other) === 'locking')) break;
      rmSync(lock);
      pause(20 + Math.random() * 100);
    }
    try {
      for (const other of others()) if (stateOf(other) === 'dead') this.#clear(other);
      return work();
    } finally {
      rmSync(lock, { force: true });
    }
  }

  #clear(other: string): void {
    if (hasUnfinishedMoves(other)) {
      rmSync(join(other, LOCK), { force: true });
      undoMoves(other, this.#out, this.renewLock);
    }
    if (!FORMER_SWAP.some((step) => existsSync(join(other, step)))) discard(other);
  }
}

/** Puts back what killed runs had moved, and removes their workspaces. */
export function recover(out: string): void {
  if (workspacesOf(out).length === 0) return;
  const workspace = new Workspace(out);
  try {
    workspace.locked(() => undefined);
  } finally {
    workspace.remove();
  }
}

export async function inWorkspace<T>(
  out: string,
  work: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  const workspace = new Workspace(out);
  try {
    return await work(workspace);
  } finally {
    workspace.remove();
  }
}
