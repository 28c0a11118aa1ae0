import { directionProperties, renderBlocks, renderCompact } from '../blocks.ts';
import { classes, element } from '../element.ts';
import { renderInlines } from '../runs.ts';
import { renderAll, type Handler } from '../state.ts';

export const list: Handler<'list'> = (state, node) => {
  const { numbering, start = 1, children } = node;
  const items = renderAll(state, children);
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
