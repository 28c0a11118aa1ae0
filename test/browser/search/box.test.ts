import { gzipSync } from 'node:zlib';
import { beforeAll, expect, it } from 'vitest';
import { book, link, paragraph, text, topic } from '../../builders/model.ts';
import { violationsOn } from '../../support/axe.ts';
import { describeInBrowser } from '../../support/browser.ts';
import { renderSite } from '../../support/site.ts';
import { hasFocus, PHONE, search } from '../support.ts';
import { withKeywords } from './engine.ts';

const MARKUP = '<img src=x onerror=alert(1)> &amp;';

/** A sentence in each language, and queries that must find it. */
const FOREIGN = {
  ja: [
    'ファイルを印刷するには、ﾌﾟﾘﾝﾀの設定を変更します。',
    '印刷',
    'プリンタ',
    'ﾌﾟﾘﾝﾀ',
    '設定変更',
  ],
  'zh-CN': ['要打印文件，请使用控制面板更改设置。', '打印', '控制面板'],
  ko: ['파일을 인쇄하려면 제어판에서 설정을 바꿉니다.', '인쇄', '제어판 설정'],
  ru: ['Для печати файлов откройте диспетчер.', 'печать', 'ФАЙЛЫ'],
  ar: ['استخدم مدير الطِّباعة وإعدادات النافذة', 'طباعة', 'إعدادات', 'نافذة'],
  de: ['Die Druck\u00adluft\u00adleitung wird geprüft.', 'druckluftleitung', 'gepruft'],
};

const numbered = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const books = [
  book(
    'manual',
    [
      topic('print', 'Printing', [
        'Load the paper first.',
        paragraph(link('Find', { kind: 'place', place: 'search' })),
      ]),
      topic('ink', 'Cartridges', ['Replace the toner before printing.', 'Set x to 1.']),
      topic('long', 'Long', [...numbered(60, () => 'Filler.'), 'A needle at last.']),
      topic('parts', 'Parts', [
        'Intro.',
        { type: 'heading', depth: 2, children: [text('Drive')] },
        'A belt.',
        ...numbered(60, () => 'Filler.'),
        'The belt tension is set here.',
        ...numbered(60, () => 'Filler.'),
      ]),
      topic('markup', `Tags ${MARKUP}`, [`Brackets ${MARKUP}`]),
      ...numbered(12, (n) => topic(`step${n}`, `Step ${n}`, ['Go on.'])),
    ],
    withKeywords([
      ['refill', 'ink'],
      ['feeding', 'step1', 'step2'],
      ['feeding, sheets', 'print'],
      ['sheets', 'step3', 'step4'],
    ]),
  ),
  book('guide', [topic('recycle', 'Recycling', ['Return the toner.'])]),
  ...Object.entries(FOREIGN).map(([language, [sentence]]) =>
    book(`in-${language}x`, [topic('a', 'Found', [sentence]), topic('b', 'Other', ['toner'])], {
      language,
    }),
  ),
];
const START = 'en/manual/printing.html';

