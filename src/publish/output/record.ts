/** `.rehelp.json`: what rehelp wrote in a folder, and so may replace or remove. */

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { SITE_MARKER } from '../../ingest/index.ts';
import { fingerprint } from '../../model/assets.ts';
import { byCodeUnit } from '../../model/text.ts';
import { UsageError } from '../usage-error.ts';

export const RECORD_NAME = SITE_MARKER;
const FORMAT = 2;

export const OUTPUT_KINDS = ['site', 'markdown', 'html'] as const;
export type OutputKind = (typeof OUTPUT_KINDS)[number];

export interface PublishedBook {
  /** `<language>/<book>` */
  folder: string;
  /** Without its folders, which are no business of the site's readers. */
  file?: string;
}

/** Each path, from the folder and with forward slashes, and the fingerprint of its content. */
export type Fingerprints = Map<string, string>;

export interface OutputRecord {
  kind: OutputKind;
  books: PublishedBook[];
  files: Fingerprints;
}

/** A marker of format 1, or a damaged record: the folder is ours, but nobody says which files. */
export const UNLISTED = 'unlisted';

const schema = v.object({
  kind: v.picklist(OUTPUT_KINDS),
  books: v.array(v.object({ folder: v.string(), file: v.optional(v.string()) })),
  files: v.custom<Record<string, string>>((files) => typeof files === 'object' && files !== null),
});

/** The record travels with the site, so a path in it is not trusted to stay in the folder. */
function staysInside(path: string): boolean {
  const parts = path.split(/[/\\]/);
  return path !== RECORD_NAME && !parts.some((part) => /^(\.{0,2}|\.git|\w:)$/i.test(part));
}

function parse(text: string): { format?: unknown } | undefined {
  try {
    return JSON.parse(text.trim()) as object;
  } catch {
    return undefined;
  }
}

export function readRecord(folder: string): OutputRecord | typeof UNLISTED | undefined {
  const path = join(folder, RECORD_NAME);
  if (!existsSync(path)) return undefined;
  const content = parse(readFileSync(path, 'utf8'));
  if (typeof content?.format === 'number' && content.format > FORMAT) {
    throw new UsageError(`${folder}: a later version of rehelp wrote this folder; upgrade rehelp`);
  }
  if (content?.format !== FORMAT || !v.is(schema, content)) return UNLISTED;
  const files = Object.entries(content.files).filter(([file]) => staysInside(file));
  return { kind: content.kind, books: content.books, files: new Map(files) };
}

export function recordText({ kind, books, files }: OutputRecord): string {
  const sorted = Object.fromEntries([...files].sort(([one], [other]) => byCodeUnit(one, other)));
  const record = { generator: 'rehelp', format: FORMAT, kind, books, files: sorted };
  return `${JSON.stringify(record, undefined, 1)}\n`;
}

/** Git may have given a text file Windows' line ends, which is nobody's edit. */
export function hasFingerprint(content: Buffer, expected: string | undefined): boolean {
  if (expected === undefined) return false;
  if (fingerprint(content) === expected) return true;
  return fingerprint(content.toString().replaceAll('\r\n', '\n')) === expected;
}
