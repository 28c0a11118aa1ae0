import type { Element } from 'hast';
import type { Block, Heading } from '../../model/nodes.ts';
import { textOf } from '../../model/text.ts';
import { blocksOf, collapsed, inlinesOf } from '../flow.ts';
import { type Content, contentOf, type Handler, isElement, type State } from '../state.ts';

export function blocksIn(state: State, element: Element): Block[] {
  return blocksOf(contentOf(state, element), state.format);
}

/** Inside a list, a cell or a box, indents start anew and the ground is that of the holder. */
export function inside(state: State): State {
  const direction = state.format?.direction;
  return { ...state, format: direction && { direction } };
}

export function block(state: State, element: Element): Content[] {
  if (!state.isPreformatted) {
    const blocks = blocksIn(state, element);
    // Even with nothing in it, it parts the lines around it.
    return blocks.length > 0 ? blocks : [{ type: 'paragraph', children: [] }];
  }
  return [{ type: 'code', children: inlinesOf(contentOf(state, element)) }];
}

export const heading: Handler = (state, element) => {
  const children = collapsed(inlinesOf(contentOf(state, element)));
  const { format } = state;
  const depth = Number(element.tagName[1]) as Heading['depth'];
  const node: Heading = { type: 'heading', depth, ...(format && { format }), children };
  return /\S/.test(textOf(node)) ? node : blocksOf(children, format);
};

export const code: Handler = (state, element) => {
  const children = inlinesOf(contentOf({ ...state, isPreformatted: true }, element));
  while (children.at(-1)?.type === 'break') children.pop();
  const { format } = state;
  return children.length > 0 ? { type: 'code', ...(format && { format }), children } : [];
};

export const quotation: Handler = (state, element) => {
  const children = blocksIn(inside(state), element);
  return children.length > 0 ? { type: 'quotation', children } : [];
};

export const fold: Handler = (state, element) => {
  const summary = element.children.find((node) => isElement(node) && node.tagName === 'summary');
  const label = inlinesOf(state.document.all(state, summary ? [summary] : []));
  const rest = { ...element, children: element.children.filter((node) => node !== summary) };
  return {
    type: 'fold',
    ...(element.properties.open === true && { open: true }),
    children: [{ type: 'foldLabel', children: label }, ...blocksIn(inside(state), rest)],
  };
};

export const rule: Handler = () => ({
  type: 'paragraph',
  format: { border: { sides: ['bottom'], line: 'thin' } },
  children: [],
});
