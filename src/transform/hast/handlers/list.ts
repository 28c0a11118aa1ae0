import type { Element } from 'hast';
import type { List, ListItem } from '../../../model/nodes.ts';
import { LARGEST_GLYPH, LARGEST_PLAIN_BULLET } from '../../thresholds.ts';
import { directionProperties, renderBlocks, renderCompact } from '../blocks.ts';
import { classes, element, replaced } from '../element.ts';
import { isInteractive } from '../links.ts';
import { renderInlines } from '../runs.ts';
import { renderAll, type Handler, type State } from '../state.ts';

/** One small picture before every item says no more than a bullet does. */
function hasPlainBullets({ children }: List): boolean {
  const [first] = children[0]?.marker ?? [];
  if (first?.type !== 'picture' || isInteractive(first)) return false;
  const largest = children.length > 1 ? LARGEST_PLAIN_BULLET : LARGEST_GLYPH;
  const isSame = ({ marker: [only, other] = [] }: ListItem): boolean =>
    only?.type === 'picture' && only.asset === first.asset && !other && !isInteractive(only);
  return Math.max(first.width, first.height) <= largest && children.every(isSame);
}

function withSiteBullet(state: State, { marker = [], children }: ListItem): Element {
  return element('li', {}, [
    ...renderCompact(state, children),
    replaced('span', renderInlines(state, marker)),
  ]);
}

export const list: Handler<'list'> = (state, node) => {
  const { numbering, start = 1, children } = node;
  const items =
    state.context.look === 'site' && hasPlainBullets(node)
      ? children.map((item) => withSiteBullet(state, item))
      : renderAll(state, children);
  const direction = directionProperties(state, node);
  if (!numbering) return element('ul', direction, items);
  const properties = {
    ...direction,
    ...(numbering !== '1' && { type: numbering }),
    ...(start !== 1 && { start }),
  };
  return element('ol', properties, items);
};

export const listItem: Handler<'listItem'> = (state, { marker, children }) => {
  if (!marker) return element('li', {}, renderCompact(state, children));
  return element('li', classes('marked'), [
    element('span', classes('marker'), renderInlines(state, marker)),
    element('div', {}, renderBlocks(state, children)),
  ]);
};

export const definitionList: Handler<'definitionList'> = (state, node) =>
  element(
    'dl',
    { ...classes(node.headed && 'headed'), ...directionProperties(state, node) },
    renderAll(state, node.children),
  );

export const definitionTerm: Handler<'definitionTerm'> = (state, { children }) =>
  element('dt', {}, renderInlines(state, children));

export const definitionDetails: Handler<'definitionDetails'> = (state, { children }) =>
  element('dd', {}, renderCompact(state, children));
