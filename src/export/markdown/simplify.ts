/** Says a page's hast again in the few elements that Markdown has words for. */

import type { Element, ElementContent, RootContent } from 'hast';
import { groupBy } from '../../model/collections.ts';
import { HINTS, type LinkManner } from '../../model/markdown-form.ts';
import type { Size } from '../../model/nodes.ts';
import { tidy } from '../../model/text.ts';
import { element, text } from '../../transform/hast/element.ts';
import { letterOf, romanOf } from './counting.ts';
import { findAll, isElement, wordsOf } from './elements.ts';
import { areaOf, hint, withHint } from './hints.ts';
import { type Addresses, mannerOf } from './paths.ts';

type Rule = (node: Element, children: ElementContent[], to: Addresses) => ElementContent[];

/** It stands for a place that links lead to. No HTML element has its name. */
export const ANCHOR = 'rehelp-anchor';

const HEADING = /^h[1-6]$/;
/** In pixels. A picture no taller than this, with a single hotspot, is a button. */
const BUTTON_HEIGHT = 40;

const isBlank = (nodes: ElementContent[]): boolean =>
  !nodes.some((node) => /\S/.test(wordsOf(node))) && findAll(nodes, 'img').length === 0;

const isEmptyBlock = (node: ElementContent): boolean =>
  isBlank([node]) && findAll([node], ANCHOR).length === 0;

const item = (...children: ElementContent[]): Element => element('li', {}, children);

/** Each different link once, as a list. */
function listOfLinks(
  links: Element[],
  hintOf: (alike: Element[], at: number) => string,
): Element[] {
  const distinct = groupBy(links, (a) =>
    [a.properties.href, a.properties.title, a.properties.dataTurn, wordsOf(a)].join('\0'),
  );
  const items = [...distinct.values()].map((alike, at) => {
    const name = hintOf(alike, at);
    return item(...alike.slice(0, 1), ...(name ? [hint(name)] : []));
  });
  return items.length > 0 ? [element('ul', {}, items)] : [];
}

const link: Rule = ({ properties }, children, { url }) => {
  if (typeof properties.href !== 'string') return children;
  const href = url(properties.href);
  const title = mannerOf(properties.href, !!properties.ariaHasPopup, properties.dataAction);
  const own = { href, title, style: properties.style };
  const name = typeof properties.ariaLabel === 'string' ? properties.ariaLabel : undefined;
  if (isBlank(children)) return [...children, element('a', own, [text(name ?? href)])];
  const [picture] = findAll(children, 'img');
  if (picture && name) picture.properties.alt = name;
  if (picture?.properties.src === href && properties.dataEnlarge !== undefined) {
    // A picture needs no link to itself, nor that link's hint for a description.
    if (picture.properties.alt === properties.title) picture.properties.alt = '';
    return children;
  }
  return [element('a', own, children)];
};

/** The site tells a file's size beside its name, and will again. */
const download: Rule = ({ properties }, children, { url }) => {
  const title: LinkManner = 'download';
  const content = children.filter((child) => !isElement(child) || child.tagName !== 'small');
  return [element('a', { href: url(String(properties.href)), title }, content)];
};

/** Markdown shows a picture in its own size, and in the line. */
const image: Rule = ({ properties }, _, { url, sizeOf }) => {
  const { src, alt, width, height } = properties;
  const own = sizeOf(String(src));
  const isScaled = (side: keyof Size): boolean =>
    !!own && !!properties[side] && Math.max(Math.round(own[side]), 1) !== properties[side];
  const float = properties.className?.find((name) => name.startsWith('float-'));
  const look = [(isScaled('width') || isScaled('height')) && `${width}x${height}`, float?.slice(6)];
  const dataLook = look.filter(Boolean).join(' ');
  const described = { alt: tidy(String(alt ?? '')), width, height, dataLook };
  return [element('img', { src: url(String(src)), ...described })];
};

