import type { ElementContent } from 'hast';
import { renderInlines } from '../runs.ts';
import type { Child, Handler, State } from '../state.ts';
import { drawing } from './drawing.ts';
import { field, row } from './field.ts';
import { figure, gallery } from './gallery.ts';
import { anchor, lineBreak, placeholder, tab } from './inline.ts';
import { link } from './link.ts';
import { definitionDetails, definitionList, definitionTerm, list, listItem } from './list.ts';
import { download, media } from './media.ts';
import { code, heading, paragraph } from './paragraph.ts';
import { picture } from './picture.ts';
import { banner, callout, fold, foldLabel, note, quotation } from './section.ts';
import { table } from './table.ts';

const handlers: { [Type in Child['type']]: Handler<Type> } = {
  anchor,
  banner,
  break: lineBreak,
  callout,
  code,
  definitionDetails,
  definitionList,
  definitionTerm,
  download,
  drawing,
  field,
  figure,
  fold,
  foldLabel,
  gallery,
  heading,
  link,
  list,
  listItem,
  media,
  note,
  paragraph,
  picture,
  placeholder,
  quotation,
  row,
  tab,
  table,
  text: (state, node) => renderInlines(state, [node]),
};

export function render(state: State, node: Child): ElementContent[] {
  const result = (handlers[node.type] as Handler<Child['type']>)(state, node);
  return Array.isArray(result) ? result : [result];
}
