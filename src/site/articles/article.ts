import type { Root } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { Article } from '../types.ts';
import { descriptionOf } from './description.ts';

/** What a page shows of a topic's hast. Search has seen the tree already, so it may be changed. */
export function articleOf(tree: Root): Article {
  return {
    html: toHtml(tree),
    className: tree.data?.className?.join(' ') ?? '',
    description: descriptionOf(tree),
  };
}
