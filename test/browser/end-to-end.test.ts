import { join } from 'node:path';
import { expect, it } from 'vitest';
import { describeInBrowser } from '../support/browser.ts';
import { projectRoot } from '../support/corpus.ts';
import { buildSite } from '../support/site.ts';

describeInBrowser('a site made from a real help file, under a sub-path', (newPage) => {
  it('follows a jump, finds a word, and opens a topic by its context name', async () => {
    const site = await buildSite({
      input: [join(projectRoot, 'test/fixtures/halibut/kettle.hlp')],
    });
    const start = (await site.serve()) + site.report.books[0].path;
    const page = await newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => faults.push(message.text()));
    const arriveAt = async (name) => {
      await page.getByRole('heading', { level: 1, name }).waitFor();
      // The heading shows before the page's script has run.
      await page.waitForLoadState();
    };

    await page.goto(start);
    await page.locator('main').getByRole('link', { name: 'Boiling water' }).first().click();
    await page.locator('article').getByRole('link', { name: 'section 1.1', exact: true }).click();
    await arriveAt('Descaling');

    await page.keyboard.press('/');
    await page.keyboard.type('lid');
    await page.keyboard.press('Enter');
    await arriveAt('Boiling water');
    expect(await page.locator('article mark').textContent()).toBe('lid');

    await page.goto(`${start}?id=descaling`, { waitUntil: 'commit' });
    await arriveAt('Descaling');
    expect(faults).toEqual([]);
  });
});
