import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Cursor } from '../../../src/binary/cursor.ts';
import { readSpriteFile } from '../../../src/formats/drawfile/read.ts';
import { decodeSprite } from '../../../src/formats/drawfile/sprites/decode.ts';
import { Reporter } from '../../../src/model/diagnostics.ts';
import { modeWord, sprite, spriteFile } from '../../builders/sprite.ts';
import { readWith } from '../../support/read.ts';
import { summarize } from './support.ts';

/** Every pixel as RRGGBBAA. */
function pixels(options) {
  const report = new Reporter('test');
  const { raster } = decodeSprite(new Cursor(sprite(options)), report);
  expect(report.diagnostics).toEqual([]);
  return Buffer.from(raster.rgba).toString('hex').match(/.{8}/g).join(' ');
}

const riscOs5 = (type, flags = 0) => (0x78000051 | (type << 20) | flags) >>> 0;

describe('the colours of a sprite', () => {
  it.each([
    ['2 desktop colours', 25, 1, [0, 1], 'ffffffff 000000ff'],
    ['4 desktop colours', 26, 2, [1, 2], 'bbbbbbff 777777ff'],
    ['16 desktop colours', 27, 4, [8, 15], '004499ff 00bbffff'],
    ['256 desktop colours', 28, 8, [0x17, 0x60, 0x88, 255], 'ff3333ff 00cc00ff 0000ccff ffffffff'],
    ['a new mode word with a palette index', modeWord(3), 4, [11], 'dd0000ff'],
    ['5:5:5', modeWord(5), 16, [0x001f, 0xfc00], 'ff0000ff 0000ffff'],
    ['5:6:5', modeWord(10), 16, [0x07e0], '00ff00ff'],
    ['24 bits', modeWord(8), 24, [0x030201, 0x060504], '010203ff 040506ff'],
    ['32 bits with a spare byte', modeWord(6), 32, [0x40030201], '010203ff'],
    ['CMYK', modeWord(7), 32, [0x000000ff, 0xff000000], '00ffffff 000000ff'],
    ['32 bits with alpha and blue first', riscOs5(6, 0xc000), 32, [0x40030201], '03020140'],
    ['4:4:4:4', riscOs5(16, 0x8000), 16, [0x8321], '11223388'],
  ])('can be %s', (_, mode, depth, row, expected) => {
    expect(pixels({ mode, depth, rows: [row] })).toBe(expected);
  });

  it('take their top bits from the index where 256 have a short palette', () => {
    const palette = Array.from({ length: 16 }, (_, index) => (index === 5 ? 0x702010 : 0));
    expect(pixels({ mode: 28, depth: 8, palette, rows: [[0x05, 0xf5]] })).toBe('772211ff ffee99ff');
  });

  it('reach white where a palette has only high nibbles', () => {
    expect(pixels({ mode: 25, depth: 1, palette: [0xf0f0f0, 0x800000], rows: [[0, 1]] })).toBe(
      'ffffffff 880000ff',
    );
  });

  it("have the depth of the palette in another maker's mode", () => {
    expect(pixels({ mode: 100, depth: 1, palette: [0x010203, 0x040506], rows: [[1, 0]] })).toBe(
      '040506ff 010203ff',
    );
  });

  it('come back from any indexed sprite, whatever its wastage and mask', () => {
    const sprites = fc.record({
      format: fc.constantFrom([25, 1], [26, 2], [27, 4], [28, 8]),
      wasted: fc.nat(3),
      cells: fc.integer({ min: 1, max: 40 }).chain((width) => {
        const row = fc.array(fc.tuple(fc.nat(255), fc.nat(1)), {
          minLength: width,
          maxLength: width,
        });
        return fc.array(row, { minLength: 1, maxLength: 3 });
      }),
    });
    const roundTrip = ({ format: [mode, depth], wasted, cells }) => {
      const palette = Array.from({ length: 1 << depth }, (_, index) => 0x110001 + 0x100 * index);
      const rows = cells.map((row) => row.map(([value]) => value % palette.length));
      const mask = cells.map((row) => row.map(([, solid]) => solid));
      const expected = cells
        .flat()
        .map(([value, solid]) =>
          solid ? `${palette[value % palette.length].toString(16)}ff` : '00000000',
        );
      expect(pixels({ mode, depth, palette, rows, mask, wastage: wasted * depth })).toBe(
        expected.join(' '),
      );
    };
    fc.assert(fc.property(sprites, roundTrip), { seed: 5, numRuns: 60 });
  });
});

