import { washOf } from '../../styles/ground.ts';
import { renderBlocks } from '../blocks.ts';
import { classes, element, text } from '../element.ts';
import type { Handler } from '../state.ts';

export const banner: Handler<'banner'> = (state, node) => {
  const children = renderBlocks(state, node.children);
  if (children.length === 0) return [];
  const wash = washOf(node.background);
  const look = wash && state.context.styles.classOf([`background:${wash}`]);
  return element('header', classes('banner', wash && 'washed', look), children);
};

export const note: Handler<'note'> = (state, node) =>
  element('div', { ...classes('note'), role: 'note' }, [
    element('p', classes('note-label'), [text(state.context.strings.note)]),
    ...renderBlocks(state, node.children),
  ]);

export const callout: Handler<'callout'> = (state, { children }) =>
  element('div', { ...classes('callout'), role: 'note' }, renderBlocks(state, children));
