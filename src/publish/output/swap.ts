/**
 * Moves finished output in, a file at a time. Bytes that rehelp cannot prove it wrote are never
 * deleted or replaced: they stay or are set aside, and the user is told.
 */

import { existsSync, lstatSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { type Diagnostic, diagnostic } from '../../model/diagnostics.ts';
import { UsageError } from '../usage-error.ts';
import { type Changes, changesIn, usedBy } from './changes.ts';
import type { Draft } from './draft.ts';
import { someOf } from './guard.ts';
import { lostBooks } from './lost-books.ts';
import { isUnproved, recogniseSite } from './migrate.ts';
import { makeMoves, type Move, move } from './moves.ts';
import { stampOf } from './occupants.ts';
import { type OutputRecord, RECORD_NAME, recordText, type StoredRecord } from './record.ts';
import * as aside from './set-aside.ts';
import type { Workspace } from './workspace.ts';

/** Only its presence counts, so the user's own does as well as ours. */
export const NO_JEKYLL = '.nojekyll';

/** Where the record does not list a file that stays in place of ours. No content has it. */
const UNKNOWN = '0'.repeat(16);

interface Swap extends Omit<OutputRecord, 'files'> {
  /** The output folder as the user named it. */
  name: string;
  out: string;
  workspace: Workspace;
  draft: Draft;
  stored: StoredRecord | undefined;
}

/** The user's own files stay off the record. Where a new file needs the place, nothing is written. */
function yieldToUser({ name, draft, stored }: Swap, changes: Changes): void {
  for (const path of changes.twins) {
    const written = stored?.files.get(path);
    if (written) draft.files.set(path, written);
    else draft.files.delete(path);
  }
  if (changes.foreign.includes(NO_JEKYLL)) draft.files.delete(NO_JEKYLL);
  changes.foreign = changes.foreign.filter((path) => path !== NO_JEKYLL);
  // A record that is not whole may just have lost the file.
  const inTheWay = [...changes.obstacles, ...(isWhole(stored) ? changes.foreign : [])];
  if (inTheWay.length === 0) return;
  throw new UsageError(
    `${name}: rehelp did not write ${someOf(inTheWay)}, and needs the place; ` +
      'move it away or choose another folder',
  );
}

function isWhole(stored: StoredRecord | undefined): boolean {
  return !stored || stored.state === 'whole';
}

/** Changed files that stay are still on record, and so are the pictures that they use. */
function letStay(swap: Swap, changes: Changes, paths: string[]): Diagnostic[] {
  const { name, out, draft, stored } = swap;
  const diagnostics = paths.map((path) => {
    const state = stored?.files.has(path) ? 'has been changed' : 'may have been changed';
    const [outcome, hint] = draft.files.has(path)
      ? ['it is not written again', 'Delete it to get it anew.']
      : ['it stays though it is no longer written', 'Delete it if you do not need it.'];
    const message = `${state}, so ${outcome}`;
    return diagnostic('warning', 'file-kept', posix.join(name, path), message, { hint });
  });
  const stale = [...changes.leaving.keys()].filter((path) => !draft.files.has(path));
  for (const path of [...paths, ...usedBy(out, paths, stale)]) {
    changes.leaving.delete(path);
    draft.files.set(path, stored?.files.get(path) ?? UNKNOWN);
  }
  return diagnostics;
}

/** An export is there to be edited, so changed files stay. In a site, they make room. */
function settle(swap: Swap, changes: Changes): { asides: aside.Aside[]; told: Diagnostic[] } {
  const { name, out, draft, kind, stored } = swap;
  const { edited, foreign, orphaned, leaving } = changes;
  if (kind !== 'site') {
    return { asides: [], told: letStay(swap, changes, [...edited, ...foreign, ...orphaned]) };
  }

  const inTheWay = [...edited, ...foreign];
  changes.arriving = changes.arriving.concat(inTheWay);
  const areMany = inTheWay.length + orphaned.length >= aside.MANY;
  const asides = aside.placesAside(
    out,
    areMany ? [...inTheWay, ...orphaned] : inTheWay,
    draft.files,
  );
  const reason = isWhole(stored) ? 'has been changed' : 'may have been changed';
  const told = [
    ...aside.tellOfAsides(name, asides, reason),
    ...letStay(swap, changes, areMany ? [] : orphaned),
  ];
  const unproved = stored?.state === 'format 1' ? [...leaving.keys()].filter(isUnproved) : [];
  for (const path of unproved) leaving.delete(path);
  if (unproved.length > 0) told.push(aside.tellOfMigration(name));
  return { asides: [...asides, ...aside.placesAside(out, unproved, draft.files, true)], told };
}

function moveFiles(
  { name, out, workspace, draft }: Swap,
  changes: Changes,
  asides: aside.Aside[],
): void {
  const moves: Move[] = [];
  const discard = (path: string): void => {
    moves.push([join(out, path), join(workspace.path, 'old', String(moves.length))]);
  };
  for (const { path, place, isThere } of asides) {
    if (isThere) discard(path);
    else moves.push([join(out, path), join(out, place)]);
  }
  for (const path of changes.leaving.keys()) discard(path);
  // The new record takes the old one's place in one step, so the folder is never without one.
  for (const path of [...changes.arriving, RECORD_NAME]) {
    moves.push([join(draft.folder, path), join(out, path)]);
  }

  const record = join(out, RECORD_NAME);
  const stamps = new Map([...changes.leaving].map(([path, stamp]) => [join(out, path), stamp]));
  makeMoves(workspace.path, out, moves, (next) => {
    workspace.renewLock();
    if (!next || next[1] === record) return;
    // An editor may have saved a file since it was looked at.
    const [from, to] = next;
    const stamp = stamps.get(from);
    if (stamp ? stamp !== stampOf(lstatSync(from, { bigint: true })) : existsSync(to)) {
      throw new Error(`${name}: ${stamp ? from : to} was saved just now; run rehelp again`);
    }
  });
}

/** Call it under the workspace's lock. Afterwards the draft's files are those on record. */
export function swapIn(given: Swap): Diagnostic[] {
  const { name, out, workspace, draft, kind, books } = given;
  const writeRecord = (): void =>
    writeFileSync(join(draft.folder, RECORD_NAME), recordText({ kind, books, files: draft.files }));
  if (!existsSync(out)) {
    writeRecord();
    move([draft.folder, out]);
    return [];
  }

  const stored =
    given.stored?.state === 'format 1' ? recogniseSite(out, draft.files) : given.stored;
  const swap = { ...given, stored };
  const changes = changesIn(out, stored?.files ?? new Map(), draft, workspace.renewLock);
  yieldToUser(swap, changes);
  const { asides, told } = settle(swap, changes);
  writeRecord();
  const ofRecord = stored?.state === 'damaged' ? aside.keepDamagedRecord(name, out) : [];
  moveFiles(swap, changes, asides);
  return [...ofRecord, ...lostBooks(name, stored?.books ?? [], books), ...told];
}
