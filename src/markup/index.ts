/** The way in for all HTML and Markdown: from hast to the model. No markup comes through. */

import type { Element, Root as HastRoot } from 'hast';
import type { Root } from '../model/nodes.ts';
import { MarkupDocument } from './document.ts';
import { blocksOf } from './flow.ts';
import { settleHeadings } from './outline.ts';
import { BODY_STYLE } from './presentation.ts';
import type { MarkupOptions, State } from './state.ts';

export type { Handler, MarkupOptions, Presentation, State } from './state.ts';

/** `title` is the topic's, by which a heading of any level is known for it. */
export function fromHast(
  tree: HastRoot | Element,
  options: MarkupOptions & { title?: string } = {},
): Root {
  const document = new MarkupDocument(tree, options);
  const state: State = {
    document,
    style: BODY_STYLE,
    format: undefined,
    isPreformatted: false,
    depth: 0,
  };
  const children = blocksOf(document.all(state, tree.type === 'root' ? tree.children : [tree]));
  settleHeadings(children, options.title);
  return { type: 'root', layout: 'stated', children };
}
