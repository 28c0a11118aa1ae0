import type { Root } from 'hast';
import type { LinkedSite, TopicPage } from '../../link/types.ts';
import type { OutputFile } from '../types.ts';
import { entryMaker } from './entries.ts';
import { SiteIndex } from './site-index.ts';

export interface SearchIndex {
  /** Called for each topic, an edition at a time. The tree is not kept. */
  add(page: TopicPage, tree: Root): void;
  /** Called once, after the last topic. Each file is written and let go before the next is asked for. */
  files(): Iterable<OutputFile>;
}

export function createSearchIndex(site: LinkedSite): SearchIndex {
  const entryOf = entryMaker(site);
  const index = new SiteIndex();
  return { add: (page, tree) => index.add(entryOf(page, tree)), files: () => index.files() };
}
