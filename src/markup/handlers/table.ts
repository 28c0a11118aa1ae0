import type { TableCell, TableRow } from '../../model/nodes.ts';
import { textOf } from '../../model/text.ts';
import { blocksOf } from '../flow.ts';
import { attributeOf, type Content, type Handler } from '../state.ts';
import { inside } from './blocks.ts';
import { contentOfPart, isPart, type Part, partsOf } from './parts.ts';

/** No real table has more, and a writer may spell out each cell that is covered. */
const WIDEST_SPAN = 100;

function spanOf({ element }: Part, name: string, most: number): number {
  return Math.min(Math.max(parseInt(attributeOf(element, name) ?? '') || 1, 1), most);
}

function cellOf(part: Part, rowsLeft: number): TableCell {
  const { background, ...rest } = part.state.format ?? {};
  const format = Object.keys(rest).length > 0 ? rest : undefined;
  const content = contentOfPart({ ...part, state: { ...part.state, format } });
  const [columnSpan, rowSpan] = [
    spanOf(part, 'colSpan', WIDEST_SPAN),
    spanOf(part, 'rowSpan', rowsLeft),
  ];
  return {
    type: 'tableCell',
    ...(columnSpan > 1 && { columnSpan }),
    ...(rowSpan > 1 && { rowSpan }),
    ...(part.element.tagName === 'th' && { header: true }),
    ...(background && { background }),
    children: blocksOf(content, format),
  };
}

/** A row of headers names columns, even where its corner is an ordinary, empty cell. */
function rowOf(cells: TableCell[]): TableRow {
  const isHeader =
    cells.some(({ header }) => header) &&
    cells.every((cell) => cell.header || textOf(cell).trim() === '');
  if (!isHeader) return { type: 'tableRow', children: cells };
  for (const cell of cells) delete cell.header;
  return { type: 'tableRow', header: true, children: cells };
}

/** A caption comes before the table, as does whatever strays between its cells. */
export const table: Handler = (state, element) => {
  const strays: Content[] = [];
  const own = (found: (Part | Content)[]): Part[] =>
    found.filter((each): each is Part => isPart(each) || !strays.push(each));
  const background = state.format?.background;
  const within = inside(state);
  const painted = background ? { ...within, format: { ...within.format, background } } : within;

  const rows = own(partsOf(painted, element, /^tr$/, /^(thead|tbody|tfoot|form)$/));
  const children = rows.map((row, at) => {
    const [first, ...others] = own(partsOf(row.state, row.element, /^t[dh]$/, /^form$/));
    if (!first) strays.push(...row.lead);
    const cells = first ? [{ ...first, lead: [...row.lead, ...first.lead] }, ...others] : [];
    return rowOf(cells.map((cell) => cellOf(cell, rows.length - at)));
  });
  const before = blocksOf(strays, state.format);
  return children.some((row) => row.children.length > 0)
    ? [...before, { type: 'table', children }]
    : before;
};
