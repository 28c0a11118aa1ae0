/** From simplified hast to mdast. */

import type { ElementContent } from 'hast';
import { type Handle, type State, toMdast } from 'hast-util-to-mdast';
import type { Heading, Html, ListItem, Paragraph, PhrasingContent, Root, RootContent } from 'mdast';
import { escape } from '../../site/pages/markup.ts';
import { HINT } from './hints.ts';
import { isAnchor, joinLines, linesOf } from './phrasing.ts';
import { ANCHOR, isElement, markNestedTables, wordsOf } from './simplify.ts';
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
const blocks: Handle = (state, node) => state.toFlow(state.all(node));

const heading: Handle = (state, node) => {
  const [first, ...rest] = state.toFlow(state.all(node));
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

/** Without a name, HTML is taken for a block, and parts the paragraph that it stands in. */
const inlineTag = (value: string): Html => ({ type: 'html', value, data: { hName: 'span' } });

const asHtml: Handle = (state: State, node) => [
  inlineTag(`<${node.tagName}>`),
  ...state.all(node),
  inlineTag(`</${node.tagName}>`),
];

/** MkDocs reads Markdown in an element that is marked; the other tools do after an empty line. */
const details: Handle = (state, node) => {
  const label = node.children.find((child) => isElement(child) && child.tagName === 'summary');
  const flowOf = (children: ElementContent[]): RootContent[] =>
    state.toFlow(state.all({ ...node, children }));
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

const handlers: Record<string, Handle> = {
  [ANCHOR]: (_, { properties }) => inlineTag(`<a id="${escape(String(properties.name))}"></a>`),
  [HINT]: (_, { properties }) => inlineTag(` <!-- ${String(properties.name)} -->`),
  img: (_, { properties: { src, alt, dataLook } }) => [
    { type: 'image', url: String(src), alt: String(alt ?? '') },
    ...(dataLook ? [inlineTag(`<!-- ${String(dataLook)} -->`)] : []),
  ],
  p: blocks,
  h1: heading,
  h2: heading,
  h3: heading,
  h4: heading,
  h5: heading,
  h6: heading,
  details,
  sub: asHtml,
  sup: asHtml,
  pre: (_, node) => {
    const lines = wordsOf(node)
      .split(/\r\n?|\n/)
      .map((line) => line.trimEnd());
    const value = lines
      .slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1)
      .join('\n');
    return value ? { type: 'code', value } : undefined;
  },
  table,
};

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
  const whole: ElementContent = { type: 'element', tagName: 'p', properties: {}, children: nodes };
  const children = tidied(
    (toMdast({ type: 'root', children: [whole] }, { handlers }) as Root).children,
  );
  while (children.at(-1)?.type === 'thematicBreak') children.pop();
  return { type: 'root', children };
}
