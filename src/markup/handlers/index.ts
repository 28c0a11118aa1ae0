import { contentOf, type Handler } from '../state.ts';
import { block, code, fold, heading, quotation, rule } from './blocks.ts';
import { input, lineBreak, quoted } from './inlines.ts';
import { embedded, link } from './links.ts';
import { definitionList, list } from './lists.ts';
import { picture } from './picture.ts';
import { table } from './table.ts';

/** A browser shows nothing of these. Any other element keeps its content, if no more. */
export const UNSHOWN: ReadonlySet<string> = new Set(
  'head title meta link base script style template param datalist noembed noframes rp'.split(' '),
);

const TABLE: readonly [tagNames: string, handler: Handler][] = [
  ['p div center address body main article section aside nav header footer hgroup', block],
  ['figure figcaption form fieldset legend option summary caption', block],
  // Parts that have strayed from their lists and tables.
  ['li dt dd tr td th', block],
  ['h1 h2 h3 h4 h5 h6', heading],
  ['pre listing xmp plaintext textarea', code],
  ['blockquote', quotation],
  ['details', fold],
  ['hr', rule],
  ['ul ol menu dir', list],
  ['dl', definitionList],
  ['table', table],
  ['a', link],
  ['img', picture],
  ['iframe frame embed audio video source', embedded],
  ['br', lineBreak],
  ['q', quoted],
  ['input', input],
];

const handlers = new Map(
  TABLE.flatMap(([tagNames, handler]) => tagNames.split(' ').map((name) => [name, handler])),
);

export function handlerOf(tagName: string): Handler {
  return handlers.get(tagName) ?? contentOf;
}
