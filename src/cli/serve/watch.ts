/** Notices changes by polling, which also works on network drives and through links. */

import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { findInputs } from '../../ingest/find.ts';
import { sideFileNamed } from '../../ingest/formats.ts';
import { exportAt, openFolder } from '../../ingest/source-folder.ts';
import { staticPaths } from '../../publish/static-files.ts';

const SHORTEST_PAUSE_MILLISECONDS = 30;
/** The pause is this many times as long as a look took, so that watching a whole disk costs little. */
const PAUSE_PER_LOOK = 10;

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
    .filter((name) => sideFileNamed(name))
    .map((name) => join(folder, name));
}

export interface Watched {
  input: string[];
  /** The config, and the files and folders that it names. They need not exist yet. */
  others: string[];
}

/** A text that differs whenever a watched file, or a side file of an input, does. */
export function stateOf({ input, others }: Watched, avoid?: string[]): string {
  const exports = input.flatMap((path) => exportAt(path)?.root ?? []);
  const markdown = exports.flatMap((root) =>
    openFolder(root).files.map((file) => join(root, file)),
  );
  const inputs = findInputs(input, { avoid }).inputs.flatMap(({ location, named }) => [
    location,
    ...(named ? sideFilesIn(dirname(location)) : []),
  ]);
  return [
    ...inputs,
    ...markdown,
    ...others.flatMap((path) => staticPaths(path).map((file) => join(path, file))),
  ]
    .map((file) =>
      orElse(() => {
        const { size, mtimeMs, ctimeMs } = statSync(file);
        return [file, size, mtimeMs, ctimeMs].join(' ');
      }, file),
    )
    .join('\n');
}

/** Waits until the files differ from `state` and have stopped changing. */
export async function nextChange(watched: Watched, state: string): Promise<void> {
  let pause = 0;
  for (let previous = state; ;) {
    await setTimeout(Math.max(pause, SHORTEST_PAUSE_MILLISECONDS));
    const start = performance.now();
    const current = stateOf(watched);
    if (current !== state && current === previous) return;
    pause = current === state ? PAUSE_PER_LOOK * (performance.now() - start) : 0;
    previous = current;
  }
}
