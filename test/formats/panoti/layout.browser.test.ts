import { beforeAll, describe, expect, it } from 'vitest';
import { plainGif, plainPng, wave } from '../../builders/panoti/files.ts';
import { writeTdhw } from '../../builders/panoti/tdhw.ts';
import { ARIAL } from '../../builders/panoti/text.ts';
import { describeInBrowser } from '../../support/browser.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { renderSite } from '../../support/site.ts';

const BLACK = 0xff000000;
const LONG = 'Trim the wick every evening before dusk, and wipe the lens with a dry cloth.';
const chart = plainPng(1000, 300);
const ring = plainPng(100, 100);
const horn = { type: 'sound', bytes: wave(new Uint8Array(2)) };

const words = (text: string, width: number, more = {}) => ({
  text: { runs: [text], width },
  ...more,
});
const cell = (text: string, width: number) => words(text, width, { border: BLACK });
const line = (height: number, ...fields) => ({ height, fields });
const ringAt = (x: number, y: number) => ({ file: ring, at: [x, y], inFront: true });
const font = { ...ARIAL, height: 32, hyphen: '=' };

/** Each ring is centred on the point (700, 150) of its chart. */
const pages = {
  overlays: [
    line(300, { image: { file: chart }, decoration: ringAt(650, 100) }),
    line(360, {
      image: { file: chart, enlarges: true },
      width: 1200,
      alignX: 'center',
      frame: [30, 30, 30, 30],
      decoration: ringAt(680, 130),
    }),
    line(20, words('This field holds the ring of the next', 400, { decoration: ringAt(650, 120) })),
    line(300, { image: { file: chart } }),
    line(300, words('In a table', 200), { image: { file: chart }, decoration: ringAt(650, 100) }),
    line(20, words('Second line', 200), words('of that table', 1000)),
  ],
  shapes: [
    [{ emptySize: [20, 20], decoration: { file: chart } }, words(LONG, 300)],
    [words(LONG, 900, { decoration: { file: chart } })],
    [words(LONG, 500, { frame: [310, 0, 0, 0], decoration: { file: plainPng(300, 90) } })],
  ],
  narrow: ['Name', 'Range', 'Height'].map((name, index) =>
    line(22, cell(name, 200), cell('Type', 200), cell(index === 1 ? LONG : 'Short', 500)),
  ),
  wide: ['Station', 'Fastnet'].map((name) => line(22, ...Array(7).fill(cell(name, 100)))),
  sounding: ['Horn', 'Bell'].map((name) => [cell(name, 400), { player: horn }]),
  markers: [
    line(20, words('1.', 20), words(LONG, 880)),
    line(20, words('•', 90), words(LONG, 500), { image: { file: ring } }),
    line(20, words('2.', 30), { image: { file: chart } }),
  ],
  spacing: [
    line(200, cell('Top', 100), { ...cell('Bottom', 100), alignY: 'bottom' }),
    [{ text: { runs: [{ text: 'Light\u00adhouse\nkeeper', font }] } }],
  ],
  dark: [
    [cell('Bordered', 200)],
    [{ emptySize: [300, 2], background: BLACK }],
    [words('Bulleted', 300, { frame: [20, 0, 0, 0], decoration: { file: plainPng(12, 12) } })],
  ],
  jumps: [
    [words('Centre it', 100, { jump: 'far', centres: { down: true } })],
    [words('Just go', 100, { jump: 'far' })],
    line(2000),
    [words('Far away', 100, { id: 'far' })],
    line(2000),
  ],
  sideways: [
    [words('Across', 100, { jump: 'middle', centres: { across: true } })],
    ...['middle', undefined].map((id) => [
      ...Array(6).fill(cell('Station', 100)),
      words('Target', 100, { id, border: BLACK }),
      ...Array(6).fill(cell('Station', 100)),
    ]),
  ],
  players: [
    [{ player: { type: 'gif', bytes: plainGif() }, image: { file: ring } }],
    [{ image: { file: ring, enlarges: true }, jump: 'far' }],
    [{ player: horn, jump: 'far' }],
  ],
};

