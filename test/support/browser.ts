import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, inject, it } from 'vitest';

const INSTALL = 'install it with `apt-get install chromium`, or set CHROMIUM to its path';

/** `suite` is given a function that opens a page; it takes Playwright's context options. */
export function describeInBrowser(title, suite) {
  const endpoint = inject('chromium');
  if (!endpoint) {
    if (!process.env.CI) return describe(title, () => it.skip(`needs Chromium: ${INSTALL}`));
    return it(title, () => {
      throw new Error(`Chromium is missing: ${INSTALL}`);
    });
  }
  describe(title, () => {
    let browser;
    beforeAll(async () => {
      browser = await chromium.connect(endpoint);
    });
    afterAll(() => browser?.close());
    let shared;
    beforeEach(() => void (shared = browser.contexts()));
    afterEach(async () => {
      const opened = browser.contexts().filter((context) => !shared.includes(context));
      await Promise.all(opened.map((context) => context.close()));
    });
    suite(async (options = {}) => (await browser.newContext(options)).newPage());
  });
}
