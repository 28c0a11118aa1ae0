/** `.rehelp.json`: what rehelp wrote in a folder, and so may replace or remove. */

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { SITE_MARKER } from '../../ingest/index.ts';
import { byCodeUnit } from '../../model/text.ts';
import { UsageError } from '../usage-error.ts';
import { hasFingerprint } from './fingerprints.ts';
import { Occupants } from './occupants.ts';
import { filesUnder } from './paths.ts';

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

export interface StoredRecord extends OutputRecord {
  /** Only a whole record lists every file of ours. One of format 1 lists none. */
  state: 'whole' | 'damaged' | 'format 1';
}

const schema = v.object({
  format: v.literal(FORMAT),
  kind: v.picklist(OUTPUT_KINDS),
  books: v.array(v.object({ folder: v.string(), file: v.optional(v.string()) })),
  files: v.custom<Record<string, string>>((files) => typeof files === 'object' && files !== null),
});

/** The record travels with the site, so a path in it is not trusted to stay in the folder. */
function staysInside(path: string): boolean {
  return path !== RECORD_NAME && !/(^|[/\\])(\.{0,2}|\.git|\w:)($|[/\\])|\0/i.test(path);
}

function parse<Value>(text: string): Record<string, Value> | undefined {
  try {
    return JSON.parse(text.trim()) as Record<string, Value>;
  } catch {
    return undefined;
  }
}

/** For a record that no longer says its kind. */
function kindOfFiles(paths: string[]): OutputKind {
  if (paths.includes('assets/site.css')) return 'site';
  if (paths.some((path) => /^[^/]+\/[^/]+\/[^/]+\.md$/.test(path))) return 'markdown';
  return paths.some((path) => /^(?!404\.).*\.html$/.test(path)) ? 'html' : 'site';
}

/** Each `"name": "value"` that still stands in a text that is no longer JSON. */
function pairsIn(text: string): [string, string][] {
  const pairs = text.matchAll(/"(?:[^"\\\n]|\\.){1,4096}": ?"(?:[^"\\\n]|\\.){1,4096}"/g);
  return [...pairs].flatMap(([pair]) => Object.entries(parse<string>(`{${pair}}`) ?? {}));
}

function salvage(folder: string, text: string): OutputRecord {
  const pairs = pairsIn(text);
  const valuesOf = (key: string): string[] =>
    pairs.filter(([name]) => name === key).map(([, value]) => value);
  const occupants = new Occupants(folder);
  const files: Fingerprints = new Map();
  for (const [path, value] of pairs) {
    if (!/^[\da-f]{16}$/.test(value) || !staysInside(path)) continue;
    // Each side of a merge conflict has a fingerprint, and rehelp wrote both.
    const occupant = files.has(path) ? occupants.at(path) : undefined;
    const fits = occupant?.kind === 'file' && hasFingerprint(occupant.content, value);
    if (!occupant || fits) files.set(path, value);
  }
  const stated = OUTPUT_KINDS.find((kind) => kind === valuesOf('kind')[0]);
  return {
    kind: stated ?? kindOfFiles(filesUnder(folder)),
    books: [...new Set(valuesOf('folder'))].map((each) => ({ folder: each })),
    files,
  };
}

export function readRecord(folder: string): StoredRecord | undefined {
  const path = join(folder, RECORD_NAME);
  if (!existsSync(path)) return undefined;
  const text = readFileSync(path, 'utf8');
  const content = parse(text);
  if (typeof content?.format === 'number' && content.format > FORMAT) {
    throw new UsageError(`${folder}: a later version of rehelp wrote this folder; upgrade rehelp`);
  }
  if (v.is(schema, content)) {
    const files = Object.entries(content.files).filter(([file]) => staysInside(file));
    return { state: 'whole', kind: content.kind, books: content.books, files: new Map(files) };
  }
  if (content?.format === 1 && !('files' in content)) {
    return { state: 'format 1', kind: 'site', books: [], files: new Map() };
  }
  return { state: 'damaged', ...salvage(folder, text) };
}

export function recordText({ kind, books, files }: OutputRecord): string {
  const sorted = Object.fromEntries([...files].sort(([one], [other]) => byCodeUnit(one, other)));
  const record = { generator: 'rehelp', format: FORMAT, kind, books, files: sorted };
  return `${JSON.stringify(record, undefined, 1)}\n`;
}
