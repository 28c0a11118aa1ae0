import { describe, expect, it } from 'vitest';
import { isDrawfile, isSpriteFile } from '../../../src/formats/drawfile/detect.ts';
import * as draw from '../../builders/drawfile.ts';
import { sprite, spriteFile } from '../../builders/sprite.ts';
import { BLUE, drawn, everything, GREEN, publish, RED, summarize } from './support.ts';

const square = (fill, box = [0, 0, 10, 10]) => draw.rectangle(box, { fill });
const fills = ({ find }) => find('path').map(({ fill }) => fill);
const places = ({ find }) => find('use').map(({ transform }) => transform);

describe('detection', () => {
  it('tells Drawfiles, sprite files and other bytes apart', () => {
    const files = [
      draw.drawfile([]),
      spriteFile(sprite({ rows: [[1]] })),
      Buffer.from('Drawing lessons, a plain text that is longer than the headers of either'),
      new Uint8Array(100),
      new Uint8Array(0),
    ];
    expect(files.map(isDrawfile)).toEqual([true, false, false, false, false]);
    expect(files.map(isSpriteFile)).toEqual([false, true, false, false, false]);
  });
});

describe('a Drawfile', () => {
  it('is a loose book of one drawing, with its words', async () => {
    const label = draw.text('Harbour', { at: [5, 20], size: 10 });
    const objects = [draw.fontTable('Homerton.Medium'), square(RED, [0, 0, 100, 50]), label, label];
    const { books, diagnostics } = await publish(draw.drawfile(objects));
    const [asset] = books[0].assets;
    const size = { asset: asset.name, width: 100, height: 50 };
    const drawing = { type: 'drawing', name: 'Sketch', lines: ['Harbour'], ...size };
    const content = { type: 'root', layout: 'designed', children: [drawing] };
    expect(books).toEqual([
      {
        source: 'Sketch,aff',
        name: 'Sketch',
        title: 'Sketch',
        language: 'en',
        topics: [{ id: 'Sketch', title: 'Sketch', content }],
        assets: [asset],
        preview: { type: 'picture', ...size },
        loose: true,
      },
    ]);
    expect(diagnostics).toEqual([]);
  });

  it('takes its language from sentences, not from labels', async () => {
    const languageOf = async (line) =>
      (await publish(draw.drawfile([draw.text(line, { font: 0 })]))).book.language;
    const prose =
      'Der Turm steht auf einem Felsen vor dem Hafen, und sein Licht ist bei klarem Wetter noch weit ' +
      'auf dem Meer zu sehen. Die Treppe ist nicht mehr sicher und wird im Winter geschlossen.';
    expect(await languageOf(prose)).toBe('de');
    expect(await languageOf('Der Turm')).toBe('en');
  });

  it('needs no other file', async () => {
    const { svg, diagnostics } = await publish(everything());
    const schemes = [...svg.matchAll(/(?:href="|url\()(#|[^/]*)/g)].map(([, start]) => start);
    expect(new Set(schemes)).toEqual(new Set(['#', 'data:image']));
    expect(diagnostics).toEqual([]);
  });

  it('is refused above version 201', async () => {
    await expect(publish(draw.drawfile([], { version: 202 }))).rejects.toMatchObject({
      code: 'unsupported-format',
      message: expect.stringContaining('version 202'),
    });
  });

  it('is empty where nothing in it shows', async () => {
    const unseen = [draw.object(11), square(undefined), draw.text('ghost', { color: null })];
    const { books, diagnostics } = await publish(draw.drawfile(unseen));
    expect(books).toEqual([]);
    expect(summarize(diagnostics)).toEqual(['warning empty-document: is an empty drawing']);
  });

  it('paints the members of groups and tagged objects in order', () => {
    const result = drawn([
      draw.group(square(RED), draw.tagged(square(GREEN), [1, 2, 3, 4])),
      square(BLUE),
    ]);
    expect(fills(result)).toEqual(['#ff0000', '#00ff00', '#0000ff']);
    expect(result.messages).toEqual([]);
  });

  it('skips an unknown type by its size, and says so once', () => {
    const result = drawn([draw.object(77), square(RED), draw.object(77)]);
    expect(fills(result)).toEqual(['#ff0000']);
    expect(result.diagnostics).toMatchObject([{ code: 'unsupported-feature', offset: 40 }]);
  });

  it('carries a JPEG as it is, placed by its bottom left corner', () => {
    const jpeg = Uint8Array.of(0xff, 0xd8, 0xff, 0xe0, 1);
    const result = drawn([draw.jpegObject(jpeg, [30, 20], [2, 0, 0, 1, 5, 7])]);
    expect(result.find('image')).toMatchObject([{ href: 'data:image/jpeg;base64,/9j/4AE=' }]);
    expect(result.viewBox).toBe('5 -27 60 20');
  });

  it('stores a sprite once, however often it is pasted', () => {
    const icon = sprite({ rows: [[1]] });
    const result = drawn([0, 20].map((x) => draw.spriteObject(icon, [x, 0, x + 10, 10])));
    expect(result.find('image')).toHaveLength(1);
    expect(places(result)).toEqual(['matrix(10 0 0 10 0 -10)', 'matrix(10 0 0 10 20 -10)']);
  });
});

describe('the page', () => {
  it.each([
    ['keeps a margin that the header asks for', [-2, -2, 12, 12], '-2 -12 14 14'],
    ['is worked out where the header is zero', [0, 0, 0, 0], '0 -10 10 10'],
    ['is worked out where the header is inverted', [10, 10, 0, 0], '0 -10 10 10'],
    ['is worked out where the header is far too large', [0, 0, 900, 900], '0 -10 10 10'],
    ['is worked out where the header is elsewhere', [500, 500, 510, 510], '0 -10 10 10'],
    ['grows where the header would crop', [0, 0, 4, 4], '0 -10 10 10'],
  ])('%s', (_, box, viewBox) => {
    expect(drawn([square(RED)], { box })).toMatchObject({ viewBox, messages: [] });
  });

  it('holds curves, mitres and arrowheads, and no more', () => {
    const pageOf = (outline, options) => drawn([draw.path(outline, options)]).viewBox;
    const line = { stroke: 0, width: 2 };
    expect(pageOf('M 0 0 C 0 40 10 40 10 0', { fill: 0 })).toBe('0 -30 10 30');
    expect(pageOf('M 0 0 L 40 9 L 0 18', line)).toBe('-1 -19 46 20');
    expect(pageOf('M 0 0 L 10 0', { ...line, endCap: 'triangle', triangle: [2, 4] })).toBe(
      '-1 -4 19 8',
    );
  });

  it('is not blown up by one damaged coordinate', () => {
    const objects = [square(RED), square(RED), square(RED), square(RED, [0, 0, 1e6, 5])];
    expect(drawn(objects, { box: [0, 0, 10, 10] })).toMatchObject({
      viewBox: '0 -10 10 10',
      messages: ['warning damaged: the page is not widened for 1 shape far outside it'],
    });
  });
});

describe('DrawPlus and Vector', () => {
  const layered = [draw.onLayer(square(RED), 5, 2), draw.onLayer(square(GREEN), 6, 1)];

  it('leave out objects that are never displayed', () => {
    const result = drawn([...layered, draw.vectorSettings()]);
    expect([fills(result), result.messages]).toEqual([['#ff0000'], []]);
  });

  it('leave out hidden layers, and say so', () => {
    const objects = [RED, GREEN, BLUE].map((color, layer) => draw.onLayer(square(color), layer));
    const result = drawn([...objects, draw.vectorSettings(), draw.layerTable([true, false])]);
    expect([fills(result), result.messages]).toEqual([
      ['#ff0000', '#0000ff'],
      ['info unsupported-feature: layer 1 is hidden, and is left out'],
    ]);
  });

  it("are not assumed, since other programs' types look the same", () => {
    expect(fills(drawn(layered))).toEqual([]);
  });

  it('are recognised in a file that has lost its end', () => {
    const bytes = draw.drawfile([...layered, square(BLUE), draw.vectorSettings()]);
    expect(fills(drawn(bytes.subarray(0, -50)))).toEqual(['#ff0000']);
  });

  it.each([
    ['row', ['0 0', '20 0']],
    ['column', ['0 0', '0 -30']],
    ['diagonal', ['0 0', '20 -30']],
    ['grid', ['0 0', '20 0', '0 -30', '20 -30']],
  ])('repeat in a %s', (kind, shifts) => {
    const result = drawn([draw.repeat(kind, [2, 2], [20, 30], square(RED))]);
    expect(places(result)).toEqual(shifts.map((shift) => `translate(${shift})`));
  });

  it('stretch copies onto their boxes', () => {
    const result = drawn([draw.copies([[100, 0, 120, 5]], square(RED))]);
    expect([places(result), result.viewBox]).toEqual([['matrix(2 0 0 0.5 100 0)'], '100 -5 20 5']);
  });

  it('turn radial copies anticlockwise about the pivot', () => {
    const bottomRight = 5;
    const bar = square(RED, [0.5, 0.5, 29.5, 9.5]);
    expect(drawn([draw.radialRepeat(Math.PI / 2, 2, bottomRight, bar)]).viewBox).toBe(
      '0 -10 30 39',
    );
  });

  it('paint a line in two colours', () => {
    const line = draw.path('M 0 0 L 9 0', { stroke: BLUE, fill: RED, width: 4, inner: 50 });
    expect(drawn([line, draw.vectorSettings()]).find('path')).toEqual([
      { d: 'M0 0L9 0', stroke: '#0000ff', strokeWidth: 4 },
      { d: 'M0 0L9 0', stroke: '#ff0000', strokeWidth: 2 },
    ]);
  });
});

describe('damage', () => {
  const three = [square(RED), square(GREEN), square(BLUE)];

  it.each([
    ['a file', three],
    ['a group', [draw.group(draw.group(...three))]],
  ])('leaves the whole objects of %s that is cut short', (_, objects) => {
    const result = drawn(draw.drawfile(objects).subarray(0, -9));
    expect(fills(result)).toEqual(['#ff0000', '#00ff00']);
    expect(new Set(result.diagnostics.map(({ code }) => code))).toEqual(new Set(['damaged']));
  });

  it('costs only the object whose size is wrong, and says where that is', () => {
    const bytes = draw.drawfile(three);
    const offset = 40 + three[0].length;
    bytes[offset + 7] = 1;
    const result = drawn(bytes);
    expect(fills(result)).toEqual(['#ff0000', '#0000ff']);
    expect(result.diagnostics).toMatchObject([{ code: 'damaged', offset }]);
  });

  it('is reported for junk at the end, but not for padding', () => {
    expect(drawn([square(RED), Buffer.from('junk')]).diagnostics).toMatchObject([
      { code: 'damaged' },
    ]);
    expect(drawn([square(RED), new Uint8Array(301)]).messages).toEqual([]);
  });

  it('leaves the start of a path', () => {
    const result = drawn([draw.path('M 0 0 L 5 5 0.05 L 9 9', { stroke: 0, width: 1 })]);
    expect(result.find('path')).toMatchObject([{ d: 'M0 0L5 -5' }]);
    expect(result.messages).toEqual([
      'warning damaged: a path ends early: 24 is no kind of path element',
    ]);
  });

  it('leaves a grey box for a picture', () => {
    const result = drawn([
      draw.spriteObject(sprite({ rows: [[1], [2]] }).subarray(0, 48), [0, 0, 8, 6]),
    ]);
    expect(result.find('rect')).toMatchObject([{ width: 8, height: 6 }]);
    expect(result.diagnostics).toMatchObject([{ code: 'damaged', offset: 108 }]);
  });

  it('is not called an empty drawing', async () => {
    const { books, diagnostics } = await publish(draw.drawfile([square(RED)]).subarray(0, 60));
    expect([books, diagnostics.map(({ code }) => code)]).toEqual([[], ['damaged']]);
  });
});

describe('limits', () => {
  const refused = (name) => [{ code: 'limit-exceeded', message: expect.stringContaining(name) }];

  it('stop groups that nest too deeply', () => {
    const nested = Array.from({ length: 80 }).reduce((inner) => draw.group(inner), square(GREEN));
    const result = drawn([nested, square(RED)]);
    expect(fills(result)).toEqual(['#ff0000']);
    expect(result.diagnostics).toMatchObject(refused('nesting'));
  });

  it('count repeats of repeats as their product', () => {
    const inner = draw.repeat('row', [1000, 1], [1, 1], square(RED));
    const result = drawn([draw.repeat('column', [1, 1000], [1, 1], inner)]);
    expect(places(result)).toHaveLength(1000);
    expect(result.diagnostics).toMatchObject(refused('repeat count'));
  });

  it('leave countless dashes to the browser', () => {
    const result = drawn([draw.path('M 0 0 L 1000000 0', { stroke: 0, dashes: [0.01, 0.01] })]);
    expect(result.find('path')).toMatchObject([{ d: 'M0 0L1000000 0' }]);
    expect(result.diagnostics).toMatchObject(refused('repeat count'));
  });

  it('refuse a sprite of too many pixels before making room for it', () => {
    const huge = sprite({ rows: [[1]] });
    huge.set([0xff, 0xff, 0, 0, 0xff, 0xff], 16);
    expect(drawn([draw.spriteObject(huge)]).diagnostics).toMatchObject(refused('picture pixels'));
  });
});
