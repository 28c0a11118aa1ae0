/** Arranges emphasis and links as a person would type them, and as every parser reads them. */

import type { PhrasingContent, Text } from 'mdast';

export type Span = Extract<PhrasingContent, { type: 'strong' | 'emphasis' | 'delete' | 'link' }>;

const LETTER_FIRST = /^[^\s\p{P}\p{S}]/u;
const LETTER_LAST = /[^\s\p{P}\p{S}]$/u;
const SPACE = /\s/;
const SIGN = /[\s\p{P}\p{S}]/u;
const OPENING = /[\s\p{Ps}\p{Pi}]/u;
const CLOSING = /[\s\p{Pe}\p{Pf}]/u;

const textNode = (value: string): Text => ({ type: 'text', value });

function isSpan(node: PhrasingContent | undefined): node is Span {
  return node !== undefined && ['strong', 'emphasis', 'delete', 'link'].includes(node.type);
}

export const isAnchor = (node: { type: string; value?: string }): boolean =>
  node.type === 'html' && !!node.value?.startsWith('<a id=');

/** Takes the characters of a kind off one end of a span's content. */
function takeOff(children: PhrasingContent[], end: 0 | -1, kind: RegExp): PhrasingContent[] {
  const taken: PhrasingContent[] = [];
  const remove = (): unknown => (end === 0 ? children.shift() : children.pop());
  for (let node = children.at(end); node; node = children.at(end)) {
    if (node.type === 'text') {
      const characters = end === 0 ? [...node.value] : [...node.value].reverse();
      const stop = characters.findIndex((character) => !kind.test(character));
      if (stop >= 0) {
        const { length } = characters.slice(0, stop).join('');
        const cut = end === 0 ? length : node.value.length - length;
        const [head, tail] = [node.value.slice(0, cut), node.value.slice(cut)];
        node.value = end === 0 ? tail : head;
        if (length > 0) taken.push(textNode(end === 0 ? head : tail));
        break;
      }
    } else if (node.type !== 'break' && !isAnchor(node)) {
      break;
    }
    taken.push(node);
    remove();
  }
  return end === 0 ? taken : taken.reverse();
}

function areAlike(left: PhrasingContent | undefined, right: Span): left is Span {
  if (left?.type === 'link' && right.type === 'link') {
    return left.url === right.url && left.title === right.title;
  }
  return left?.type === right.type;
}

/** Joins neighbours of one kind, and emphasis that only a space parts. */
function joined(nodes: PhrasingContent[]): PhrasingContent[] {
  const results: PhrasingContent[] = [];
  for (const node of nodes) {
    const last = results.at(-1);
    const beforeLast = results.at(-2);
    const isGap = last?.type === 'text' && last.value === ' ' && node.type !== 'link';
    if ((node.type === 'text' || node.type === 'inlineCode') && last?.type === node.type) {
      last.value += last.value.endsWith(' ') ? node.value.replace(/^ /, '') : node.value;
    } else if (isSpan(node) && areAlike(last, node)) {
      for (const child of node.children) last.children.push(child);
    } else if (isSpan(node) && isGap && areAlike(beforeLast, node)) {
      results.pop();
      for (const child of [textNode(' '), ...node.children]) beforeLast.children.push(child);
    } else if (!('value' in node) || node.value) {
      results.push(node);
    }
  }
  return results;
}

function touchesLetter(neighbour: PhrasingContent | undefined, edge: RegExp): boolean {
  return neighbour?.type === 'text' && edge.test(neighbour.value);
}

function holds(nodes: PhrasingContent[], sign: RegExp): boolean {
  return nodes.some((node) => node.type === 'text' && sign.test(node.value.replace(/\s/g, '')));
}

/** Emphasis cannot begin or end with a space, nor with a sign where it touches a letter. */
function arranged(nodes: PhrasingContent[]): PhrasingContent[] {
  return joined(
    joined(nodes).flatMap((node, position, all) => {
      if (!isSpan(node)) return [node];
      const children = arranged(node.children);
      const kindBeside = (offset: number, edge: RegExp): RegExp =>
        node.type !== 'link' && touchesLetter(all[position + offset], edge) ? SIGN : SPACE;
      const before = takeOff(children, 0, kindBeside(-1, LETTER_LAST));
      const after = takeOff(children, -1, kindBeside(1, LETTER_FIRST));
      // Brackets go out in pairs.
      if (holds(after, CLOSING)) before.push(...takeOff(children, 0, OPENING));
      else if (holds(before, OPENING)) after.unshift(...takeOff(children, -1, CLOSING));
      return [...before, ...(children.length > 0 ? [{ ...node, children }] : []), ...after];
    }),
  );
}

/** The content of a paragraph as lines, with no spaces at their ends. An empty line is kept. */
export function linesOf(nodes: PhrasingContent[]): PhrasingContent[][] {
  const lines: PhrasingContent[][] = [[]];
  for (const node of arranged(nodes.flatMap(brokenOut))) {
    if (node.type === 'break') lines.push([]);
    else lines.at(-1)?.push(node);
  }
  return lines.map((line) => {
    const before = takeOff(line, 0, SPACE).filter(isAnchor);
    const after = takeOff(line, -1, SPACE).filter(isAnchor);
    return [...before, ...line, ...after];
  });
}

/** A span that runs over a line's end is closed there, and opened again. The result is a copy. */
function brokenOut(node: PhrasingContent): PhrasingContent[] {
  if (!isSpan(node)) return [{ ...node }];
  const results: PhrasingContent[] = [];
  let open: Span | undefined;
  for (const child of node.children.flatMap(brokenOut)) {
    if (child.type === 'break') {
      results.push(child);
      open = undefined;
      continue;
    }
    if (!open) results.push((open = { ...node, children: [] }));
    open.children.push(child);
  }
  return results;
}

export function joinLines(lines: PhrasingContent[][], between: PhrasingContent): PhrasingContent[] {
  return lines.flatMap((line, position) => (position > 0 ? [between, ...line] : line));
}
