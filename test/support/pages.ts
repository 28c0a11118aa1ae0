/** A new context costs Chromium as much as a short test does, so tests take turns in its page. */

const DESKTOP = { width: 1280, height: 720 };
const EVENTS = ['console', 'pageerror', 'request'];

export class Pages {
  #browser;
  /** By the options that only a new context can take. */
  #idle = new Map();
  #taken = [];

  constructor(browser) {
    this.#browser = browser;
  }

  /**
   * Takes Playwright's context options. Set `isOwn` for a test that does what `release` does not
   * undo: an init script, a clock, a CDP session.
   */
  async take({ viewport = DESKTOP, colorScheme = 'light', isOwn = false, ...fixed } = {}) {
    const key = isOwn ? undefined : JSON.stringify(fixed);
    const tab = this.#idle.get(key) ?? (await this.#open({ ...fixed, viewport }));
    this.#idle.delete(key);
    this.#taken.push([key, tab]);
    await tab.page.setViewportSize(viewport);
    await tab.page.emulateMedia({ colorScheme, media: null });
    return tab.page;
  }

  async release() {
    for (const [key, tab] of this.#taken.splice(0)) {
      // Only the storage of the open page's origin can be cleared.
      const isWanted = key && !this.#idle.has(key) && tab.origins.size <= 1;
      // A page that is on its way to another cannot be reset.
      if (isWanted && (await reset(tab).catch(() => false))) this.#idle.set(key, tab);
      else await tab.page.context().close();
    }
  }

  async #open(options) {
    const context = await this.#browser.newContext(options);
    const page = await context.newPage();
    const origins = new Set();
    page.on('framenavigated', (frame) => {
      if (/^(http|file)/.test(frame.url())) origins.add(new URL(frame.url()).origin);
    });
    return { page, origins, session: await context.newCDPSession(page) };
  }
}

async function reset({ page, origins, session }) {
  for (const event of EVENTS) page.removeAllListeners(event);
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await page.mouse.move(0, 0);
  // The page's own listeners store things as it is left, and run before this one.
  await page.evaluate(() =>
    addEventListener('pagehide', () => [localStorage, sessionStorage].map((area) => area.clear())),
  );
  await page.goto('about:blank');
  await session.send('Page.resetNavigationHistory');
  origins.clear();
  return true;
}
