/** A run of lines that are each one link is a list, nested by its indents. */

import type { Inline, List, ListItem } from '../../model/nodes.ts';
import { hasLetters, isInvisible, plainText, unlinkedText } from '../inlines.ts';
import { DEEPEST_LINK_LIST, LONGEST_LINK, LONGEST_REMARK, SLACK } from '../thresholds.ts';
import { joinLines } from './join.ts';
import { isLarge, isLine, setAt, standsOut, type Line, type Part } from './line.ts';
import { endOfRun, replaceRuns } from './scope.ts';

const GROUP_INDENT = 24;

export function isLinkLine(part: Part | undefined): part is Line {
  if (!isLine(part) || part.linked === 0 || part.linked > LONGEST_LINK) return false;
  if (part.text.length > part.linked + LONGEST_REMARK + 1) return false;
  if (part.hasColumns || part.hasIllustration || part.format?.align === 'center') return false;
  const shown = part.children.filter((node) => !isInvisible(node));
  const first = shown[0];
  if (first?.type !== 'link' || !hasLetters(plainText(first.children))) return false;
  if (shown.length === 1) return true;
  const leadsElsewhere = (node: Inline): boolean =>
    node !== first &&
    node.type === 'link' &&
    JSON.stringify(node.target) !== JSON.stringify(first.target);
  const remark = unlinkedText(shown).trim();
  const isAlone =
    !hasLetters(remark) || (remark.length <= LONGEST_REMARK && /^\(.*\)$/.test(remark));
  return isAlone && !shown.some(leadsElsewhere);
}

function listOf(lines: Line[]): List {
  const list: List = { type: 'list', children: [] };
  // Where the run opens with a link that stands out, such links head the plain ones.
  const heads = lines.filter(standsOut);
  const isApart = (line: Line, index: number): boolean =>
    index === 0 ||
    !standsOut(line) ||
    line.emptyAbove > 0 ||
    line.typed !== lines[index - 1]?.typed;
  const isGrouped =
    heads[0] === lines[0] &&
    heads.length > 1 &&
    2 * heads.length < lines.length &&
    lines.every(isApart);
  const startOf = (line: Line): number =>
    line.start - (isGrouped && standsOut(line) ? GROUP_INDENT : 0);
  const open = [{ list, start: lines[0] ? startOf(lines[0]) : 0 }];
  for (const line of lines) {
    const start = startOf(line);
    while (open.length > 1 && start < (open.at(-1)?.start ?? 0) - SLACK) open.pop();
    let level = open.at(-1) ?? { list, start: 0 };
    const parent = level.list.children.at(-1);
    if (parent && start > level.start + SLACK && open.length < DEEPEST_LINK_LIST) {
      open.push((level = { list: { type: 'list', children: [] }, start }));
      parent.children.push(level.list);
    }
    level.start = Math.min(level.start, start);
    const item: ListItem = { type: 'listItem', children: joinLines([setAt(line, 0)]) };
    level.list.children.push(item);
  }
  return list;
}

export function findLinkLists(parts: Part[]): Part[] {
  return replaceRuns(parts, (start, first) => {
    if (!isLinkLine(first)) return undefined;
    const end = endOfRun(parts, start, isLinkLine);
    const lines = parts.slice(start, end).filter(isLine);
    const [above, below] = [parts[start - 1], parts[end]];
    const isWholeSection =
      above?.type === 'heading' && above.depth > 1 && !isLine(below) && !isLarge(first);
    return { parts: lines.length > 1 || isWholeSection ? [listOf(lines)] : lines, end };
  });
}
