import { spawnSync } from 'node:child_process';
import { join, sep } from 'node:path';
import { ingest } from '../../src/ingest/index.ts';
import { scratchFolder } from './scratch.ts';

export const hasProgram = (name) => !spawnSync(name, ['--version']).error;

/** Ingests `paths` in a new folder of `files`. All that it tells has paths from that folder. */
export async function ingested(files, { paths = ['.'], avoid = [], ...options } = {}, prepare) {
  const folder = scratchFolder(files);
  prepare?.(folder);
  const { books, diagnostics } = await ingest(
    paths.map((path) => folder + sep + path),
    { ...options, avoid: avoid.map((path) => join(folder, path)) },
  );
  const local = (text) =>
    text.replaceAll(folder + sep, '').replaceAll(`${folder.replaceAll(sep, '/')}/`, '');
  const told = (isNote) =>
    diagnostics
      .filter(({ severity, code }) => (severity === 'info') === isNote && code !== 'guessed')
      .map(({ severity, file, message }) => local(`${severity} ${file}: ${message}`));
  return {
    books,
    diagnostics,
    names: books.map(({ name }) => name),
    sources: books.map(({ source }) => local(source)),
    problems: told(false),
    notes: told(true),
  };
}
