import { describe, expect, it } from 'vitest';
import { isPictureContainer } from '../../../../src/formats/winhelp/pictures/detect.ts';
import { readPictureFile } from '../../../../src/formats/winhelp/pictures/read.ts';
import { dibPicture, type HotspotSpec, shg } from '../../../builders/pictures/shg.ts';
import { readWith } from '../../../support/read.ts';

const file = (...hotspots: HotspotSpec[]): Uint8Array =>
  shg(dibPicture({ depth: 24, rows: [[0, 0]], hotspots }));

describe('a loose SHG file', () => {
  it('is told from text that starts with the same letters', () => {
    expect(isPictureContainer(file())).toBe(true);
    expect(isPictureContainer(Buffer.from('lpr prints a file'))).toBe(false);
  });

  it('is a page for the gallery of its folder', async () => {
    const { book, diagnostics } = await readWith(readPictureFile, 'Map.shg', file());
    const image = { asset: book.assets[0].name, width: 2, height: 1 };
    expect(book).toMatchObject({ title: 'Map', loose: true, preview: { ...image, alt: 'Map' } });
    expect(book.topics[0].content.children).toEqual([
      { type: 'drawing', ...image, name: 'Map', lines: [] },
    ]);
    expect(diagnostics).toEqual([]);
  });

  it('keeps the links that do not need its help file', async () => {
    const area: HotspotSpec['area'] = [0, 0, 1, 1];
    const bytes = file({ kind: 0xe3, area, name: 'Open' }, { kind: 0xeb, area, text: 'a@b.hlp' });
    const { book } = await readWith(readPictureFile, 'Map.shg', bytes);
    expect(book.topics[0].content.children[0].children[0].hotspots).toMatchObject([
      { name: 'Open', target: { kind: 'inert' } },
      { target: { kind: 'topic', file: 'b.hlp' } },
    ]);
  });
});
