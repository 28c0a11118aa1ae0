/** Leads every URL of a book's copies to the one that is published. */

import type { Edition, LinkedSite } from '../../link/types.ts';
import { bookFilePath } from '../../link/urls.ts';
import { listsAmongCopies, pagesOfCopies } from '../../released/link/copies.ts';
import type { SiteOptions } from '../options.ts';
import type { Page } from '../types.ts';
import { redirectPages } from './redirect-pages.ts';
import { sourcePathOf } from './source-page.ts';

/** `others` are each edition's pages apart from its topics. */
export function copyPages(
  { editions }: LinkedSite,
  others: Map<Edition, Page[]>,
  { siteUrl, downloads }: SiteOptions,
): Page[] {
  const listsOf = listsAmongCopies(editions);
  return editions.flatMap((edition) => {
    const paths = [...edition.pages.values(), ...(others.get(edition) ?? [])]
      .map(({ path }) => path)
      .filter((path) => !edition.lists.has(path) && path !== sourcePathOf(edition))
      .concat(downloads ? bookFilePath(edition) : []);
    const ofCopies = pagesOfCopies(
      edition,
      paths.map((path) => [path, edition.redirects.get(path) ?? path]),
    );
    return redirectPages(edition, [...ofCopies, ...listsOf(edition)], siteUrl);
  });
}
