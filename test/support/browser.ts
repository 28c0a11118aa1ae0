import { chromium } from 'playwright-core';
import { afterEach, beforeAll, describe, inject, it } from 'vitest';
import { Pages } from './pages.ts';

const INSTALL = 'install it with `apt-get install chromium`, or set CHROMIUM to its path';

let connecting;

/** `suite` is given a function that gives a blank page, as `Pages.take` does. */
export function describeInBrowser(title, suite) {
  const endpoint = inject('chromium');
  if (!endpoint) {
    if (!process.env.CI) return describe(title, () => it.skip(`needs Chromium: ${INSTALL}`));
    return it(title, () => {
      throw new Error(`Chromium is missing: ${INSTALL}`);
    });
  }
  describe(title, () => {
    let pages;
    beforeAll(async () => {
      pages = await (connecting ??= chromium.connect(endpoint).then((to) => new Pages(to)));
    });
    afterEach(() => pages.release());
    suite((options) => pages.take(options));
  });
}
