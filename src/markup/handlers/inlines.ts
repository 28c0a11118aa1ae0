import { attributeOf, contentOf, type Handler, textIn } from '../state.ts';

export const lineBreak: Handler = () => ({ type: 'break' });

export const quoted: Handler = (state, element) => [
  textIn(state, '“'),
  ...contentOf(state, element),
  textIn(state, '”'),
];

/** A control does nothing here, so what it showed is text. */
export const input: Handler = (state, element) => {
  const type = attributeOf(element, 'type')?.toLowerCase();
  if (type === 'hidden' || type === 'password') return [];
  const isBox = type === 'checkbox' || type === 'radio';
  const shown = isBox ? (element.properties.checked ? '☑' : '☐') : attributeOf(element, 'value');
  return shown ? textIn(state, `${shown} `) : [];
};
