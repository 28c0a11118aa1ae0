import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writeExport } from '../../src/publish/export.ts';
import { book } from '../builders/model.ts';
import { asMarkdown } from '../export/support.ts';
import { pages, words } from '../link/support.ts';
import { scratchFolder } from '../support/scratch.ts';

it('writes the same Markdown, whichever thread takes a file', async () => {
  const books = [book('lamp', pages(...words(150)))];
  const out = join(scratchFolder(), 'source');
  await writeExport({ format: 'markdown', out }, books);
  const expected = [...(await asMarkdown(books))].filter(([path]) => path.endsWith('.md'));
  expect(expected.length).toBeGreaterThan(150);
  expect(expected.map(([path]) => [path, readFileSync(join(out, path), 'utf8')])).toEqual(expected);
});
