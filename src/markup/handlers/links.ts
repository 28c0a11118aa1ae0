import type { Element } from 'hast';
import { holdsInlines } from '../../model/inline-holders.ts';
import type { Download, Inline, Link, Node } from '../../model/nodes.ts';
import { type Target, webAddress } from '../../model/targets.ts';
import { textOf, tidy } from '../../model/text.ts';
import { isInline } from '../flow.ts';
import {
  attributeOf,
  type Content,
  contentOf,
  type Handler,
  type State,
  textIn,
} from '../state.ts';

/** Whatever is no web address and means nothing to the reader, as a script does not, is no link. */
export function targetOf(
  state: State,
  href: string,
  element: Element,
): Target | Download | undefined {
  const url = webAddress(href);
  return (
    state.document.options.targetOf?.(href, element) ?? (url ? { kind: 'web', url } : undefined)
  );
}

const shows = (node: Inline): boolean =>
  node.type === 'text' ? node.value.trim() !== '' : node.type !== 'anchor' && node.type !== 'break';

/** Links neither nest nor hold blocks, so each stretch of lines gets a link of its own. */
function linked<Child extends Node>(
  nodes: Child[],
  target: Target,
  made: Link[],
): (Child | Inline)[] {
  const results: (Child | Inline)[] = [];
  let run: Inline[] = [];
  function endRun(): void {
    const link: Link = { type: 'link', target, children: run };
    if (run.some(shows)) made.push(link);
    for (const node of run.some(shows) ? [link] : run) results.push(node);
    run = [];
  }
  for (const node of nodes) {
    if (isInline(node) && node.type !== 'link') {
      run.push(node);
      continue;
    }
    endRun();
    const holds = holdsInlines(node) || (!isInline(node) && 'children' in node);
    results.push(holds ? { ...node, children: linked<Node>(node.children, target, made) } : node);
  }
  endRun();
  return results;
}

export function linkTo(state: State, to: Target | Download, content: Content[]): Content[] {
  if ('type' in to) {
    // A download shows its own name.
    const saysName =
      tidy(content.map(textOf).join('')) === to.name &&
      content.every(({ type }) => type === 'text');
    return saysName ? [to] : [...content, textIn(state, ' '), to];
  }
  const made: Link[] = [];
  const results = linked(content, to, made);
  return made.length > 0
    ? results
    : [...results, { type: 'link', target: to, look: 'button', children: [] }];
}

export const link: Handler = (state, element) => {
  const href = attributeOf(element, 'href');
  const to = href === undefined ? undefined : targetOf(state, href, element);
  const content = contentOf(state, element);
  return to ? linkTo(state, to, content) : content;
};

/** What a frame or a player would load is linked to instead. */
export const embedded: Handler = (state, element) => {
  const src = attributeOf(element, 'src');
  const to = src ? targetOf(state, src, element) : undefined;
  // A parser leaves what a frame holds as markup, which only a browser without frames would show.
  const content = element.tagName === 'iframe' ? [] : contentOf(state, element);
  if (!src || !to) return content;
  const name = 'type' in to ? to.name : attributeOf(element, 'title') || src;
  return [...linkTo(state, to, [textIn(state, name)]), textIn(state, ' '), ...content];
};
