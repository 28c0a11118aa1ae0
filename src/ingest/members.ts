/** Lays out the files of an archive as if it were a folder. Nothing is written anywhere. */

import { sep } from 'node:path';
import { cached } from '../model/collections.ts';
import type { Allowance } from './archives/allowance.ts';
import type { ArchiveKind } from './archives/kinds.ts';
import { stepsOf } from './archives/names.ts';
import type { StoredFile } from './archives/types.ts';
import { type Input, isClutter, SITE_MARKER } from './input.ts';

/** Undefined in place of each entry that a walk through a folder would pass over. */
export function membersOf(
  archive: Input,
  { isImage, newcomer: isNewKind }: ArchiveKind,
  files: StoredFile[],
  allowance: Allowance,
): (Input | undefined)[] {
  const depth = (archive.member?.depth ?? 0) + 1;
  const isArchived = !isImage || (archive.member?.isArchived ?? false);
  const newcomer = (isNewKind ?? false) || (archive.member?.newcomer ?? false);
  const folders = new Map<string, Map<string, Input>>();
  const timesSeen = new Map<string, number>();
  const sites = new Set(
    files
      .map(({ name }) => stepsOf(name))
      .filter((steps) => steps.pop() === SITE_MARKER)
      .map((steps) => steps.join('/')),
  );
  const isInSite = (steps: string[]): boolean =>
    sites.size > 0 && steps.some((_, depth) => sites.has(steps.slice(0, depth).join('/')));

  return files.map((file) => {
    const steps = stepsOf(file.name);
    if (/[\\/]$/.test(file.name) || steps.some(isClutter) || isInSite(steps)) return undefined;
    // An archive can hold one name twice. The repeats go in folders of their own.
    const times = (timesSeen.get(steps.join('/')) ?? 0) + 1;
    timesSeen.set(steps.join('/'), times);
    if (times > 1) steps.unshift(`.${times}`);

    const folder = cached(folders, steps.slice(0, -1).join('/'), () => new Map<string, Input>());
    const input = {
      location: [archive.location, ...steps].join(sep),
      path: [archive.path, ...steps].join('/'),
      publicPath: [archive.publicPath, ...steps].join('/'),
      named: false,
      member: { file, folder, allowance, depth, isArchived, newcomer },
    };
    folder.set(steps.at(-1) ?? '', input);
    return input;
  });
}
