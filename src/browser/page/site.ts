import { TABLES_GLOBAL } from '../../shared/tables.ts';
import { loadScript } from '../layout/load-script.ts';

declare global {
  interface Window {
    [TABLES_GLOBAL]?: Record<string, unknown>;
  }
}

/** From disk a page can load scripts, styles and frames, but can fetch nothing. */
export const isFromDisk = location.protocol === 'file:';

/** The folder of the book that this page belongs to; the home page belongs to none. */
export const currentBook = document.documentElement.dataset.book;

/** The absolute URL of a file of the site. The path is not URL-encoded. */
export function siteUrl(pathFromRoot: string): URL {
  const encoded = pathFromRoot.split('/').map(encodeURIComponent).join('/');
  return new URL((document.documentElement.dataset.root ?? './') + encoded, location.href);
}

export const isLoaded = (pathFromRoot: string): boolean =>
  window[TABLES_GLOBAL]?.[pathFromRoot] !== undefined;

export async function loadTable<Table>(pathFromRoot: string): Promise<Table> {
  await loadScript(pathFromRoot);
  return window[TABLES_GLOBAL]?.[pathFromRoot] as Table;
}
