import type { Element, Root, RootContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { TopicPage } from '../../link/types.ts';
import { fingerprint } from '../../model/assets.ts';
import { groupBy } from '../../model/collections.ts';
import { squeeze } from '../../model/likeness.ts';
import { fill } from '../../model/text.ts';
import { headingText, isSectionHeading } from '../../transform/anchors.ts';
import { hasLetters } from '../../transform/inlines.ts';
import type { Strings } from '../strings.ts';
import type { Article, OutlineEntry } from '../types.ts';
import { descriptionOf } from './description.ts';

/** A page has an outline from this many headings and characters: about a screen and a half. */
const LONG_PAGE = { headings: 3, characters: 2000 };
const OUTLINE_LEVELS = 2;

/** The headings that can take a link, and the length of the text. */
function measure(tree: Root): { headings: Element[]; characters: number } {
  const found = { headings: [] as Element[], characters: 0 };
  function visit({ children }: Root | Element, isInLink: boolean): void {
    for (const child of children) {
      if (child.type === 'text') found.characters += child.value.length;
      if (child.type !== 'element') continue;
      if (!isInLink && isSectionHeading(child) && child.properties.id) found.headings.push(child);
      visit(child, isInLink || child.tagName === 'a');
    }
  }
  visit(tree, false);
  return found;
}

const hrefOf = ({ properties }: Element): string => `#${String(properties.id)}`;

/** The words of a link that ends the heading, with the brackets round it. */
function closingLinkOf(heading: Element): string {
  const at = heading.children.findLastIndex(
    (node) => node.type === 'element' && node.tagName === 'a',
  );
  const [link, ...rest] = at > 0 ? heading.children.slice(at) : [];
  if (link?.type !== 'element' || hasLetters(headingText({ ...heading, children: rest })))
    return '';
  return headingText(link);
}

/** A link such as "Top" is no part of a section's name. It is in brackets, or ends other headings too. */
function labelsOf(headings: Element[]): string[] {
  const links = headings.map(closingLinkOf);
  const uses = groupBy(links, (words) => words);
  return headings.map((heading, index) => {
    const [whole, link = ''] = [headingText(heading), links[index]];
    const name = whole.slice(0, whole.lastIndexOf(link));
    const isAside = (uses.get(link)?.length ?? 0) > 1 || name.endsWith('[') || link.startsWith('[');
    return (link && isAside && name.replace(/[\s[(|–-]{1,4}$/, '')) || whole;
  });
}

function outlineOf(headings: Element[]): OutlineEntry[] {
  const levels = [...new Set(headings.map(({ tagName }) => tagName))].sort();
  const outline: OutlineEntry[] = [];
  let section: OutlineEntry | undefined;
  const labels = labelsOf(headings);
  for (const [index, heading] of headings.entries()) {
    const level = levels.indexOf(heading.tagName);
    const entry = { label: labels[index] ?? '', href: hrefOf(heading), children: [] };
    if (level >= OUTLINE_LEVELS || entry.label === '') continue;
    (level > 0 && section ? section.children : outline).push(entry);
    if (level === 0) section = entry;
  }
  return outline;
}

function addLink(heading: Element, strings: Strings): void {
  const ariaLabel = fill(strings.linkToSection, headingText(heading));
  const properties = { className: ['heading-link'], href: hrefOf(heading), ariaLabel };
  heading.children.push({ type: 'element', tagName: 'a', properties, children: [] });
}

/** An `h1` that is not the name over the entry is a line of the popup's own text. */
function onlyNames(h1: Element, { isNamed, title }: TopicPage): boolean {
  if (h1.properties.className?.includes('unseen')) return true;
  return isNamed && squeeze(headingText(h1)) === squeeze(title);
}

/** A copy without the title, and with ids that no other topic has. */
function asEntry<Node extends RootContent>(nodes: Node[], page: TopicPage, prefix: string): Node[] {
  return nodes.flatMap((node): Node[] => {
    if (node.type !== 'element') return [node];
    const children = asEntry(node.children, page, prefix);
    const isTitle = node.tagName === 'h1';
    if (isTitle ? onlyNames(node, page) : node.tagName === 'header' && !children.length) return [];
    const { id, ariaDescribedBy } = node.properties;
    const properties = {
      ...node.properties,
      id: id && `${prefix}.${id}`,
      ariaDescribedBy: ariaDescribedBy?.map((other) => `${prefix}.${other}`),
    };
    return [{ ...node, tagName: isTitle ? 'p' : node.tagName, properties, children }];
  });
}

/** What a page shows of a topic's hast. The tree is left as it was. */
export function articleOf(tree: Root, page: TopicPage, strings: Strings): Article {
  const entryHtml =
    page.kind === 'popup'
      ? toHtml(asEntry(tree.children, page, fingerprint(page.path, 6)))
      : undefined;
  const description = descriptionOf(tree);
  const { headings, characters } = measure(tree);
  const isLong = headings.length >= LONG_PAGE.headings && characters >= LONG_PAGE.characters;
  const outline = isLong ? outlineOf(headings) : [];
  for (const heading of headings) addLink(heading, strings);
  const className = tree.data?.className?.join(' ') ?? '';
  const html = toHtml(tree);
  for (const heading of headings) heading.children.pop();
  return { html, className, description, outline, entryHtml };
}
