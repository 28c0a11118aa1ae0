/** Decides whether rehelp may write to a folder at all. */

import { existsSync, statSync } from 'node:fs';
import { UsageError } from '../usage-error.ts';
import { isWithin, namesIn, realLocation } from './paths.ts';
import { type OutputKind, readRecord, RECORD_NAME, type StoredRecord } from './record.ts';
import { WORKSPACE_NAME } from './workspace.ts';

/** A fresh checkout of a publishing branch, or a fresh volume, holds no more than this. */
const NO_CONTENT =
  /^(\.git|\.gitignore|\.gitkeep|\.nojekyll|\.DS_Store|CNAME|lost\+found|Thumbs\.db|desktop\.ini)$/i;
const NAMES_SHOWN = 5;

const KIND_NAMES: Readonly<Record<OutputKind, string>> = {
  site: 'a site',
  markdown: 'a Markdown export',
  html: 'an HTML export',
};

export function someOf(names: string[]): string {
  const rest = names.length - NAMES_SHOWN;
  return names.slice(0, NAMES_SHOWN).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** Gives the folder's record, if it has one. `sources` are the paths that the build reads. */
export function checkOutputFolder(
  out: string,
  kind: OutputKind,
  sources: string[],
): StoredRecord | undefined {
  const location = realLocation(out);
  const inside = sources.find((source) => isWithin(location, realLocation(source)));
  if (inside !== undefined) {
    throw new UsageError(`${out}: the output folder holds ${inside}, which the build reads`);
  }
  if (!existsSync(location)) return undefined;
  if (!statSync(location).isDirectory()) throw new UsageError(`${out}: is a file, not a folder`);

  const record = readRecord(out);
  if (record) {
    if (record.kind === kind) return record;
    const aside = record.state === 'damaged' ? `, and its ${RECORD_NAME} is damaged` : '';
    throw new UsageError(
      `${out}: the folder holds ${KIND_NAMES[record.kind]}${aside}; choose another`,
    );
  }
  const foreign = namesIn(out).filter(
    (name) => !NO_CONTENT.test(name) && !WORKSPACE_NAME.test(name),
  );
  if (foreign.length === 0) return undefined;
  throw new UsageError(
    `${out}: the folder is not empty and rehelp did not make it (it holds ${someOf(foreign)}); ` +
      'empty it or choose another',
  );
}
