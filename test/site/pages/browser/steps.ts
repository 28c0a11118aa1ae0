import { expect } from 'vitest';

export const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true };

/** Retries an assertion. The time is only a guard against hangs. */
export const until = (read) => expect.poll(read, { timeout: 30_000 });

/** Clicks, and waits for the page that opens. */
export async function follow(page, control) {
  await Promise.all([page.waitForEvent('load'), control.click()]);
}
