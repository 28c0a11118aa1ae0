import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ingest } from '../../../src/ingest/index.ts';
import { writeTdhw } from '../../builders/panoti/tdhw.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { renderSite } from '../../support/site.ts';
import { assetName, fieldsOf, onePage } from './support.ts';

const pdf = (words) => Buffer.from(`%PDF-1.4 ${words}`);
const project = (...links) =>
  writeTdhw(onePage(links.map((link) => ({ text: 'Open', link })))).bytes;

describe('a link path that names a file', () => {
  it('finds it beside the project or by its folders, but never a private one', async () => {
    const folder = scratchFolder({
      'guide.tdhw': project('C:\\Old\\MANUAL.PDF', 'docs\\de\\manual.pdf', '.env', 'gone.pdf'),
      'manual.pdf': pdf('beside'),
      'docs/de/manual.pdf': pdf('German'),
      '.env': 'secret',
    });
    const { books, diagnostics } = await ingest([folder]);
    expect(fieldsOf(books[0]).map(({ download }) => download?.asset)).toEqual([
      assetName(pdf('beside'), 'pdf'),
      assetName(pdf('German'), 'pdf'),
      undefined,
      undefined,
    ]);
    expect(diagnostics).toEqual([]);
  });

  it('publishes it as a download, where it is named as an input', async () => {
    const files = { 'a/guide.tdhw': project('Manual.pdf'), 'b/Manual.pdf': pdf('text') };
    const folder = scratchFolder(files);
    const input = Object.keys(files).map((name) => join(folder, name));
    const site = await renderSite({ input, search: false });
    const path = `media/${assetName(pdf('text'), 'pdf')}`;
    expect(site.report.diagnostics).toEqual([]);
    expect(site.read('en/guide/page.html')).toMatch(
      new RegExp(`<a href="../../${path}"[^>]* download="Manual.pdf"`),
    );
    expect(site.read(path)).toBe('%PDF-1.4 text');
  });
});
