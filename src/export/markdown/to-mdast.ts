/** From simplified hast to mdast. It has so few elements that a general converter only costs time. */

import type { ElementContent } from 'hast';
import type { Heading, ListItem, Paragraph, PhrasingContent, Root, RootContent } from 'mdast';
import { escape } from '../../site/pages/markup.ts';
import { isElement, wordsOf } from './elements.ts';
import { type Handle, inlineTag, spanning, type State, toFlow, toItems } from './flow.ts';
import { HINT } from './hints.ts';
import { isAnchor, joinLines, linesOf } from './phrasing.ts';
import { ANCHOR, markNestedTables } from './simplify.ts';
import { html, lineOfHtml, table } from './tables.ts';

const paragraphOf = (children: PhrasingContent[]): Paragraph => ({ type: 'paragraph', children });

/** An empty line parts paragraphs. */
function paragraphsOf({ children }: Paragraph): Paragraph[] {
  const groups: PhrasingContent[][][] = [[]];
  for (const line of linesOf(children)) {
    if (line.length > 0) groups.at(-1)?.push(line);
    else groups.push([]);
  }
  return groups
    .filter((lines) => lines.length > 0)
    .map((lines) => paragraphOf(joinLines(lines, { type: 'break' })));
}

/** A picture's links may stand in the middle of a paragraph, and then part it. */
const blocks: Handle = (state, node) => toFlow(state.all(node));

const heading: Handle = (state, node) => {
  const [first, ...rest] = toFlow(state.all(node));
  if (first?.type !== 'paragraph') return first ? [first, ...rest] : [];
  const lines = linesOf(first.children);
  const anchors = lines.flat().filter(isAnchor);
  const words = lines.map((line) => line.filter((part) => !isAnchor(part)));
  const children = joinLines(
    words.filter((line) => line.length > 0),
    { type: 'text', value: ' ' },
  );
  const depth = Number(node.tagName.slice(1)) as Heading['depth'];
  const own: RootContent[] = children.length > 0 ? [{ type: 'heading', depth, children }] : [];
  // Tools take a page's title from its first line.
  const places = anchors.length > 0 ? [paragraphOf(anchors)] : [];
  return depth === 1 ? [...own, ...places, ...rest] : [...places, ...own, ...rest];
};

const asHtml: Handle = (state: State, node) => [
  inlineTag(`<${node.tagName}>`),
  ...state.all(node),
  inlineTag(`</${node.tagName}>`),
];

/** MkDocs reads Markdown in an element that is marked; the other tools do after an empty line. */
const details: Handle = (state, node) => {
  const label = node.children.find((child) => isElement(child) && child.tagName === 'summary');
  const flowOf = (children: ElementContent[]): RootContent[] =>
    toFlow(state.all({ ...node, children }));
  const open = `<details markdown="block"${node.properties.open ? ' open' : ''}>`;
  const words = flowOf(label && isElement(label) ? label.children : []);
  const line = lineOfHtml(words);
  const opening: RootContent[] =
    line === undefined
      ? [html(`${open}\n<summary markdown="block">`), ...words, html('</summary>')]
      : [html(`${open}\n<summary>${line}</summary>`)];
  return [
    ...opening,
    ...flowOf(node.children.filter((child) => child !== label)),
    html('</details>'),
  ];
};

const list: Handle = (state, node) => {
  const children = toItems(state.all(node));
  const start = node.tagName === 'ol' ? Number(node.properties.start ?? 1) : undefined;
  return children.length > 0 ? { type: 'list', ordered: start !== undefined, start, children } : [];
};

/** Spaces at its ends stay outside. */
const inlineCode: Handle = (_, node) => {
  const words = singleSpaced(wordsOf(node));
  const value = words.trim();
  const space = (has: boolean): RootContent[] => (has ? [{ type: 'text', value: ' ' }] : []);
  const code: RootContent[] = value ? [{ type: 'inlineCode', value }] : [];
  return [...space(words.startsWith(' ')), ...code, ...space(words.endsWith(' '))];
};

