/** The header of a table was kept in view by setting it in the region that does not scroll. */

import { isInteractive } from '../hast/links.ts';
import { isLine, isRule, type Part } from './line.ts';
import type { Page } from './title.ts';

function isHeader(part: Part | undefined): boolean {
  if (isLine(part)) return part.hasColumns && part.linked === 0;
  return part?.type === 'table' && part.children.length === 1 && !isInteractive(part);
}

function pinned(part: Part): Part {
  if (isLine(part)) return { ...part, wasPinned: true };
  if (part.type !== 'table') return part;
  return { ...part, children: part.children.map((row) => ({ ...row, header: true })) };
}

export function withHeaderBelow(page: Page): Page {
  const { banner, body } = page;
  let at = banner.findLastIndex((part) => !isRule(part));
  const [last, first] = [banner[at], body.find((part) => !isRule(part))];
  const opensWithRows = isLine(first) ? first.hasColumns && !first.marker : first?.type === 'table';
  if (!isHeader(last) || !opensWithRows) return page;
  const isSameHeader = (part: Part | undefined): boolean =>
    isLine(part) && isLine(last) && part.typed === last.typed && isHeader(part);
  while (isSameHeader(banner[at - 1])) at -= 1;
  return { banner: banner.slice(0, at), body: [...banner.slice(at).map(pinned), ...body] };
}
