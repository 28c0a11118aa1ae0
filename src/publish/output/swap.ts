/** Moves finished output in, a file at a time, so that all else in the folder stays where it is. */

import { existsSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { type Diagnostic, diagnostic } from '../../model/diagnostics.ts';
import { UsageError } from '../usage-error.ts';
import { changesIn } from './changes.ts';
import { someOf } from './guard.ts';
import { lostBooks } from './lost-books.ts';
import { recogniseSite } from './migrate.ts';
import { makeMoves, type Move, move } from './moves.ts';
import { type OutputRecord, readRecord, RECORD_NAME, recordText, UNLISTED } from './record.ts';

/** Nobody edits this many files of a site by hand: that is the work of a minifier or the like. */
const EDITS_OF_A_TOOL = 50;

/** Only its presence counts, so the user's own does as well as ours. */
export const NO_JEKYLL = '.nojekyll';

interface Places {
  /** The output folder as the user named it. */
  name: string;
  out: string;
  workspace: string;
  /** The new output, within the workspace. */
  folder: string;
}

function keptName(out: string, path: string): string {
  let name = `${path}.kept`;
  for (let number = 2; existsSync(join(out, name)); number += 1) name = `${path}.kept-${number}`;
  return name;
}

export function swapIn(
  record: OutputRecord,
  { name, out, workspace, folder }: Places,
): Diagnostic[] {
  const writeRecord = (): void => writeFileSync(join(folder, RECORD_NAME), recordText(record));
  if (!existsSync(out)) {
    writeRecord();
    move([folder, out]);
    return [];
  }

  const stored = readRecord(out);
  const before = stored === UNLISTED ? recogniseSite(out, record.files) : stored;
  const changes = changesIn(out, before?.files ?? new Map(), record.files);
  const { leaving, arriving, edited, orphaned } = changes;
  if (changes.foreign.includes(NO_JEKYLL)) record.files.delete(NO_JEKYLL);
  const foreign = changes.foreign.filter((path) => path !== NO_JEKYLL);
  const doubtful = stored === UNLISTED ? foreign.splice(0) : [];
  const inTheWay = [...changes.obstacles, ...foreign];
  if (inTheWay.length > 0) {
    throw new UsageError(
      `${name}: rehelp did not write ${someOf(inTheWay)}, and needs the place; ` +
        'move it away or choose another folder',
    );
  }

  const moves: Move[] = [];
  const diagnostics =
    record.kind === 'site' ? lostBooks(name, before?.books ?? [], record.books) : [];
  const warn = (path: string, message: string, hint?: string): void => {
    diagnostics.push(diagnostic('warning', 'file-kept', posix.join(name, path), message, { hint }));
  };
  const setAside = (path: string, reason: string): void => {
    const kept = keptName(out, path);
    moves.push([join(out, path), join(out, kept)]);
    arriving.push(path);
    warn(path, `${reason}, so it is kept as ${posix.basename(kept)}`);
  };

  if (record.kind !== 'site') {
    for (const path of edited) {
      record.files.set(path, before?.files.get(path) ?? '');
      warn(path, 'has been changed, so it is not written again', 'Delete it to get it anew.');
    }
  } else if (edited.length >= EDITS_OF_A_TOOL && edited.length > record.files.size / 4) {
    for (const path of [...edited, ...orphaned.splice(0)]) leaving.push(path);
    for (const path of edited) arriving.push(path);
  } else {
    for (const path of edited) setAside(path, 'has been changed');
  }
  for (const path of doubtful) setAside(path, 'may not be rehelp’s');
  for (const path of orphaned) {
    warn(
      path,
      'has been changed, so it stays though it is no longer written',
      'Delete it if you do not need it.',
    );
  }

  writeRecord();
  if (stored) leaving.push(RECORD_NAME);
  leaving.forEach((path, number) =>
    moves.push([join(out, path), join(workspace, 'old', String(number))]),
  );
  for (const path of [...arriving, RECORD_NAME]) moves.push([join(folder, path), join(out, path)]);
  makeMoves(workspace, out, moves);
  return diagnostics;
}
