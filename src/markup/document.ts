/** The walk through a hast tree, which hands each element to its handler. */

import type { Element, Nodes, Root, RootContent } from 'hast';
import { anchorIdOf } from '../model/anchors.ts';
import { cached } from '../model/collections.ts';
import { limits } from '../model/limits.ts';
import type { Inline } from '../model/nodes.ts';
import type { ParagraphFormat, TextStyle } from '../model/style.ts';
import { handlerOf, UNSHOWN } from './handlers/index.ts';
import { defaultPresentationOf } from './presentation.ts';
import {
  attributeOf,
  type Content,
  type Document,
  isElement,
  type MarkupOptions,
  type State,
  textIn,
} from './state.ts';

/** In document order, without recursion, since a tree may be of any depth. */
function* descendantsOf(
  top: Nodes,
  entersInto: (element: Element) => boolean,
): Iterable<RootContent> {
  const waiting: RootContent[] = 'children' in top ? top.children.toReversed() : [];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    if (!isElement(node) || !entersInto(node)) continue;
    for (const child of node.children.toReversed()) waiting.push(child);
  }
}

function imageMapsOf(tree: Root | Element): Map<string, Element> {
  const maps = new Map<string, Element>();
  for (const node of descendantsOf(tree, () => true)) {
    if (!isElement(node) || node.tagName !== 'map') continue;
    const name = attributeOf(node, 'name') ?? attributeOf(node, 'id') ?? '';
    cached(maps, name.toLowerCase(), () => node);
  }
  return maps;
}

function textOf(state: State, value: string): Inline[] {
  if (!state.isPreformatted) return [textIn(state, value.replace(/[ \t\n\r\f]+/g, ' '))];
  return value
    .split(/(\r\n?|\n)/)
    .filter(Boolean)
    .map((part) => (/^[\r\n]/.test(part) ? { type: 'break' } : textIn(state, part)));
}

function formatWithin(outer: ParagraphFormat | undefined, own: ParagraphFormat): ParagraphFormat {
  const indentStart = (outer?.indentStart ?? 0) + (own.indentStart ?? 0);
  return { ...outer, ...own, ...(indentStart !== 0 && { indentStart }) };
}

/** The model wants one object for all runs that look alike, and so for paragraphs. */
function sharing<Value extends object>(): (value: Value) => Value {
  const known = new Map<string, Value>();
  return (value) => cached(known, JSON.stringify(Object.entries(value).sort()), () => value);
}

export class MarkupDocument implements Document {
  readonly options: MarkupOptions;
  readonly imageMaps: Map<string, Element>;
  readonly anchorIds = new Set<string>();
  readonly #sharedStyle = sharing<TextStyle>();
  readonly #sharedFormat = sharing<ParagraphFormat>();
  #wasTooDeep = false;

  constructor(tree: Root | Element, options: MarkupOptions) {
    this.options = options;
    this.imageMaps = imageMapsOf(tree);
  }

  all(state: State, nodes: readonly RootContent[]): Content[] {
    return nodes.flatMap((node) => {
      if (node.type === 'text') return textOf(state, node.value);
      if (!isElement(node)) return [];
      return state.depth < limits['markup depth']
        ? this.#one(state, node)
        : this.#flat(state, node);
    });
  }

  enter(outer: State, element: Element): ReturnType<Document['enter']> {
    const usual = defaultPresentationOf(element, outer.style);
    const own = this.options.presentationOf?.(element, outer.style) ?? {};
    if (own.hidden ?? usual.hidden) return undefined;
    const style =
      (usual.text ?? own.text)
        ? this.#sharedStyle({ ...outer.style, ...usual.text, ...own.text })
        : outer.style;
    const format =
      (usual.format ?? own.format)
        ? this.#sharedFormat(formatWithin(outer.format, { ...usual.format, ...own.format }))
        : outer.format;
    const { document, isPreformatted, depth } = outer;
    const state = { document, style, format, isPreformatted, depth: depth + 1 };
    return { state, anchors: this.#anchorsOf(element) };
  }

  #anchorsOf(element: Element): Inline[] {
    const names = [
      attributeOf(element, 'id'),
      element.tagName === 'a' && attributeOf(element, 'name'),
    ];
    return names.flatMap((name) => {
      const id = name && (this.options.anchorIdOf ?? anchorIdOf)(name);
      if (!id || this.anchorIds.has(id)) return [];
      this.anchorIds.add(id);
      return { type: 'anchor', id };
    });
  }

  #one(outer: State, element: Element): Content[] {
    const { handlers } = this.options;
    const { tagName } = element;
    const own = handlers && Object.hasOwn(handlers, tagName) ? handlers[tagName] : undefined;
    const entered = own || !UNSHOWN.has(tagName) ? this.enter(outer, element) : undefined;
    if (!entered) return [];
    const content = (own ?? handlerOf(tagName))(entered.state, element);
    return [...entered.anchors, ...(Array.isArray(content) ? content : [content])];
  }

  /** Keeps the words, pictures and links of what lies too deep. */
  #flat(state: State, element: Element): Content[] {
    if (!this.#wasTooDeep) this.options.onTooDeep?.();
    this.#wasTooDeep = true;
    const isShown = ({ tagName }: Element): boolean => !UNSHOWN.has(tagName);
    return [...descendantsOf({ type: 'root', children: [element] }, isShown)].flatMap((node) =>
      isElement(node)
        ? [textIn(state, ' '), ...this.#one(state, { ...node, children: [] })]
        : this.all(state, [node]),
    );
  }
}
