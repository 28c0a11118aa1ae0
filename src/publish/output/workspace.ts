/**
 * Builds a site aside and swaps it in. The output folder itself never moves, so `.git`, `CNAME`,
 * a mount or a server on it are left alone. Only its top-level entries are renamed.
 */

import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { realLocation } from './guard.ts';

const NEW = 'new';
/** These two mark the steps of a swap, so that one which was cut off can be finished. */
const LEAVING = 'leaving';
const LEFT = 'left';

const inUse = new Set<string>();

function isKept(name: string): boolean {
  return name.startsWith('.') || name === 'CNAME';
}

function entriesOf(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).sort() : [];
}

function moveEntries(names: string[], from: string, to: string): void {
  for (const name of names) renameSync(join(from, name), join(to, name));
}

function finishSwap(workspace: string, out: string): void {
  const leaving = join(workspace, LEAVING);
  if (existsSync(leaving)) {
    const stale = entriesOf(out).filter((name) => !isKept(name));
    try {
      moveEntries(stale, out, leaving);
    } catch (error) {
      // Windows does not rename a folder in which a file is open.
      moveEntries(entriesOf(leaving), leaving, out);
      rmSync(leaving, { recursive: true });
      throw error;
    }
    renameSync(leaving, join(workspace, LEFT));
  }
  if (existsSync(join(workspace, LEFT))) {
    mkdirSync(out, { recursive: true });
    moveEntries(entriesOf(join(workspace, NEW)), join(workspace, NEW), out);
  }
}

/** After an interrupt, writers may still be at work in it. The next build clears what stays. */
function discard(workspace: string): void {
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

function clearLeftovers(out: string): void {
  const prefix = prefixFor(out);
  for (const parent of [dirname(out), out]) {
    for (const name of entriesOf(parent).filter((name) => name.startsWith(prefix))) {
      const workspace = join(parent, name);
      const owner = Number(/^(\d+)-\w{6}$/.exec(name.slice(prefix.length))?.[1]);
      if (!owner || (owner === process.pid ? inUse.has(workspace) : isRunning(owner))) continue;
      finishSwap(workspace, out);
      discard(workspace);
    }
  }
}

/** Beside `out`, or inside it where that is a volume of its own or its parent is read-only. */
function makeWorkspace(out: string): string {
  const parent = dirname(out);
  const name = `${prefixFor(out)}${process.pid}-`;
  mkdirSync(parent, { recursive: true });
  if (!existsSync(out)) return mkdtempSync(join(parent, name));
  try {
    if (statSync(out).dev === statSync(parent).dev) return mkdtempSync(join(parent, name));
  } catch {
    // The attempt below tells whether anything can be written at all.
  }
  return mkdtempSync(join(out, name));
}

/** `write` fills a new folder. Only if it succeeds does that take the place of the site in `out`. */
export async function replaceSite(
  outPath: string,
  write: (folder: string, scratch: string) => Promise<void>,
): Promise<void> {
  const out = realLocation(outPath);
  clearLeftovers(out);
  const workspace = makeWorkspace(out);
  const remove = (): void => discard(workspace);
  inUse.add(workspace);
  process.once('exit', remove);
  try {
    await write(join(workspace, NEW), join(workspace, 'scratch'));
    mkdirSync(join(workspace, LEAVING));
    finishSwap(workspace, out);
  } finally {
    process.off('exit', remove);
    inUse.delete(workspace);
    remove();
  }
}
