/** Browsers may refuse storage, even the reading of `window.localStorage`. The site works without. */

type Area = 'localStorage' | 'sessionStorage';

export const THEME_KEY = 'rehelp-theme';

/** Where the state of this book's tree is kept. Sites on one host share their storage. */
export const treeKey = (): string => `rehelp-tree:${location.pathname.replace(/[^/]*$/, '')}`;

export function recall(area: Area, key: string): string | null {
  try {
    return window[area].getItem(key);
  } catch {
    return null;
  }
}

export function remember(area: Area, key: string, value: string | null): void {
  try {
    if (value === null) window[area].removeItem(key);
    else window[area].setItem(key, value);
  } catch {
    // The choice then lasts as long as the page.
  }
}
