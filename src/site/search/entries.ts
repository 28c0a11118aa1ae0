/** The part of indexing that needs the site and its trees. */

import type { Root } from 'hast';
import { distinctTitleOf } from '../../link/distinctions.ts';
import type { LinkedSite, PageKind, TopicPage } from '../../link/types.ts';
import { keywordsByPath } from './keywords.ts';
import type { SearchEntry } from './site-index.ts';
import { topicText } from './topic-text.ts';

const NOTHING_TO_READ: ReadonlySet<PageKind> = new Set(['forwarder', 'launcher', 'empty']);

/** The result is to be called once for each topic. It does not keep the tree. */
export function entryMaker({ editions }: LinkedSite): (page: TopicPage, tree: Root) => SearchEntry {
  const keywords = keywordsByPath(editions);
  return (page, tree) => {
    const { language, folder } = page.edition;
    const own = keywords.get(page.path) ?? [];
    keywords.delete(page.path);
    const text = NOTHING_TO_READ.has(page.kind) ? undefined : topicText(page, tree, own);
    return { language, book: { folder, title: distinctTitleOf(page.edition) }, text };
  };
}