describeInBrowser('the layout of a HelpWriter page', (newPage) => {
  let site;
  beforeAll(async () => {
    const outlines = Object.entries(pages).map(([title, page]) => ({ title, page }));
    const { bytes } = writeTdhw({ outlines, languages: ['en'] });
    site = await renderSite({ input: [scratchFolder({ 'guide.tdhw': bytes })], search: false });
  });

  async function open(name: string, width = 1280, options = {}) {
    const page = await newPage({ viewport: { width, height: 800 }, ...options });
    await page.goto(`${site.fileUrl}en/guide/${name}.html`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    return page;
  }

  const boxesOf = (page, selector: string) =>
    page.$$eval(`article ${selector}`, (all) => all.map((one) => one.getBoundingClientRect()));
  const styleOf = (locator, name: string) =>
    locator.evaluate((node, name) => getComputedStyle(node)[name], name);

  describe.each([360, 1280])('at %d px', (width) => {
    it('keeps a field image on its spot of a picture', async () => {
      const page = await open('overlays', width);
      const [charts, rings] = [
        await boxesOf(page, '.stage p img'),
        await boxesOf(page, '.decoration img'),
      ];
      expect(rings).toHaveLength(4);
      rings.forEach((shown, index) => {
        const under = charts[index];
        const scale = under.width / 1000;
        expect(scale).toBeLessThan(1);
        expect(shown.x).toBeCloseTo(under.x + 650 * scale, 0);
        expect(shown.y).toBeCloseTo(under.y + 100 * scale, 0);
        expect(shown.width).toBeCloseTo(100 * scale, 0);
        expect(shown.height).toBeCloseTo(100 * scale, 0);
      });
    });

    it('squashes no field image, and keeps one in a frame off the words', async () => {
      const page = await open('shapes', width);
      const images = await boxesOf(page, '.decoration img');
      expect(images.map((one) => (one.width / one.height).toFixed(1))).toEqual(
        Array(3).fill('3.3'),
      );
      expect(images[2].right).toBeLessThan((await boxesOf(page, '.face p')).at(-1).left);
    });

    it.each([
      ['narrow', 3, 3, false],
      ['sounding', 2, 2, false],
      ['wide', 2, 7, width === 360],
    ])('keeps the columns of a %s table', async (name, rows, columns, scrolls) => {
      const page = await open(name, width);
      const cells = await boxesOf(page, 'td');
      const distinct = (side: string) => new Set(cells.map((one) => Math.round(one[side]))).size;
      expect(['top', 'bottom', 'left', 'right'].map(distinct)).toEqual([
        rows,
        rows,
        columns,
        columns,
      ]);
      const overflow = await page.$eval('.scroller', (one) => one.scrollWidth - one.clientWidth);
      expect(overflow > 0).toBe(scrolls);
    });

    it('keeps a number or bullet beside what it marks', async () => {
      const faces = await boxesOf(await open('markers', width), '.face');
      for (const index of [0, 2, 5]) {
        expect(faces[index + 1].top).toBe(faces[index].top);
        expect(faces[index + 1].left).toBeGreaterThan(faces[index].right - 1);
      }
    });

    it('centres the target of a jump that asks for it, without a script', async () => {
      const topAfter = async (name: string) => {
        const page = await open('jumps', width, { javaScriptEnabled: false });
        await page.getByRole('link', { name }).click();
        await page.waitForURL(/#far/);
        return (await page.getByText('Far away').boundingBox()).y;
      };
      expect(Math.abs((await topAfter('Centre it')) - 400)).toBeLessThan(40);
      expect(await topAfter('Just go')).toBeLessThan(120);
    });
  });

  it('centres the target of a jump in a table that scrolls', async () => {
    const page = await open('sideways', 360);
    await page.getByRole('link', { name: 'Across' }).click();
    await page.waitForURL(/#middle/);
    const target = (await boxesOf(page, 'td .face'))[6];
    expect(Math.abs(target.x + target.width / 2 - 180)).toBeLessThan(12);
  });

  it("has the author's line height, alignment, line spacing and hyphen", async () => {
    const page = await open('spacing');
    const [top, bottom, spaced] = await boxesOf(page, '.face');
    expect(top.height).toBeLessThan(30);
    expect([bottom.bottom - top.top, spaced.top - top.top, spaced.height]).toEqual([200, 200, 64]);
    expect(await styleOf(page.getByText('keeper'), 'hyphenateCharacter')).toBe('"="');
  });

  it('shows black lines in the dark theme, and puts no paper behind a bullet', async () => {
    const faces = (await open('dark', 1280, { colorScheme: 'dark' })).locator('.face');
    const redOf = async (index: number, name: string) =>
      Number(/\d+/.exec(await styleOf(faces.nth(index), name)));
    expect(await redOf(0, 'borderTopColor')).toBeGreaterThan(120);
    expect(await redOf(1, 'backgroundColor')).toBeGreaterThan(120);
    expect(await styleOf(faces.nth(2), 'backgroundColor')).toBe('rgba(0, 0, 0, 0)');
  });

  it("shows a GIF's poster until it is played, and again when it is stopped", async () => {
    const player = (await open('players')).getByTitle('Play', { exact: true });
    const shown = [];
    for (let clicks = 0; clicks < 3; clicks++) {
      shown.push((await player.locator('img').getAttribute('src')).slice(-3));
      await player.click();
    }
    expect(shown).toEqual(['png', 'gif', 'png']);
  });

  it("lets a mouse reach both a field's link and the picture or player in it", async () => {
    const page = await open('players');
    const [, picture, sound] = await boxesOf(page, '.face');
    const linkAt = (x: number, y: number) =>
      page.evaluate(([x, y]) => document.elementFromPoint(x, y).closest('a')?.href, [x, y]);
    expect(await linkAt(picture.x + 50, picture.y + 50)).toMatch(/#far$/);
    expect(await linkAt(picture.right - 16, picture.y + 16)).toMatch(/\.png$/);
    expect(await linkAt(sound.right - 16, sound.y + 16)).toMatch(/#far$/);
    expect(await linkAt(sound.x + 30, sound.y + 30)).toBeUndefined();
  });
});