describeInBrowser('the search box', (newPage) => {
  let site, url, page;
  beforeAll(async () => {
    site = await renderSite({ books });
    url = await site.serve();
  });

  async function open(address = url + START, options) {
    page = await newPage(options);
    await page.goto(address);
  }
  const status = () => page.locator('#search [role=status]').textContent();

  it('costs a page nothing until it is used, within 30 kB of script and style', async () => {
    page = await newPage();
    const loaded = [];
    page.on('request', (request) => loaded.push(request.url().slice(url.length)));
    await page.goto(url + START);
    const code = loaded.filter((path) => /\.(js|css)$/.test(path));
    expect(loaded.filter((path) => path.includes('search'))).toEqual([]);
    expect(code).toContain('assets/site.js');
    expect(code.reduce((sum, path) => sum + gzipSync(site.read(path)).length, 0)).toBeLessThan(
      30_000,
    );
  });

  it('loads for a key only after a pause, and answers at once from what it has', async () => {
    page = await newPage({ isOwn: true });
    await page.clock.install({ time: 0 });
    await page.goto(url + START);
    await page.clock.pauseAt(60_000);
    const shards = [];
    page.on('request', (request) => /-\d+\.js$/.test(request.url()) && shards.push(request));
    await page.keyboard.press('/');
    await page.getByLabel('This book only').waitFor();
    await page.keyboard.type('toner');
    expect([await status(), shards]).toEqual(['Searching…', []]);

    await page.clock.runFor(100);
    await page.getByRole('option', { name: 'Cartridges' }).waitFor();
    expect(await search(page, 'needle')).toEqual(['Long']);
    expect(page.url()).toBe(`${url}${START}?q=needle`);
  });

  it('opens on /, and Enter at once opens the first result with its words marked', async () => {
    await open();
    await page.keyboard.press('/');
    await page.keyboard.type('needles');
    await page.keyboard.press('Enter');
    const mark = page.locator('article mark');
    expect(await mark.textContent()).toBe('needle');
    expect(page.url()).toBe(`${url}en/manual/long.html`);
    expect((await mark.boundingBox()).y).toBeLessThan(page.viewportSize().height);

    await page.getByRole('button', { name: 'Remove highlights' }).click();
    expect(await mark.count()).toBe(0);

    await search(page, 'belt tension');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${url}en/manual/parts.html#drive`);
    await page.waitForFunction(() => {
      const { top } = [...document.querySelectorAll('article mark')].at(-1).getBoundingClientRect();
      return top > 0 && top < innerHeight;
    });
  });

  it('lists titles, keywords and text together, with excerpts', async () => {
    await open();
    expect(await search(page, 'refill')).toEqual(['Cartridges']);
    expect(await search(page, 'printing')).toEqual(['Printing', 'Cartridges']);
    expect(await page.locator('.search-excerpt').last().innerHTML()).toContain(
      'before <mark>printing</mark>.',
    );
    expect(await status()).toBe('Results: 2');
    expect(await violationsOn(page)).toEqual([]);
  });

  it('moves by the arrow keys, brings more results, and has them again after Back', async () => {
    await open(site.fileUrl + START);
    await page.keyboard.press('/');
    await page.getByLabel('This book only').check();
    expect(await search(page, 'step')).toHaveLength(8);
    await page.getByRole('option', { name: 'More results' }).click();
    await page.getByRole('option', { name: 'Step 11' }).waitFor();
    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${site.fileUrl}en/manual/step-7.html`);

    await page.goBack();
    await page.getByRole('option', { name: 'Step 7', selected: true }).waitFor();
    expect(await page.getByRole('option').count()).toBe(12);
    expect(await page.getByLabel('This book only').isChecked()).toBe(true);
    expect(page.url()).toBe(`${site.fileUrl}${START}?q=step&in=book`);
    await page.keyboard.press('Escape');
    expect(page.url()).toBe(site.fileUrl + START);
  });

  it('says what it found in place of the query, and knows its keys from others’', async () => {
    await open();
    expect(await search(page, 'xyzzy')).toEqual([]);
    expect(await status()).toBe('Nothing found for “xyzzy”.');
    expect(await search(page, 'repla')).toEqual(['Cartridges']);
    expect(await search(page, 'load papre')).toEqual(['Printing']);
    expect(await status()).toBe('Showing results for “load paper”. Results: 1');
    await search(page, 'paper xyzzy');
    expect(await status()).toBe(
      'Nothing found for “paper xyzzy”. Showing results for “paper”. Results: 1',
    );

    const isTaken = (event) =>
      page.evaluate((init) => {
        const key = new KeyboardEvent('keydown', { ...init, bubbles: true, cancelable: true });
        return !document.activeElement.dispatchEvent(key);
      }, event);
    expect(await isTaken({ key: 'Enter', keyCode: 229 })).toBe(false);
    for (const [key, code, expected] of [
      ['K', 'KeyK', true],
      ['л', 'KeyK', true],
      ['k', 'KeyV', true],
      ['t', 'KeyK', false],
    ]) {
      expect(await isTaken({ key, code, ctrlKey: true }), key).toBe(expected);
    }
  });

  it('searches this language only, and can be narrowed to this book', async () => {
    await open();
    expect((await search(page, 'toner')).sort()).toEqual(['Cartridges', 'Recycling']);
    await page.getByLabel('This book only').check();
    expect(await search(page, 'toner')).toEqual(['Cartridges']);
  });

  it('searches every language from the home page', async () => {
    await open(`${url}index.html`);
    expect(await search(page, 'печать')).toEqual(['Found']);
  });

  it('finds and marks words in other scripts, and across soft hyphens', async () => {
    page = await newPage();
    for (const [language, [, ...queries]] of Object.entries(FOREIGN)) {
      await page.goto(url + site.report.books.find((each) => each.language === language).path);
      for (const query of queries) expect(await search(page, query), query).toEqual(['Found']);
      await page.keyboard.press('Enter');
      await page.locator('article mark').first().waitFor();
    }
  });

  it('shows markup in a title, an excerpt or a query as text', async () => {
    await open();
    expect(await search(page, 'brackets')).toEqual([`Tags ${MARKUP}`]);
    expect(await page.locator('.search-excerpt').textContent()).toBe(`Brackets ${MARKUP}`);
    await search(page, '<img src=nowhere>');
    expect(await page.locator('#search img').count()).toBe(0);
  });

  it('opens from a book’s own link, closes on Escape and gives focus back', async () => {
    await open();
    const opener = page.getByRole('link', { name: 'Find' });
    await opener.click();
    expect(await hasFocus(page.getByRole('combobox'))).toBe(true);
    await search(page, 'printing');
    expect(await page.getByRole('combobox').getAttribute('aria-expanded')).toBe('true');
    await page.keyboard.press('Escape');
    expect(await page.getByRole('combobox').getAttribute('aria-expanded')).toBe('false');
    expect(await page.getByRole('listbox').isVisible()).toBe(false);
    expect(await hasFocus(opener)).toBe(true);
  });

  it('works by touch on a phone', async () => {
    await open(url + START, PHONE);
    await page.getByRole('combobox').tap();
    await page.locator('#search').getByRole('button', { name: 'Close' }).tap();
    await page.waitForFunction(() => history.state === null);
    await page.getByRole('combobox').tap();
    await search(page, 'recyc');
    await page.getByRole('option').first().tap();
    await page.waitForURL(`${url}en/guide/recycling.html`);

    await page.goBack();
    await page.getByRole('option', { name: 'Recycling' }).waitFor();
    await page.goBack();
    await page.locator('.search-open').waitFor({ state: 'detached' });
    expect(page.url()).toBe(url + START);
  });

  it('gives the same results from disk, within the content security policy', async () => {
    page = await newPage();
    const faults = [];
    page.on('console', (message) => faults.push(message.text()));
    for (const root of [url, site.fileUrl]) {
      await page.goto(root + START);
      expect(await search(page, 'replacing tonner')).toEqual(['Cartridges', 'Recycling']);
      await page.keyboard.press('Enter');
      await page.waitForURL(`${root}en/manual/cartridges.html`);
      expect(await page.locator('article mark').allTextContents()).toEqual(['Replace', 'toner']);
    }
    expect(faults).toEqual([]);
  });

  it('opens with the query of ?q=', async () => {
    await open(`${site.fileUrl}en/manual/index.html?q=replace+toner`);
    expect(await page.locator('.search-title').first().textContent()).toBe('Cartridges');
    expect(await page.getByRole('combobox').inputValue()).toBe('replace toner');
    expect(await hasFocus(page.getByRole('combobox'))).toBe(true);
  });

  it('has a filter in the keyword index, which offers a keyword’s topics and survives Back', async () => {
    await open(`${site.fileUrl}en/manual/index.keywords.html`);
    const filter = page.getByRole('searchbox', { name: 'Filter' });
    const shown = () => page.locator('.keywords a:visible').allTextContents();
    await filter.fill('sheet');
    expect(await shown()).toEqual(['sheets', 'Step 3', 'Step 4']);
    await filter.dispatchEvent('keydown', { key: 'Enter', keyCode: 229 });
    expect(await hasFocus(filter)).toBe(true);
    await filter.press('Enter');
    expect(await hasFocus(page.locator('.keywords').getByText('Step 3'))).toBe(true);

    await page.keyboard.press('Enter');
    await page.waitForURL(/step-3/);
    await page.goBack();
    expect(await filter.inputValue()).toBe('sheet');
    expect(await shown()).toEqual(['sheets', 'Step 3', 'Step 4']);
  });

  it('says when the index cannot be loaded, and tries again', async () => {
    await open();
    expect(await search(page, 'mmmm')).toEqual([]);
    await page.route('**/topics-*.js', (route) => route.fulfill({ status: 404 }));
    expect(await search(page, 'refill')).toEqual([]);
    expect(await status()).toBe('Search could not be loaded.');
    await page.unrouteAll();
    expect(await search(page, 'needle')).toEqual(['Long']);
  });
});
