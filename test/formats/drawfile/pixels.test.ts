import { decode } from 'fast-png';
import { beforeEach, expect, it } from 'vitest';
import { toXml } from '../../../src/pictures/svg.ts';
import * as draw from '../../builders/drawfile.ts';
import { modeWord, sprite } from '../../builders/sprite.ts';
import { describeInBrowser } from '../../support/browser.ts';
import { BLUE, drawn, everything, GREEN, publish, RED } from './support.ts';

const NAMES = {
  ffffff: 'white',
  '000000': 'black',
  ff0000: 'red',
  '00ff00': 'green',
  '0000ff': 'blue',
};

describeInBrowser('a drawing in a browser', (openPage) => {
  let page;
  beforeEach(async () => {
    page = await openPage({ viewport: { width: 500, height: 500 } });
  });

  async function screenshot(svg, width) {
    const source = `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
    await page.setContent(`<body style="margin:0"><img width="${width}" src="${source}">`);
    return decode(await page.screenshot({ clip: { x: 0, y: 0, width, height: width } }));
  }

  /** Paints the objects on a white square of 100 pixels. Points are in the drawing's own terms. */
  async function paint(objects, zoom = 1) {
    const bytes = draw.drawfile([draw.rectangle([0, 0, 100, 100], { fill: 0xffffff }), ...objects]);
    const { svg } = await publish(bytes);
    const [left, top, size] = /viewBox="(.*?)"/.exec(svg)[1].split(' ').map(Number);
    const { data, width, channels } = await screenshot(svg, Math.round(size * zoom));
    const colorAt = ([x, y]) => {
      const at = channels * (Math.floor((-y - top) * zoom) * width + Math.floor((x - left) * zoom));
      const hex = Buffer.from(data.subarray(at, at + 3)).toString('hex');
      return NAMES[hex] ?? hex;
    };
    return (...points) => points.map(colorAt).join(' ');
  }

  it.each([
    ['butt', 'white white white'],
    ['round', 'black white white'],
    ['square', 'black black white'],
    ['triangle', 'black black black'],
  ])('has a %s cap at one end alone', async (cap, expected) => {
    const pen = { stroke: 0, width: 20, triangle: [1, 1.5] };
    const at = await paint([
      draw.path('M 35 75 L 65 75', { ...pen, endCap: cap }),
      draw.path('M 35 25 L 65 25', { ...pen, startCap: cap }),
    ]);
    // Just past the end, in the corner of a square cap, and at the tip of a triangle.
    expect(at([72, 75], [73, 84], [88, 75])).toBe(expected);
    expect(at([27, 25], [26, 34], [12, 25])).toBe(expected);
    expect(at([32, 75], [68, 25])).toBe('white white');
  });

  it.each([0.5, 1, 4])(
    'keeps the pixels of an enlarged sprite sharp at a zoom of %d',
    async (zoom) => {
      const at = await paint(
        [draw.spriteObject(sprite({ rows: [[7, 0]] }), [10, 10, 90, 50])],
        zoom,
      );
      expect(at([47, 30], [53, 30])).toBe('black white');
    },
  );

  it('has no seam between a line and its cap', async () => {
    const at = await paint([
      draw.path('M 20 50 L 50.5 50', { stroke: 0, width: 20, endCap: 'round' }),
    ]);
    expect(at([49, 50], [50, 50], [51, 50])).toBe('black black black');
  });

  it('starts dashes at their offset, and caps each of them', async () => {
    const pen = { stroke: 0, width: 4, dashes: [20, 20], dashOffset: 10 };
    const at = await paint([
      draw.path('M 10 75 L 90 75', pen),
      draw.path('M 10 25 L 90 25', { ...pen, endCap: 'triangle', triangle: [3, 2] }),
    ]);
    expect(at([15, 75], [25, 75], [45, 75], [65, 75])).toBe('black white black white');
    expect(at([21, 31], [61, 31], [41, 31], [34, 25])).toBe('black black white white');
  });

  it('makes a dot of an empty line only between round caps', async () => {
    const dot = (x, cap) => draw.path(`M ${x} 50 L ${x} 50`, { stroke: 0, width: 10, cap });
    const at = await paint([dot(25, 'round'), dot(75, 'square')]);
    expect(at([25, 50], [75, 50])).toBe('black white');
  });

  it('mitres corners that SVG would bevel', async () => {
    const corner = (y, join) =>
      draw.path(`M 10 ${y - 7} L 50 ${y} L 10 ${y + 7}`, { stroke: 0, width: 10, join });
    const at = await paint([corner(75, 'miter'), corner(25, 'bevel')]);
    expect(at([62, 75], [62, 25])).toBe('black white');
  });

  it.each([
    [false, 'red red'],
    [true, 'red white'],
  ])('fills by its winding rule (even-odd: %s)', async (evenOdd, expected) => {
    const rings = 'M 10 10 L 90 10 L 90 90 L 10 90 Z M 30 30 L 70 30 L 70 70 L 30 70 Z';
    const at = await paint([draw.path(rings, { fill: RED, evenOdd })]);
    expect(at([20, 50], [50, 50])).toBe(expected);
  });

  it('fills across gaps, and not inside an unfilled subpath', async () => {
    const outline = 'M 10 10 L 40 10 G 40 90 L 10 90 X U 60 10 L 90 10 L 90 90 L 60 90 Z';
    const at = await paint([draw.path(outline, { fill: RED, stroke: 0, width: 4 })]);
    expect(at([25, 10], [39, 50], [11, 50], [75, 50], [60, 50])).toBe('black red red white black');
  });

  it.each([0.25, 1, 4])('shows a hairline a pixel wide at %s times the size', async (zoom) => {
    const at = await paint([draw.path('M 50 0 L 50 100', { stroke: 0 })], zoom);
    const across = [-2, -1, 0, 1, 2].map((step) => at([50 + step / zoom, 50]));
    expect(across.filter((color) => color !== 'white').length).toBeOneOf([1, 2]);
  });

  it('lets the dashes of a hairline grow with the zoom', async () => {
    const at = await paint([draw.path('M 0 50.1 L 100 50.1', { stroke: 0, dashes: [20, 20] })], 5);
    expect(at([2, 50.1], [18, 50.1], [22, 50.1], [38, 50.1])).toBe('black black white white');
  });

  it.each([
    ['old', 27, [15, 0], 'red blue'],
    ['one-bit', modeWord(3), [1, 0], 'red blue'],
    ['alpha', modeWord(3, { alphaMask: true }), [255, 51], 'red 3300cc'],
  ])('lets the ground through its %s mask', async (_, mode, mask, expected) => {
    const masked = sprite({ mode, palette: [0, RED], rows: [[1, 1]], mask: [mask] });
    const box = [10, 10, 90, 90];
    const at = await paint([draw.rectangle(box, { fill: BLUE }), draw.spriteObject(masked, box)]);
    expect(at([48, 50], [52, 50])).toBe(expected);
  });

  it('turns a sprite about its bottom left corner', async () => {
    const tile = sprite({
      mode: modeWord(2, { xDpi: 96 }),
      depth: 2,
      palette: [RED, GREEN, BLUE, 0],
      rows: [
        [0, 1],
        [2, 3],
      ],
    });
    const at = await paint([draw.transformedSprite(tile, [0, 20, -20, 0, 60, 10])]);
    expect(at([30, 20], [30, 40], [50, 20], [50, 40], [70, 20])).toBe('red green blue black white');
  });

  it('clips an object, and strokes the clipping path without filling it', async () => {
    const window = draw.rectangle([30, 30, 70, 70], { fill: GREEN, stroke: 0, width: 4 });
    const at = await paint([draw.clip(draw.rectangle([0, 0, 50, 100], { fill: RED }), window)]);
    expect(at([20, 50], [30, 50], [40, 50], [60, 50])).toBe('white black red white');
  });

  it('fits a substituted font to the width of the original', async () => {
    const label = draw.text('MMMM', { at: [10, 40], box: [10, 40, 60, 55] });
    const at = await paint([draw.fontTable('Unheard.Bold'), label]);
    const inked = Array.from({ length: 100 }, (_, x) => x).filter((x) => at([x, 47]) !== 'white');
    expect(Math.abs(inked[0] - 10)).toBeLessThanOrEqual(2);
    expect(Math.abs(inked.at(-1) - 59)).toBeLessThanOrEqual(2);
  });

  it('looks the same after svgo, in fewer bytes', async () => {
    const [before, { svg: after }] = [toXml(drawn(everything()).tree), await publish(everything())];
    const [first, second] = [await screenshot(before, 500), await screenshot(after, 500)];
    expect(new Set(first.data).size).toBeGreaterThan(100);
    expect(first.data.filter((value, at) => Math.abs(value - second.data[at]) > 16)).toHaveLength(
      0,
    );
    expect(after.length).toBeLessThan(before.length);
  });
});
