import fc from 'fast-check';
import { optimize } from 'svgo';
import { describe, expect, it } from 'vitest';
import { readDrawfile, readSpriteFile } from '../../../src/formats/drawfile/read.ts';
import { parseDrawfile } from '../../../src/formats/drawfile/records/parse.ts';
import { FormatError, Reporter } from '../../../src/model/diagnostics.ts';
import { damage, seededRandom } from '../../builders/damage.ts';
import * as draw from '../../builders/drawfile.ts';
import { modeWord, sprite, spriteFile } from '../../builders/sprite.ts';
import { readWith } from '../../support/read.ts';
import { drawn, everything, publish } from './support.ts';

const runs = (numRuns) => ({ seed: 201, numRuns });

describe('any path', () => {
  const point = fc.tuple(
    fc.integer({ min: -9999, max: 9999 }),
    fc.integer({ min: -9999, max: 9999 }),
  );
  const cap = fc.constantFrom('butt', 'round', 'square', 'triangle');
  const pen = fc.record({
    startCap: cap,
    endCap: cap,
    join: fc.constantFrom('miter', 'round', 'bevel'),
  });

  it('comes back as it was written, however deeply it is grouped', () => {
    const roundTrip = (points, style, depth) => {
      const outline = `M ${points.map((pair) => pair.join(' ')).join(' L ')}`;
      const written = draw.path(outline, { stroke: 0x123456, width: 2, ...style });
      const nested = Array.from({ length: depth }).reduce((inner) => draw.group(inner), written);
      const report = new Reporter('test');
      let [read] = parseDrawfile(draw.drawfile([nested]), report).objects;
      while (read.kind === 'group') [read] = read.children;
      const { segments } = read.stroked[0];
      const corners = [segments[0].from, ...segments.map(({ to }) => to)];
      expect(corners.map(({ x, y }) => [x / 480, y / 480])).toEqual(points);
      expect(read.strokes).toMatchObject([{ color: '#123456', width: 960, ...style }]);
      expect(report.diagnostics).toEqual([]);
    };
    fc.assert(fc.property(fc.array(point, { minLength: 2 }), pen, fc.nat(5), roundTrip), runs(60));
  });
});

describe('any text', () => {
  it('stays text in the SVG, and a font name stays out of it', async () => {
    const pieces = [
      '<',
      '>',
      '&',
      '"',
      "'",
      ']]>',
      '</text>',
      '<script>',
      '}',
      '&#x0;',
      'a',
      '\xe9',
    ];
    const hostile = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 });
    const staysText = async (characters) => {
      const objects = [draw.fontTable(`Marker${characters}`), draw.text(characters)];
      const { svg } = await publish(draw.drawfile(objects));
      const found = [];
      const element = {
        enter: ({ name, children }) => void found.push([name, children[0]?.value]),
      };
      optimize(svg, { plugins: [{ name: 'collect', fn: () => ({ element }) }] });
      expect(found).toEqual([
        ['svg', undefined],
        ['style', expect.not.stringMatching(/marker/i)],
        ['text', characters],
      ]);
    };
    await fc.assert(fc.asyncProperty(hostile, staysText), runs(40));
  });

  it('is laid out whole in a column that is long enough', () => {
    const unit = fc.constantFrom(
      'a',
      'W',
      '-',
      ' ',
      '\n',
      '\\-',
      '\\\n',
      '\\AD',
      '\\AR',
      '\\V2/',
      '\\M3 3/',
    );
    const losesNothing = (source, width) => {
      const { find, messages } = drawn([draw.textArea(`x${source}`, [[0, -1e5, width, 0]])]);
      const letters = (text) => text.replace(/[^aWx]/g, '');
      expect(
        letters(
          find('text')
            .map(({ text }) => text)
            .join(''),
        ),
      ).toBe(letters(`x${source}`));
      expect(messages).toEqual([]);
    };
    fc.assert(
      fc.property(fc.string({ unit, size: 'medium' }), fc.nat(120), losesNothing),
      runs(100),
    );
  });
});

describe('any damage', () => {
  const isArea = (area) => area > 0 && area < Infinity;
  const rows = [[1, 2, 3], [4, 5, 6]]; // prettier-ignore
  const sprites = spriteFile(
    sprite({ mode: 12, rows, mask: rows, palette: Array(16).fill(0x123456) }),
    sprite({ mode: modeWord(6, { alphaMask: true }), depth: 32, rows, mask: rows }),
  );

  it.each([
    ['a Drawfile', readDrawfile, everything()],
    ['a sprite file', readSpriteFile, sprites],
  ])('to %s gives a sound result, a diagnostic or a FormatError', async (_, reader, original) => {
    const survives = async (seed) => {
      const result = await readWith(reader, 'x', damage(original, seededRandom(seed))).catch(
        (error) => error,
      );
      if (result instanceof Error) expect(result).toBeInstanceOf(FormatError);
      else if (!result.book) expect(result.diagnostics).not.toEqual([]);
      else expect(result.book.preview.width * result.book.preview.height).toSatisfy(isArea);
    };
    await fc.assert(fc.asyncProperty(fc.nat(), survives), runs(120));
  });
});
