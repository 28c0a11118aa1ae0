/** Lines with matching fields. Their columns shrink together, and then scroll together. */

import type { Element } from 'hast';
import type { Field, Node, Row } from '../../../model/nodes.ts';
import { textOf } from '../../../model/text.ts';
import { percent, px } from '../../styles/css.ts';
import { classes, element } from '../element.ts';
import type { State } from '../state.ts';
import { renderField } from './face.ts';
import { exhibitOf, frameOf, hasWords, isPainted, isSpacer, outerSizeOf } from './geometry.ts';
import type { TableLine } from './groups.ts';
import type { ImagePlan } from './image-plan.ts';
import { NARROW } from './markers.ts';
import { gapDeclarations, lineHeightOf, renderRow } from './row.ts';

const VERTICAL_ALIGNMENTS = { start: 'top', center: 'middle', end: 'bottom' };
/** In characters. */
const LONG_TEXT = 40;
/** What the content of a cell may shrink to, in pixels. */
const LEAST_WIDTHS = { text: 124, picture: 96, media: 156 };

function leastWidthOf(field: Field): number {
  if (isSpacer(field)) return 0;
  const kind = exhibitOf(field)?.type ?? (textOf(field).length > LONG_TEXT ? 'text' : undefined);
  return Math.min(field.width ?? 0, kind ? LEAST_WIDTHS[kind] : NARROW) + frameOf(field).width;
}

function isBold(node: Node): boolean {
  if (node.type === 'text') return !!node.style?.bold || !node.value.trim();
  return !('children' in node) || node.children.every(isBold);
}

/** The first line is a heading where it alone is bold, or alone has its colour. */
function hasHeader([first, ...others]: Row[]): boolean {
  if (!first?.children.some(hasWords) || first.children.some(exhibitOf)) return false;
  const paintOf = ({ children }: Row): string => children.map(({ box }) => box?.background).join();
  const isFilled = first.children.every((field) => field.box?.background ?? isSpacer(field));
  return (
    (isBold(first) && !others.some(isBold)) ||
    (isFilled && others.every((row) => paintOf(row) !== paintOf(first)))
  );
}

/** Bordered cells that touch share one line, and do not draw two. */
function isGrid(rows: Row[]): boolean {
  return rows.every(({ children }) =>
    children.every(({ box = {}, roomWidth }) => {
      const isFlush = Object.values(box.margin ?? {}).every((gap) => gap === 0);
      return box.borderColor && isFlush && !box.radius && !roomWidth;
    }),
  );
}

interface Table {
  plan: ImagePlan;
  columnCount: number;
  width: number;
}

function renderLine(
  state: State,
  { row, spans }: TableLine,
  table: Table,
  isHeader: boolean,
): Element {
  const { styles } = state.context;
  const { plan, columnCount, width } = table;
  if (!spans) {
    const cell = element('td', { colSpan: columnCount }, [renderRow(state, row, plan)]);
    return element('tr', classes('divider'), [cell]);
  }
  const cells = row.children.map((field, index) => {
    const span = spans[index] ?? 1;
    const heads = isHeader && hasWords(field);
    const place = styles.classOf([
      ...gapDeclarations('padding', field),
      span === 1 && `width:${percent(outerSizeOf(field).width, width)}`,
      `vertical-align:${VERTICAL_ALIGNMENTS[field.alignY ?? 'start']}`,
    ]);
    return renderField(state, field, plan, {
      tagName: heads ? 'th' : 'td',
      properties: {
        ...classes('field', place),
        ...(heads && { scope: 'col' }),
        ...(span > 1 && { colSpan: span }),
      },
      face: [`min-width:${px(leastWidthOf(field))}`],
    });
  });
  const height = lineHeightOf(row);
  const isLevel = row.children.every((field) => isPainted(field) || isSpacer(field));
  const look = styles.classOf([height && `height:${height}`]);
  return element('tr', classes(isLevel && 'level', look), cells);
}

export function renderTable(
  state: State,
  lines: TableLine[],
  edges: number[],
  plan: ImagePlan,
): Element {
  const { styles, strings } = state.context;
  const rows = lines.filter(({ spans }) => spans).map(({ row }) => row);
  const table = { plan, columnCount: edges.length, width: edges.at(-1) ?? 0 };
  const headCount = Number(hasHeader(rows));
  const body = lines.map((line, index) => renderLine(state, line, table, index < headCount));
  const head = body.splice(0, headCount).map((line) => element('thead', {}, [line]));
  const stretches = rows.some(({ children }) => children.some((field) => field.stretch));
  const look = styles.classOf([!stretches && `width:min(100%,${px(table.width)})`]);
  const scroller = element(
    'div',
    { ...classes('scroller'), tabIndex: 0, role: 'group', ariaLabel: strings.scrollable },
    [
      element('table', classes(isGrid(rows) && 'grid', look), [
        ...head,
        element('tbody', {}, body),
      ]),
    ],
  );
  return element('div', classes('field-table'), [scroller]);
}
