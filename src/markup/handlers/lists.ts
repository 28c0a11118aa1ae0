import type { Block, DefinitionList, List } from '../../model/nodes.ts';
import { blocksOf, collapsed, inlinesOf } from '../flow.ts';
import { attributeOf, type Content, type Handler } from '../state.ts';
import { inside } from './blocks.ts';
import { contentOfPart, isPart, type Part, partsOf } from './parts.ts';

const NUMBERINGS = ['a', 'A', 'i', 'I'] as const;
/** Editors wrapped items in whatever was at hand. */
const WRAPPERS = /^(div|font|span|b|i)$/;

interface Item {
  part: Part;
  content: Content[];
}

/** What stands between two items belongs to the first, as a list within a list mostly does. */
function itemsOf(found: (Part | Content)[]): { before: Content[]; items: Item[] } {
  const before: Content[] = [];
  const items: Item[] = [];
  for (const each of found) {
    // An empty paragraph keeps the item's last line from running into what strays after it.
    if (isPart(each))
      items.push({
        part: each,
        content: [...contentOfPart(each), { type: 'paragraph', children: [] }],
      });
    else (items.at(-1)?.content ?? before).push(each);
  }
  return { before, items };
}

const blocksOfItem = ({ part, content }: Item): Block[] => blocksOf(content, part.state.format);

export const list: Handler = (state, element) => {
  const { before, items } = itemsOf(partsOf(inside(state), element, /^li$/, WRAPPERS));
  const opening = blocksOf(before, state.format);
  const [first] = items;
  if (!first) return opening;
  const node: List = {
    type: 'list',
    children: items.map((item) => ({ type: 'listItem', children: blocksOfItem(item) })),
  };
  if (element.tagName === 'ol') {
    node.numbering = NUMBERINGS.find((type) => type === attributeOf(element, 'type')) ?? '1';
    const start = parseInt(
      attributeOf(first.part.element, 'value') ?? attributeOf(element, 'start') ?? '1',
    );
    if (Number.isSafeInteger(start) && start !== 1) node.start = start;
  }
  return [...opening, node];
};

export const definitionList: Handler = (state, element) => {
  const { before, items } = itemsOf(partsOf(inside(state), element, /^d[td]$/, WRAPPERS));
  const isTerm = ({ part }: Item): boolean => part.element.tagName === 'dt';
  const start = items.some(isTerm) ? items.findIndex(isTerm) : items.length;
  // Details with no term were only a way to indent.
  const opening = [
    ...blocksOf(before, state.format),
    ...items.slice(0, start).flatMap(blocksOfItem),
  ];
  const children = items
    .slice(start)
    .map((item): DefinitionList['children'][number] =>
      isTerm(item)
        ? { type: 'definitionTerm', children: collapsed(inlinesOf(item.content)) }
        : { type: 'definitionDetails', children: blocksOfItem(item) },
    );
  return children.length > 0 ? [...opening, { type: 'definitionList', children }] : opening;
};
