import type { Element, ElementContent, Properties } from 'hast';
import type { Download, Node } from '../../model/nodes.ts';
import type { DeadEnd, ResolvedLink } from '../../model/targets.ts';
import type { ArticleStrings } from '../context.ts';
import { fill } from '../../model/text.ts';
import { hasLetters } from '../inlines.ts';
import { classes, classList, element, type ClassName } from './element.ts';
import type { State } from './state.ts';

const HINTS = {
  'missing-file': 'linkMissingFile',
  'missing-topic': 'linkMissingTopic',
  'no-match': 'linkNoMatch',
  program: 'linkProgram',
  viewer: 'linkViewer',
} as const satisfies Record<DeadEnd['reason'], keyof ArticleStrings>;

/** Tells the reader why a link leads nowhere. */
export function deadEndHint({ reason, detail = '' }: DeadEnd, strings: ArticleStrings): string {
  return fill(strings[HINTS[reason]], detail);
}

/** Something that answers a click by itself, and so cannot stand inside an `<a>`. */
export function isInteractive(node: Node): boolean {
  switch (node.type) {
    case 'link':
    case 'media':
    case 'download':
    case 'drawing':
      return true;
    case 'picture':
      return !!node.hotspots?.length || !!node.enlarged || !!node.plays;
    case 'field':
      return (
        !!(node.target ?? node.download) || !!node.tooltip || node.children.some(isInteractive)
      );
    default:
      return 'children' in node && node.children.some(isInteractive);
  }
}

export function linkToFile({ context }: State, { asset, name }: Download): ResolvedLink {
  return { kind: 'link', href: context.assetUrl(asset), title: name, download: name };
}

interface LinkParts {
  className?: ClassName[];
  /** For a link that shows no words. */
  name?: string;
  /** The element for a dead end. */
  otherwise?: 'span' | 'div';
}

/** An `<a>`, or plain content with a hint where the link leads nowhere. */
export function linkElement(
  state: State,
  link: ResolvedLink,
  children: ElementContent[],
  { className = [], name, otherwise = 'span' }: LinkParts = {},
): Element {
  if (link.kind === 'none') {
    const title = deadEndHint(link, state.context.strings);
    return element(
      otherwise,
      { ...classes(...className, 'dead-end', link.reason === 'no-match' && 'no-match'), title },
      children,
    );
  }
  const properties: Properties = { href: link.href };
  if (className.some(Boolean)) properties.className = classList(className);
  if (link.popup) properties.ariaHasPopup = 'dialog';
  if (link.action) properties.dataAction = link.action;
  if (link.download) properties.download = link.download;
  if (link.external) properties.rel = ['external', 'noreferrer'];
  if (name !== undefined) {
    properties.ariaLabel = properties.title = link.title.trim() || name || link.href;
  }
  return element('a', properties, children);
}

/** The content is a dead end and nothing else, as "Related Topics" is where there are none. */
export function leadsNowhere(content: ElementContent[]): boolean {
  const isDead = (node: ElementContent): boolean =>
    node.type === 'element' && !!node.properties.className?.includes('dead-end');
  const isBeside = (node: ElementContent): boolean =>
    node.type === 'element'
      ? node.tagName !== 'a' && node.children.every(isBeside)
      : !hasLetters(node.value);
  return content.some(isDead) && content.every((node) => isDead(node) || isBeside(node));
}
