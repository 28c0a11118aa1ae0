/** A picture in the margin of a list, such as a mouse or a keyboard, shares a line with its first item. */

import { hasColumns, isTab } from '../inlines.ts';
import { isLine, lineOf, type Part } from './line.ts';
import { firstLineOf, isHanging, nextStop } from './measure.ts';
import { replaceRuns, type Scope } from './scope.ts';

export function setIconsAside(parts: Part[], { body }: Scope): Part[] {
  return replaceRuns(parts, (index, line) => {
    if (!isLine(line) || !line.hasPictures || !isHanging(line.format)) return undefined;
    const [icon, tab, ...rest] = line.children;
    if (icon?.type !== 'picture' || line.hasIllustration || !tab || !isTab(tab)) return undefined;
    const start = nextStop(line.format, firstLineOf(line.format) + icon.width);
    const format = { ...line.format, indentFirstLine: start - (line.format?.indentStart ?? 0) };
    const item = lineOf(rest, { ...line, format }, body);
    if (!item.marker || !item.hasColumns || hasColumns(item.marker.rest)) return undefined;
    const aside: Part = { type: 'paragraph', children: [{ ...icon, float: 'left' }] };
    return { parts: [aside, item], end: index + 1 };
  });
}
