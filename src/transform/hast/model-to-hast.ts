import type { Element, ElementContent, Root as HastRoot } from 'hast';
import type { Plugin } from 'unified';
import { cached } from '../../model/collections.ts';
import { squeeze } from '../../model/likeness.ts';
import type { Node, Root } from '../../model/nodes.ts';
import type { BoxStyle } from '../../model/style.ts';
import { webAddress, type ResolvedLink, type Target } from '../../model/targets.ts';
import type { BodyText } from '../body-text.ts';
import { bodyTextFor, contextOf, ENGLISH_STRINGS, type TopicContext } from '../context.ts';
import { plainText } from '../inlines.ts';
import { inkDeclarations, paintDeclarations } from '../styles/box.ts';
import { px, sides } from '../styles/css.ts';
import { groundInside, THEME_GROUND, washOf } from '../styles/ground.ts';
import { StyleSheet } from '../styles/style-sheet.ts';
import { firstParagraph, renderBlocks } from './blocks.ts';
import { classes, classList, element, text, type ClassName } from './element.ts';
import { render } from './handlers/index.ts';
import { titleClass } from './handlers/paragraph.ts';
import type { State } from './state.ts';

declare module 'hast' {
  interface RootData {
    /** The classes for the element that holds the root's children. */
    className?: string[];
  }
}

/** For use outside a site. Without `resolve`, only web addresses become links. */
export type ModelToHastOptions = Partial<
  Pick<TopicContext, 'resolve' | 'assetUrl' | 'styles' | 'look'>
>;

const WHITE = '#ffffff';
/** The page was a whole window. Here it is a sheet, whose edge must not touch the text. */
const LEAST_PADDING = 16;

function resolveAlone(target: Target): ResolvedLink {
  if (target.kind === 'inert') return { ...target, kind: 'none' };
  const href = target.kind === 'web' ? webAddress(target.url) : undefined;
  return href
    ? { kind: 'link', href, title: href, external: true }
    : { kind: 'none', reason: 'missing-topic' };
}

function hasTitle(node: Node): boolean {
  if (node.type === 'heading') return node.depth === 1;
  return (node.type === 'root' || node.type === 'banner') && node.children.some(hasTitle);
}

function titleHeading(title: string, isShown: boolean): Element {
  return element('h1', classes(isShown ? titleClass(title) : 'unseen'), [text(title)]);
}

/** A white page is no choice of the author's, so it follows the theme. */
function pageBoxOf({ box = {} }: Root): BoxStyle {
  const isWhite = [box.background ?? WHITE, ...(box.gradient ?? [])].every(
    (color) => color === WHITE,
  );
  return isWhite ? {} : box;
}

function pageClasses(
  { context: { styles, look }, designed, ground }: State,
  root: Root,
): ClassName[] {
  const box = pageBoxOf(root);
  if (!designed) {
    const wash = look === 'original' && washOf(box.background);
    return ['flow', wash && 'sheet', wash && styles.classOf([`background:${wash}`])];
  }
  const isPainted = ground !== THEME_GROUND;
  return [
    'designed',
    isPainted && 'sheet',
    styles.classOf([
      ...paintDeclarations(box),
      ...(isPainted ? inkDeclarations(ground) : []),
      isPainted && box.padding && `padding:${sides(box.padding, LEAST_PADDING)}`,
      !!root.width && `--measure:${px(root.width)}`,
    ]),
  ];
}

const looksOfBooks = new WeakMap<StyleSheet, Map<string, State['looks']>>();

/** Flowing topics that share a stylesheet write a style the same way. */
function sharedLooks(styles: StyleSheet, body: BodyText, setting: string): State['looks'] {
  const known = looksOfBooks.get(styles) ?? new Map<string, State['looks']>();
  looksOfBooks.set(styles, known);
  return cached(known, `${body.size} ${body.isFixedPitch} ${setting}`, () => new Map());
}

function toHast(root: Root, given: Partial<TopicContext>, body: BodyText): HastRoot {
  const { title, titled = true, direction = 'ltr', styles = new StyleSheet() } = given;
  const designed = root.layout === 'designed';
  const opening = designed && title ? firstParagraph(root) : undefined;
  const openingWords = opening ? squeeze(plainText(opening.children)) : '';
  const look = designed ? 'original' : (given.look ?? 'site');
  let ids = 0;
  const state: State = {
    context: {
      language: given.language ?? 'en',
      direction,
      strings: given.strings ?? ENGLISH_STRINGS,
      styles,
      look,
      resolve: given.resolve ?? resolveAlone,
      assetUrl: given.assetUrl ?? encodeURIComponent,
    },
    designed,
    stated: root.layout === 'stated',
    body,
    ground: designed ? groundInside(pageBoxOf(root), THEME_GROUND) : THEME_GROUND,
    looks: designed ? new Map() : sharedLooks(styles, body, `${direction} ${look}`),
    setting: 'body',
    linkLook: false,
    margin: 0,
    titleParagraph:
      title && openingWords === squeeze(title) && !hasTitle(root) ? opening : undefined,
    nextId: () => `tip.${(ids += 1)}`,
    render,
  };
  const children: ElementContent[] = renderBlocks(state, root.children);
  if (title && !state.titleParagraph && !hasTitle(root)) {
    const isCutFromOpening = title.endsWith('…') && openingWords.startsWith(squeeze(title));
    children.unshift(titleHeading(title, titled && !isCutFromOpening));
  }
  return { type: 'root', children, data: { className: classList(pageClasses(state, root)) } };
}

/** Turns a topic's tree into what goes inside its `<article>`. */
export const modelToHast: Plugin<[ModelToHastOptions?], Root, HastRoot> = (options) => {
  return (root, file) => toHast(root, { ...options, ...contextOf(file) }, bodyTextFor(root, file));
};