const imageMap: Rule = (_, children) => {
  const pictures = findAll(children, 'img');
  const links = findAll(children, 'a');
  const [only, second] = links;
  const [picture] = pictures;
  if (!only || second || !picture || Number(picture.properties.height) > BUTTON_HEIGHT) {
    const { width, height } = picture?.properties ?? {};
    const size = { width: Number(width), height: Number(height) };
    const areasOf = (alike: Element[]): string =>
      alike.map(({ properties }) => areaOf(String(properties.style), size)).join('; ');
    return [...pictures, ...listOfLinks(links, areasOf)];
  }
  picture.properties.alt = wordsOf(only);
  return [{ ...only, children: pictures }];
};

const player: Rule = ({ properties: { src, poster, ariaLabel } }, _, { url }) => {
  const href = url(String(src));
  const cover = poster ? [element('img', { src: url(String(poster)) }), text(' ')] : [];
  return [element('a', { href }, [...cover, text(String(ariaLabel || href))])];
};

/** A player has become a link with its name, which a caption need not repeat. */
const figure: Rule = (node, children) => {
  const [caption] = findAll(children, 'figcaption');
  const rest = children.filter((child) => child !== caption);
  const repeats =
    caption &&
    findAll(node.children, 'audio', 'video').length > 0 &&
    findAll([caption], 'a', 'img', ANCHOR).length === 0 &&
    wordsOf(caption) === rest.map(wordsOf).join('').trim();
  return [{ ...node, children: repeats ? rest : children }];
};

/** Where the same words lead to several places, each link is listed, so that they can be matched. */
function inTurn(links: Element[]): Element[] {
  for (const alike of groupBy(links, (a) => wordsOf(a).trim()).values()) {
    const isMixed = alike.some(({ properties }) => properties.href !== alike[0]?.properties.href);
    if (isMixed) alike.forEach(({ properties }, at) => (properties.dataTurn = at));
  }
  return links;
}

/** A block of code holds only text, so its links and pictures follow it. */
const codeBlock: Rule = (node, children) => {
  const inside = findAll(children, 'a', 'img');
  const links = inside.filter(({ tagName }) => tagName === 'a');
  return [
    ...findAll(children, ANCHOR),
    element('pre', {}, [text(wordsOf(node))]),
    ...listOfLinks(inTurn(links), (_, at) => (at === 0 ? HINTS.linksInCode : '')),
    ...inside.filter(({ tagName }) => tagName === 'img'),
  ];
};

/** A term leads its list item, in bold, with the explanation under it. */
const definitions: Rule = (_, children) => {
  const items: Element[] = [];
  for (const part of findAll(children, 'dt', 'dd')) {
    const isTerm = part.tagName === 'dt';
    if (items.length === 0 || isTerm) items.push(item());
    const isMarked = findAll(part.children, 'strong', 'code', 'a', 'em', 'p').length > 0;
    const content = isTerm && !isMarked ? [element('strong', {}, part.children)] : part.children;
    items.at(-1)?.children.push(element('div', {}, content));
  }
  return [element('ul', {}, withHint(items, HINTS.terms))];
};

/** Puts something at the start of the first line of some blocks. */
function leadWith(lead: ElementContent[], blocks: ElementContent[]): ElementContent[] {
  const [first, ...rest] = blocks;
  if (!first || !isElement(first) || !['p', 'div'].includes(first.tagName)) {
    return [...lead, text(' '), ...blocks];
  }
  return [{ ...first, children: leadWith(lead, first.children) }, ...rest];
}

/** Markdown counts only in digits, and the text may speak of "step b". */
const orderedList: Rule = (node, children) => {
  const { type, start = 1 } = node.properties;
  if (typeof type !== 'string' || type === '1') return [{ ...node, children }];
  const items = findAll(children, 'li').map((each, position) => {
    const count = (/i/i.test(type) ? romanOf : letterOf)(Number(start) + position);
    const marker = type === type.toLowerCase() ? count : count.toUpperCase();
    return item(...leadWith([text(`${marker}.`)], each.children));
  });
  return [element('ul', {}, withHint(items, /i/i.test(type) ? HINTS.numerals : HINTS.letters))];
};