describe('the mask of a sprite with a new mode word', () => {
  const rows = [[7, 7], [7, 7]]; // prettier-ignore

  it('has one bit a pixel', () => {
    const mask = [[1, 0], [0, 1]]; // prettier-ignore
    expect(pixels({ mode: modeWord(3), rows, mask })).toBe('000000ff 00000000 00000000 000000ff');
  });

  it('or is an alpha channel', () => {
    const mask = [[255, 0], [1, 128]]; // prettier-ignore
    expect(pixels({ mode: modeWord(3, { alphaMask: true }), rows, mask })).toBe(
      '000000ff 00000000 00000001 00000080',
    );
  });
});

describe('a sprite file', () => {
  async function read(bytes) {
    const { book, diagnostics } = await readWith(readSpriteFile, 'Icons,ff9', bytes);
    const figures = book?.topics[0].content.children[0].children ?? [];
    const shown = figures.map(({ caption, children: [{ type, width, height }] }) =>
      type === 'picture' ? `${caption} ${width}x${height}` : `${caption} ${type}`,
    );
    return { book, shown, messages: summarize(diagnostics) };
  }
  const rows = [[1, 2], [3, 4]]; // prettier-ignore

  it('lets each sprite open in the viewer', async () => {
    const { book } = await read(spriteFile(sprite({ mode: 27, rows })));
    const [picture] = book.topics[0].content.children[0].children[0].children;
    expect([picture.enlarged, book.preview.enlarged]).toEqual([book.assets[0].name, undefined]);
  });

  it('is a gallery of its sprites in their true shapes, shown by the largest', async () => {
    const modes = { square: 27, tall: 12, wide: 48, fine: modeWord(3, { xDpi: 180 }) };
    const sprites = Object.entries(modes).map(([name, mode]) => sprite({ name, mode, rows }));
    expect(await read(spriteFile(...sprites))).toMatchObject({
      book: { title: 'Icons', loose: true, preview: { width: 2, height: 4 } },
      shown: ['square 2x2', 'tall 2x4', 'wide 4x2', 'fine 1x1'],
      messages: [],
    });
  });

  it('names a sprite that it cannot show', async () => {
    const sprites = [sprite({ name: 'video', mode: riscOs5(17), rows }), sprite({ rows })];
    expect(await read(spriteFile(...sprites))).toMatchObject({
      shown: ['video placeholder', 'sprite 2x2'],
      messages: [
        'warning unsupported-feature: sprite "video": sprite type 17 is not one that rehelp reads',
      ],
    });
  });

  it('keeps what is there when it is cut short', async () => {
    const masked = sprite({ rows, mask: rows });
    const { shown, messages } = await read(
      spriteFile(masked, masked, masked).subarray(0, -masked.length - 1),
    );
    expect(shown).toEqual(['sprite 2x2', 'sprite 2x2']);
    expect(messages).toEqual([
      expect.stringContaining('is shown without its mask'),
      expect.stringContaining('1 sprite could not be found'),
    ]);
  });

  it.each([
    ['lacks bytes', -4, 'b 2x2'],
    ['lacks an odd number of bytes', -3, 'b 2x2'],
    ['lacks part of its image', -12, 'b placeholder'],
    ['has bytes too many', 6, 'b 2x2'],
  ])('finds the sprites after one that %s', async (_, change, second) => {
    const [a, b, c, d] = [...'abcd'].map((name) => sprite({ name, rows, mask: rows }));
    const { shown, messages } = await read(
      spriteFile(a, Buffer.concat([b], b.length + change), c, d),
    );
    expect([shown, messages[0]]).toEqual([
      ['a 2x2', second, 'c 2x2', 'd 2x2'],
      `warning damaged: sprite "b" is given as 60 bytes long, but the next starts after ${60 + change}`,
    ]);
  });

  it('keeps the name of a sprite whose header is damaged', async () => {
    const [a, b, c] = [...'abc'].map((name) => sprite({ name, rows }));
    b[24] = 99;
    expect((await read(spriteFile(a, b, c))).shown).toEqual(['a 2x2', 'b placeholder', 'c 2x2']);
  });

  it('may be empty', async () => {
    expect((await read(spriteFile())).messages).toEqual([
      'warning empty-document: holds no sprites',
    ]);
  });
});
