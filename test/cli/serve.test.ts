import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { textFile } from '../builders/text-file.ts';
import { describeInBrowser } from '../support/browser.ts';
import { startRehelp } from '../support/cli.ts';
import { scratchFolder } from '../support/scratch.ts';

describe('rehelp serve', () => {
  const notes = (word) =>
    textFile(`Notes\nThe ${word} is on the second shelf, and the tea is in the tin.`);
  const folder = scratchFolder({ 'help/notes.tdct': notes('kettle') });
  let child;
  let url;
  let errors = '';

  beforeAll(async () => {
    let output = '';
    child = startRehelp(folder, ['serve', 'help', '--port', '0']);
    child.stdout.on('data', (chunk) => (output += chunk));
    child.stderr.on('data', (chunk) => (errors += chunk));
    [url] = await vi.waitUntil(() => /http:\/\/127\.0\.0\.1:\d+\//.exec(output), 60_000);
  });
  afterAll(() => child.kill());

  it('answers with pages, ranges and the 404 page', async () => {
    expect(await (await fetch(url)).text()).toContain('Notes');
    const part = await fetch(`${url}assets/site.css`, { headers: { range: 'bytes=2-5' } });
    expect([part.status, (await part.text()).length]).toEqual([206, 4]);
    for (const path of ['gone.html', '%E0', '..%2F..%2F']) {
      expect((await fetch(url + path)).status).toBe(404);
    }
  });

  it('adds the slash to a folder’s address', async () => {
    expect((await fetch(`${url}en/notes?q=a`)).url).toBe(`${url}en/notes/?q=a`);
  });

  it('notices a new config, and then the files that it names', async () => {
    const save = (name, text) => writeFileSync(join(folder, name), text);
    const shows = (path, text) =>
      vi.waitUntil(async () => (await (await fetch(url + path)).text()).includes(text), {
        timeout: 60_000,
        interval: 200,
      });
    mkdirSync(join(folder, 'public'));
    save('intro.md', 'Welcome aboard <img src="ship.svg">');
    save('rehelp.config.yaml', 'stylesheet: own.css\nintro: intro.md\nstatic: public');
    await vi.waitUntil(() => errors.includes('there is no file own.css'), 60_000);
    save('own.css', 'b { color: teal }');
    expect(await shows('assets/custom.css', 'teal')).toBe(true);
    expect(await shows('', 'Welcome aboard')).toBe(true);
    save('public/.hidden', 'copied');
    save('public/OLD.HTM', Buffer.from('<p>Café', 'latin1'));
    expect(await shows('.hidden', 'copied')).toBe(true);
    save('ship.svg', '<svg/>');
    expect(await shows('', 'src="media/')).toBe(true);
  });

  it('sends an old page as a page, in its own encoding, and with the script that reloads it', async () => {
    const response = await fetch(`${url}OLD.HTM`);
    expect(response.headers.get('content-type')).toBe('text/html');
    expect(Buffer.from(await response.arrayBuffer()).toString('latin1')).toMatch(/^<p>Café<script/);
  });

  describeInBrowser('in a browser', (openPage) => {
    it('searches, and reloads when an input changes', async () => {
      const page = await openPage();
      await page.goto(`${url}en/notes/notes.html`);
      await page.keyboard.press('/');
      await page.keyboard.type('kettle');
      await page.getByRole('option', { name: /kettle/ }).waitFor();

      const missing = await openPage();
      await missing.goto(`${url}new.txt`);
      writeFileSync(join(folder, 'public/new.txt'), 'Arrived');
      writeFileSync(join(folder, 'help/notes.tdct'), notes('samovar'));
      await missing.getByText('Arrived').waitFor({ timeout: 60_000 });
      await page.locator('article', { hasText: 'samovar' }).waitFor({ timeout: 60_000 });
      expect(await page.locator('article').textContent()).not.toContain('kettle');
    });
  });
});
