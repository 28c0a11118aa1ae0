/** Paragraphs that open with a bullet or a number become lists, nested by their indents. */

import { limits } from '../../model/limits.ts';
import type { Block, List, ListItem, Paragraph, Table } from '../../model/nodes.ts';
import type { BodyText } from '../body-text.ts';
import { edgeOf, hasColumns } from '../inlines.ts';
import { changeFlows, replaceEach, replaceRuns, type Match, type Transformer } from './flows.ts';
import { markerOf, type Marker, type Numbering } from './markers.ts';
import { firstLineOf, isHanging, SLACK } from './measure.ts';
import { isLarge } from './prominence.ts';

interface Item {
  paragraph: Paragraph;
  marker: Marker;
  /** The blocks that are indented under it. */
  below: Block[];
}

const NUMBERINGS: readonly Numbering[] = ['1', 'a', 'A', 'i', 'I'];
/** In pixels. Pictures in a wider column are explained by the text beside them. */
const WIDEST_BULLET_COLUMN = 40;
const DEEPEST_LIST = limits.nesting / 8;

function itemAt(blocks: Block[], index: number, body: BodyText): Item | undefined {
  const paragraph = blocks[index];
  if (paragraph?.type !== 'paragraph' || paragraph.format?.align === 'center') return undefined;
  const marker = markerOf(paragraph.children);
  if (!marker || hasColumns(marker.rest)) return undefined;
  const isNumberedHeading = numberingOf(marker) && isLarge(marker.rest, body);
  const isKeyToPictures =
    marker.shown && (paragraph.format?.indentFirstLine ?? 0) < -WIDEST_BULLET_COLUMN;
  return isNumberedHeading || isKeyToPictures ? undefined : { paragraph, marker, below: [] };
}

/** The reading with the smallest number: a list is likelier to start at `i.` than at the ninth letter. */
function numberingOf({ readings }: Marker): Numbering | undefined {
  return NUMBERINGS.filter((numbering) => readings[numbering]).sort(
    (one, other) => (readings[one] ?? 0) - (readings[other] ?? 0),
  )[0];
}

function isUnder({ paragraph: { format } }: Item, block: Block | undefined): block is Block {
  if (block?.type === 'table') {
    // A table has no indent but that of its first cell.
    const first = block.children[0]?.children[0]?.children[0];
    const isAtText =
      first?.type === 'paragraph' && edgeOf(first.format) >= (format?.indentStart ?? 0) - SLACK;
    return isHanging(format) && isAtText;
  }
  if (block?.type !== 'paragraph' && block?.type !== 'code') return false;
  return edgeOf(block.format) > firstLineOf(format) + SLACK;
}

function follows(above: Item, item: Item, numbering: Numbering | undefined): boolean {
  const shift = firstLineOf(item.paragraph.format) - firstLineOf(above.paragraph.format);
  if (Math.abs(shift) > SLACK) return false;
  if (!numbering) return !numberingOf(item.marker);
  return item.marker.readings[numbering] === (above.marker.readings[numbering] ?? 0) + 1;
}

function isTableRow(block: Block | undefined, like: Paragraph): boolean {
  return (
    block?.type === 'paragraph' &&
    hasColumns(block.children) &&
    Math.abs(firstLineOf(block.format) - firstLineOf(like.format)) <= SLACK &&
    markerOf(block.children)?.isDoubtful !== false
  );
}

function listItem({ paragraph, marker, below }: Item, body: BodyText, depth: number): ListItem {
  const edge = below.reduce(
    (least, block) => Math.min(least, 'format' in block ? edgeOf(block.format) : least),
    isHanging(paragraph.format) ? (paragraph.format?.indentStart ?? 0) : Infinity,
  );
  const format = {
    ...paragraph.format,
    indentStart: edge < Infinity ? edge : 0,
    indentFirstLine: 0,
  };
  return {
    type: 'listItem',
    ...(marker.shown && { marker: marker.shown }),
    children: [
      { type: 'paragraph', format, children: marker.rest },
      ...listsIn(below, body, depth + 1),
    ],
  };
}

function listOf(items: ListItem[], first: Marker): List {
  const numbering = numberingOf(first);
  const start = numbering && first.readings[numbering];
  return {
    type: 'list',
    ...(numbering && { numbering }),
    ...(start && start > 1 && { start }),
    children: items,
  };
}

function listsIn(blocks: Block[], body: BodyText, depth = 0): Block[] {
  if (depth >= DEEPEST_LIST) return blocks;
  /** The number that would go on with a list that something has interrupted. */
  let awaited = 0;
  let refusedUntil = 0;

  function matchList(start: number): Match | undefined {
    const first = start < refusedUntil ? undefined : itemAt(blocks, start, body);
    if (!first) return undefined;
    const numbering = numberingOf(first.marker);
    const items: Item[] = [];
    let end = start;
    for (let item: Item | undefined = first; item;) {
      items.push(item);
      for (let block = blocks[(end += 1)]; isUnder(item, block); block = blocks[(end += 1)]) {
        item.below.push(block);
      }
      const next = itemAt(blocks, end, body);
      item = next && follows(item, next, numbering) ? next : undefined;
    }
    const number = numbering ? (first.marker.readings[numbering] ?? 0) : 1;
    if (first.marker.isDoubtful) {
      const isInTable = [blocks[start - 1], blocks[end]].some((block) =>
        isTableRow(block, first.paragraph),
      );
      const isSeries =
        number === 1 && (items.length > 1 || (first.paragraph.format?.indentFirstLine ?? 0) < 0);
      if (isInTable || !(isSeries || number === awaited)) {
        if (items.length > 1) refusedUntil = end;
        return undefined;
      }
    }
    if (numbering) awaited = number + items.length;
    return {
      blocks: [
        listOf(
          items.map((item) => listItem(item, body, depth)),
          first.marker,
        ),
      ],
      end,
    };
  }

  return replaceRuns(blocks, matchList);
}

/** A table of two columns with nothing but markers in the first. */
function listFromTable(table: Table): List | undefined {
  const items: ListItem[] = [];
  let first: Marker | undefined;
  for (const { children: cells } of table.children) {
    const [label, ...others] = cells[0]?.children ?? [];
    const content = cells[1]?.children;
    if (cells.length !== 2 || label?.type !== 'paragraph' || others.length > 0 || !content)
      return undefined;
    const marker = markerOf([
      ...label.children,
      { type: 'tab' },
      { type: 'placeholder', name: '' },
    ]);
    if (!marker || marker.isDoubtful || marker.rest.length > 1) return undefined;
    const numbering = numberingOf((first ??= marker));
    const isNext = numbering
      ? marker.readings[numbering] === (first.readings[numbering] ?? 0) + items.length
      : !numberingOf(marker);
    if (!isNext) return undefined;
    items.push({
      type: 'listItem',
      ...(marker.shown && { marker: marker.shown }),
      children: content,
    });
  }
  return first && listOf(items, first);
}

export const findLists: Transformer = (root, { body }) =>
  changeFlows(root, (blocks) =>
    replaceEach(listsIn(blocks, body), (block) => {
      const list = block.type === 'table' ? listFromTable(block) : undefined;
      return list && [list];
    }),
  );
