import { expect, it } from 'vitest';
import { describeInBrowser } from './browser.ts';
import { scratchFolder } from './scratch.ts';
import { serve } from './site.ts';

const folder = scratchFolder({
  'index.html': `<script>
    window.found = [localStorage.length, sessionStorage.length, history.length];
    onpagehide = () => (localStorage.a = sessionStorage.b = 'left');
  </script>`,
});

describeInBrowser('a page that an earlier test has used', (newPage) => {
  let url;
  const used = new Set();

  it.each(['first', 'second'])('has nothing of it left, the %s time', async () => {
    url ??= await serve(folder);
    const page = await newPage();
    expect([page.url(), page.listenerCount('console')]).toEqual(['about:blank', 0]);
    await page.goto(url);
    expect(await page.evaluate(() => window.found)).toEqual([0, 0, 2]);
    expect(await page.evaluate(() => [innerWidth, matchMedia('print').matches])).toEqual([
      1280,
      false,
    ]);
    expect(used.add(page).size).toBe(1);

    page.on('console', () => undefined);
    await page.goto(`${url}?again`);
    await page.route('**', (route) => route.abort());
    await page.setViewportSize({ width: 300, height: 300 });
    await page.emulateMedia({ media: 'print' });
  });
});