/** Markdown numbers the item itself. A marker that is a picture leads the words. */
const fieldRow: Rule = (node, children) => {
  const isMarker = (child: ElementContent): boolean =>
    isElement(child) && !!child.properties.className?.includes('bullet');
  const markers = children.filter(isMarker);
  if (markers.length === 0) return [{ ...node, children }];
  const words = children.filter((child) => !isMarker(child) && !isEmptyBlock(child));
  const lead = findAll(markers, 'img', ANCHOR);
  return [item(...(lead.length > 0 ? leadWith(lead, words) : words))];
};

const boldLine = (children: ElementContent[]): Element =>
  element('p', {}, [element('strong', {}, children)]);

function opensInBold([first]: ElementContent[]): boolean {
  if (!first || !isElement(first)) return false;
  if (first.tagName === 'p') return opensInBold(first.children);
  return first.tagName === 'strong' && /^\p{L}/u.test(wordsOf(first));
}

/** One that opens in bold is read as a callout. The label of a note is no heading of the page. */
const quoteOf =
  (kind: 'callout' | 'quotation' | 'box'): Rule =>
  (_, children) => {
    const blocks = children.map((child) =>
      isElement(child) && HEADING.test(child.tagName) ? boldLine(child.children) : child,
    );
    const isPlain =
      kind === 'callout'
        ? opensInBold(blocks)
        : kind === 'quotation' && findAll(blocks.slice(0, 2), 'strong').length === 0;
    const isSaid = isPlain || blocks.every(isEmptyBlock);
    return [element('blockquote', {}, isSaid ? blocks : withHint(blocks, HINTS[kind]))];
  };

const BY_TAG: Record<string, Rule> = {
  a: link,
  audio: player,
  video: player,
  figure,
  pre: codeBlock,
  dl: definitions,
  ol: orderedList,
  button: () => [],
  img: image,
  blockquote: quoteOf('quotation'),
};

const BY_ROLE: Record<string, Rule> = {
  note: quoteOf('callout'),
  tooltip: (_, children) => [element('p', {}, [element('em', {}, children)])],
};

const BY_CLASS: Record<string, Rule> = {
  'image-map': imageMap,
  box: quoteOf('box'),
  download,
  row: fieldRow,
  // Such a title only repeats the topic's first words.
  unseen: () => [],
  replaced: () => [],
  marked: (_, [marker, ...blocks]) => [item(...leadWith(marker ? [marker] : [], blocks))],
  'note-label': (_, children) => [boldLine(children)],
};

function ruleFor({ tagName, properties: { role, className = [] } }: Element): Rule | undefined {
  const byClass = className.map((name) => BY_CLASS[name]).find(Boolean);
  return byClass ?? BY_ROLE[String(role)] ?? BY_TAG[tagName];
}

/** Every tool gives headings ids of its own, and nothing links to a tooltip. */
function anchorOf({ tagName, properties: { id, role } }: Element): Element | undefined {
  const isPlace = id !== undefined && !HEADING.test(tagName) && role !== 'tooltip';
  return isPlace ? element(ANCHOR, { name: id }) : undefined;
}

/** They cannot be seen in an editor, and keep a search from finding their word. */
const withoutSoftHyphens = (words: string): string => words.replaceAll('\u00ad', '');

export function simplify(nodes: RootContent[], to: Addresses): ElementContent[] {
  return nodes.flatMap((node) => {
    if (!isElement(node)) return node.type === 'text' ? [text(withoutSoftHyphens(node.value))] : [];
    const children = simplify(node.children, to);
    const anchor = anchorOf(node);
    const isPart = /^(li|d[td]|t[dh])$/.test(node.tagName);
    if (anchor && isPart) children.push(anchor);
    const results = ruleFor(node)?.(node, children, to) ?? [{ ...node, children }];
    return anchor && !isPart ? [anchor, ...results] : results;
  });
}

/** Marks the tables in lists and quotations, where MkDocs reads no block of HTML. */
export function markNestedTables(nodes: ElementContent[]): void {
  for (const table of findAll(findAll(nodes, 'li', 'blockquote'), 'table')) {
    table.properties = { dataNested: '' };
  }
}
