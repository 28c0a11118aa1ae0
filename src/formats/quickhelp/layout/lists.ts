import type { List, ListItem } from '../../../model/nodes.ts';
import { indentOf, sliceLine } from '../../../text/dos/grid.ts';
import {
  endOfRun,
  gapsOf,
  isBlank,
  isBold,
  type Line,
  type Match,
  type Scope,
  withSpaces,
} from './lines.ts';

const MARKER = /^( *)(?:([■•∙·♦*o-] |[■●◆・･]\0? ?)|(\d{1,2}|[a-z])[.)] ) *(?=[^ ])/;

interface Marker {
  indent: number;
  /** The column of the item's text. */
  end: number;
  numbering?: List['numbering'];
  number: number;
  /** It may as well be a minus, a footnote's star or a letter. */
  isDoubtful: boolean;
}

export function markerOf(line: Line | undefined): Marker | undefined {
  const [whole, indent = '', , count] = (line && !line.isFixed && MARKER.exec(line.text)) || [];
  if (!whole || line?.looks[indent.length]?.target) return undefined;
  const marker = {
    indent: indent.length,
    end: whole.length,
    number: 1,
    isDoubtful: /[*o-]/.test(whole) && !count,
  };
  if (!count) return marker;
  return /\d/.test(count)
    ? { ...marker, numbering: '1', number: Number(count) }
    : { ...marker, numbering: 'a', number: count.charCodeAt(0) - 0x60 };
}

/** A bullet before a name and its explanation, in columns, marks a row of a table. */
export function withoutRowBullets(lines: Line[]): Line[] {
  let column = 0;
  return lines.map((line) => {
    const marker = markerOf(line);
    if (!marker || marker.numbering || marker.isDoubtful) return line;
    const row = withSpaces(line, 0, marker.end);
    // The longest name may leave only one space.
    const name = sliceLine(line, marker.end, column);
    const fills =
      name.text.length === column - marker.end - 1 && (isBold(name) || !name.text.includes(' '));
    column = gapsOf(row)[0]?.end ?? (fills ? column : 0);
    return column > 0 ? row : line;
  });
}

export function matchList(lines: Line[], start: number, scope: Scope): Match | undefined {
  const first = markerOf(lines[start]);
  if (!first) return undefined;
  const { numbering, number } = first;
  const items: Line[][] = [];
  let end = start;
  for (let line = lines[end]; line; line = lines[end]) {
    const marker = markerOf(line);
    if (!marker || marker.numbering !== numbering || Math.abs(marker.indent - first.indent) > 1)
      break;
    if (numbering && marker.number !== number + items.length) break;
    const isInside = (next: Line): boolean => isBlank(next) || indentOf(next) > marker.indent + 1;
    const body = lines.slice(end + 1, (end = endOfRun(lines, end + 1, isInside)));
    items.push([withSpaces(line, 0, marker.end), ...body]);
  }
  if (first.isDoubtful && items.length < 2) return undefined;
  const children = items.map((item): ListItem => ({
    type: 'listItem',
    children: scope.nest(item),
  }));
  return {
    blocks: [{ type: 'list', ...(numbering && { numbering, start: number }), children }],
    end,
  };
}