const span =
  (type: 'strong' | 'emphasis' | 'delete'): Handle =>
  (state, node) =>
    spanning({ type, children: [] }, state.all(node));

const singleSpaced = (words: string): string => words.replace(/[ \t\r\n]{2,}|[\t\r\n]/g, ' ');

const forTags = (tagNames: string, handle: Handle): Record<string, Handle> =>
  Object.fromEntries(tagNames.split(' ').map((name) => [name, handle]));

const handlers: Record<string, Handle> = {
  [ANCHOR]: (_, { properties }) => inlineTag(`<a id="${escape(String(properties.name))}"></a>`),
  [HINT]: (_, { properties }) => inlineTag(` <!-- ${String(properties.name)} -->`),
  img: (_, { properties: { src, alt, dataLook } }) => [
    { type: 'image', url: String(src), alt: String(alt ?? '') },
    ...(dataLook ? [inlineTag(`<!-- ${String(dataLook)} -->`)] : []),
  ],
  ...forTags('p div section header footer aside article nav main figure figcaption', blocks),
  ...forTags('h1 h2 h3 h4 h5 h6', heading),
  ...forTags('ul ol', list),
  ...forTags('strong b', span('strong')),
  ...forTags('em i', span('emphasis')),
  ...forTags('del s', span('delete')),
  ...forTags('sub sup', asHtml),
  ...forTags('code kbd samp tt', inlineCode),
  // A user's plugin may add these.
  ...forTags('script style template svg', () => []),
  a: (state, node) => {
    const { href, title } = node.properties;
    return spanning({ type: 'link', url: String(href), title, children: [] }, state.all(node));
  },
  br: () => ({ type: 'break' }),
  hr: () => ({ type: 'thematicBreak' }),
  li: (state, node) => ({ type: 'listItem', children: toFlow(state.all(node)) }),
  blockquote: (state, node) => ({ type: 'blockquote', children: toFlow(state.all(node)) }),
  details,
  pre: (_, node) => {
    const lines = wordsOf(node)
      .split(/\r\n?|\n/)
      .map((line) => line.trimEnd());
    const value = lines
      .slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1)
      .join('\n');
    return value ? { type: 'code', value } : [];
  },
  table,
};

/** An element without a handler keeps its content. */
function convert(state: State, nodes: ElementContent[]): RootContent[] {
  const results: RootContent[] = [];
  for (const node of nodes) {
    if (node.type === 'text') results.push({ type: 'text', value: singleSpaced(node.value) });
    if (node.type !== 'element') continue;
    const made = handlers[node.tagName]?.(state, node) ?? state.all(node);
    for (const each of Array.isArray(made) ? made : [made]) results.push(each);
  }
  return results;
}

/** An item is tight where it is a line, perhaps with a list under it. */
function isSpread({ children }: ListItem): boolean {
  return children
    .slice(1)
    .some((child) => child.type !== 'list' || child.spread || (child.start ?? 1) !== 1);
}

function tidied<Block extends RootContent>(nodes: Block[]): Block[] {
  return nodes.flatMap((node): RootContent[] => {
    if (node.type === 'paragraph') return paragraphsOf(node);
    if (node.type === 'listItem') {
      node.children = tidied(node.children);
      node.spread = isSpread(node);
    } else if (node.type === 'list') {
      node.children = tidied(node.children);
      node.spread = node.children.some(({ spread }) => spread);
      for (const item of node.children) item.spread = node.spread;
    } else if (node.type === 'blockquote') {
      node.children = tidied(node.children);
      if (node.children.length === 0) return [];
    }
    return [node];
  }) as Block[];
}

export function mdastOf(nodes: ElementContent[]): Root {
  markNestedTables(nodes);
  const state: State = { all: (parent) => convert(state, parent.children), inTable: false };
  const children = tidied(toFlow(convert(state, nodes)));
  while (children.at(-1)?.type === 'thematicBreak') children.pop();
  return { type: 'root', children };
}
