import { fill } from '../../../model/text.ts';
import { classes, element, text } from '../element.ts';
import type { Handler } from '../state.ts';

export const anchor: Handler<'anchor'> = (_, node) => element('span', { id: node.id });

export const lineBreak: Handler<'break'> = () => element('br', {});

export const tab: Handler<'tab'> = (state) => {
  if (state.setting === 'code' || state.designed) return text('\t');
  return state.setting === 'heading' ? text(' ') : element('span', classes('tab'), [text(' ')]);
};

export const placeholder: Handler<'placeholder'> = (state, node) =>
  element('span', classes('placeholder'), [text(fill(state.context.strings.notShown, node.name))]);
