import { AssetStore } from '../../src/model/assets.ts';

export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

/** A plain picture of 80 by 60, and the `assets` of a book that shows it. */
export function samplePicture() {
  const store = new AssetStore();
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="60" viewBox="0 0 4 3"><circle r="2"/></svg>';
  const asset = store.add(Buffer.from(svg), 'svg');
  return { picture: { type: 'picture', asset, width: 80, height: 60 }, assets: store.list() };
}

export const hasFocus = (locator) => locator.evaluate((node) => node === document.activeElement);

/** Types a query, and gives the titles of the results once all have come. */
export async function search(page, query) {
  await page.getByRole('combobox').fill(query);
  await page.waitForFunction(
    () =>
      document.querySelector('#search [role=status]').textContent !== rehelpStrings.searchLoading,
  );
  return page.locator('[role=option] .search-title').allTextContents();
}
