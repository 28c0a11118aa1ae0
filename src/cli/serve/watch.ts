/** Notices changes by polling, which also works on network drives and through links. */

import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { findInputs } from '../../ingest/find.ts';
import { sideFileKindByName } from '../../ingest/side-files.ts';

const POLL_MILLISECONDS = 400;

function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    // A file may go between the listing and the look at it.
    return fallback;
  }
}

function sideFilesIn(folder: string): string[] {
  return orElse(() => readdirSync(folder), [])
    .filter((name) => sideFileKindByName(name))
    .map((name) => join(folder, name));
}

/** A text that differs whenever a file under `paths`, or a side file of one, does. */
export function stateOf(paths: string[]): string {
  return findInputs(paths)
    .inputs.flatMap(({ location, named }) => [
      location,
      ...(named ? sideFilesIn(dirname(location)) : []),
    ])
    .map((file) =>
      orElse(() => {
        const { size, mtimeMs, ctimeMs } = statSync(file);
        return [file, size, mtimeMs, ctimeMs].join(' ');
      }, file),
    )
    .join('\n');
}

/** Waits until the files differ from `state` and have stopped changing. */
export async function nextChange(paths: string[], state: string): Promise<void> {
  for (let previous = state; ;) {
    await setTimeout(POLL_MILLISECONDS);
    const current = stateOf(paths);
    if (current !== state && current === previous) return;
    previous = current;
  }
}
