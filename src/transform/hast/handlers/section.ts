import { isBlank } from '../../inlines.ts';
import { renderBlocks } from '../blocks.ts';
import { classes, element, text } from '../element.ts';
import { renderInlines } from '../runs.ts';
import { type Handler, washClass } from '../state.ts';

export const banner: Handler<'banner'> = (state, node) => {
  const children = renderBlocks(state, node.children);
  if (children.length === 0) return [];
  const wash = state.context.look === 'original' && washClass(state, node.background);
  return element('header', classes('banner', wash && 'washed', wash), children);
};

export const note: Handler<'note'> = (state, node) =>
  element('div', { ...classes('note'), role: 'note' }, [
    element('p', classes('note-label'), [text(state.context.strings.note)]),
    ...renderBlocks(state, node.children),
  ]);

export const callout: Handler<'callout'> = (state, { children }) =>
  element('div', { ...classes('callout'), role: 'note' }, renderBlocks(state, children));

export const quotation: Handler<'quotation'> = (state, { children }) =>
  element('blockquote', {}, renderBlocks(state, children));

export const foldLabel: Handler<'foldLabel'> = (state, { children }) =>
  element(
    'summary',
    {},
    isBlank(children)
      ? [...renderInlines(state, children), text(state.context.strings.moreInformation)]
      : renderInlines(state, children),
  );

export const fold: Handler<'fold'> = (state, { open, children: [label, ...blocks] }) =>
  element('details', { ...classes('fold'), open }, [
    ...state.render(state, label),
    ...renderBlocks(state, blocks),
  ]);
