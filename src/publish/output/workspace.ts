/** The hidden folder in which new output is made, and to which the files that it replaces go. */

import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { hasUnfinishedMoves, undoMoves } from './moves.ts';
import { namesIn } from './paths.ts';

export const WORKSPACE_NAME = /^\..*\.rehelp-(\d+)-\w{6}$/;

/** A swap of rehelp 0.1.0 that was cut off left these, with whatever the folder held. */
const FORMER_SWAP = ['leaving', 'left'];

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

/** Puts back what a killed run had moved, and removes its workspace. */
export function clearLeftovers(out: string): void {
  for (const parent of [dirname(out), out]) {
    for (const name of namesIfReadable(parent).filter((name) => name.startsWith(prefixFor(out)))) {
      const workspace = join(parent, name);
      const owner = Number(WORKSPACE_NAME.exec(name)?.[1]);
      if (!owner || (owner === process.pid ? inUse.has(workspace) : isRunning(owner))) continue;
      if (hasUnfinishedMoves(workspace)) undoMoves(workspace, out);
      if (!FORMER_SWAP.some((step) => existsSync(join(workspace, step)))) discard(workspace);
    }
  }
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

export async function inWorkspace<T>(
  out: string,
  work: (workspace: string) => Promise<T>,
): Promise<T> {
  const workspace = makeWorkspace(out);
  const remove = (): void => discard(workspace);
  inUse.add(workspace);
  process.once('exit', remove);
  try {
    return await work(workspace);
  } finally {
    process.off('exit', remove);
    inUse.delete(workspace);
    remove();
  }
}
