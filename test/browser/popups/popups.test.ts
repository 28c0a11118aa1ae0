import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { book, link, paragraph, topic, toTopic } from '../../builders/model.ts';
import { violationsOn } from '../../support/axe.ts';
import { describeInBrowser } from '../../support/browser.ts';
import { renderSite } from '../../support/site.ts';
import { hasFocus, PHONE, samplePicture } from '../support.ts';

const { picture, assets } = samplePicture();
const popup = (label, id, rest) => link(label, toTopic(id, { popup: true, ...rest }));
const filler = Array.from(
  { length: 50 },
  () => 'Some filler, long enough to need a second line on a phone.',
);
const whole = { x: 0, y: 0, width: 320, height: 240 };
const red = { type: 'text', value: 'in red', style: { color: '#c00000' } };

const books = [
  book(
    'manual',
    [
      topic('main', 'Main', [
        paragraph('Choose a ', popup('font', 'font'), ' or ', link('go on', toTopic('next')), '.'),
        paragraph(popup('elsewhere', 'term', { file: 'glossary' })),
        paragraph(popup('far down', 'long', { address: { topic: 'long', anchor: 'end' } })),
        paragraph(popup('lost', 'lost')),
        paragraph({
          ...picture,
          ...whole,
          hotspots: [{ ...whole, target: toTopic('photo', { popup: true }) }],
        }),
      ]),
      topic('font', 'Font', [
        paragraph(picture, 'Has a ', popup('size', 'size'), ' and ', link('more', toTopic('next'))),
      ]),
      topic('size', undefined, ['Measured in points.']),
      topic('long', 'Long', [...filler, paragraph({ type: 'anchor', id: 'end' }, 'The end.')]),
      topic('lost', 'Lost'),
      topic('photo', 'Photo', [paragraph({ ...picture, enlarged: picture.asset })]),
      topic('next', 'Next'),
    ],
    { assets },
  ),
  book('glossary', [
    topic('term', 'Term', [
      paragraph('A term of this glossary, ', red, ' ', link('see', toTopic('other'))),
    ]),
    topic('other', 'Other'),
  ]),
];

describeInBrowser('popups', (newPage) => {
  let roots, page;
  beforeAll(async () => {
    const site = await renderSite({ books, search: false });
    rmSync(join(site.folder, 'en/manual/lost.html'));
    roots = { server: await site.serve(), disk: site.fileUrl };
  });

  async function open(options, root = roots.server) {
    page = await newPage(options);
    await page.goto(`${root}en/manual/main.html`);
  }
  const named = (name) => page.getByRole('link', { name, exact: true });
  const dialogs = () => page.getByRole('dialog');
  async function show(name) {
    await named(name).click();
    await named(name).and(page.locator('[aria-expanded=true]')).waitFor();
  }

  describe.each(['server', 'disk'])('from the %s', (source) => {
    it('open beside their link, with pictures and links working', async () => {
      await open({}, roots[source]);
      await show('font');
      const dialog = page.getByRole('dialog', { name: 'Font' });
      const [from, box] = [await named('font').boundingBox(), await dialog.boundingBox()];
      expect(box.x).toBeCloseTo(from.x, 0);
      expect(box.y - from.y - from.height).toBeCloseTo(6, 0);
      expect(
        await dialog.locator('img').evaluate((img) => img.decode().then(() => img.naturalWidth)),
      ).toBe(80);
      expect(await page.locator('article, iframe').count()).toBe(1);
      await named('more').click();
      await page.waitForURL(`${roots[source]}en/manual/next.html`);
    });

    it('show a topic of another book with that book’s styles and links', async () => {
      await open({}, roots[source]);
      await show('elsewhere');
      const color = (text) => page.getByText(text).evaluate((node) => getComputedStyle(node).color);
      expect(await color('in red')).not.toBe(await color('A term of'));
      await named('see').click();
      await page.waitForURL(`${roots[source]}en/glossary/other.html`);
    });
  });

  it('nest, and Escape closes one at a time and returns focus', async () => {
    await open();
    await named('font').press('Enter');
    await named('size').press('Enter');
    await page.getByRole('dialog', { name: 'size' }).waitFor();
    expect(await hasFocus(dialogs().last())).toBe(true);
    expect(await violationsOn(page)).toEqual([]);
    await page.keyboard.press('Escape');
    expect([await dialogs().count(), await hasFocus(named('size'))]).toEqual([1, true]);
    await page.keyboard.press('Escape');
    expect([await dialogs().count(), await hasFocus(named('font'))]).toEqual([0, true]);
  });

  it('let Tab go on after their link, and Shift+Tab back to it', async () => {
    await open();
    await show('font');
    await named('more').press('Tab');
    expect([await dialogs().count(), await hasFocus(named('go on'))]).toEqual([0, true]);
    await show('font');
    await page.keyboard.press('Shift+Tab');
    expect([await dialogs().count(), await hasFocus(named('font'))]).toEqual([0, true]);
  });

  it('close by their link, their button or a click elsewhere, but not one inside', async () => {
    await open();
    for (const closer of [
      named('font'),
      dialogs().getByLabel('Close'),
      page.locator('article h1'),
    ]) {
      await show('font');
      await dialogs().getByRole('heading').click();
      expect(await dialogs().count()).toBe(1);
      await closer.click();
      expect(await dialogs().count()).toBe(0);
    }
  });

  it('fit a phone, scroll to the place that is named, and answer to touch', async () => {
    await open(PHONE);
    await named('far down').tap();
    const box = await dialogs().boundingBox();
    expect(
      Math.min(box.x, box.y, 360 - box.x - box.width, 640 - box.y - box.height),
    ).toBeGreaterThan(0);
    expect((await page.getByText('The end.').boundingBox()).y).toBeLessThan(box.y + box.height);
    await page.locator('article h1').tap();
    expect(await dialogs().count()).toBe(0);
  });

  it('open where a large hotspot was clicked, and outlast a picture enlarged from them', async () => {
    await open();
    const { x, y } = await page.locator('.hotspot').boundingBox();
    await page.mouse.click(x + 100, y + 50);
    const box = await dialogs().boundingBox();
    expect(Math.hypot(box.x - x - 100, box.y - y - 50)).toBeLessThan(20);
    await page.locator('a[data-enlarge]').click();
    await page.keyboard.press('Escape');
    await page.locator('dialog').waitFor({ state: 'detached' });
    expect(await dialogs().count()).toBe(1);
  });

  it('follow their link where the topic cannot be loaded', async () => {
    await open();
    await named('lost').click();
    await page.waitForURL(`${roots.server}en/manual/lost.html`);
  });
});
