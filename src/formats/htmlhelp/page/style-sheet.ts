/** Stylesheets, cut down to the rules that matter and filed so that an element meets few of them. */

import { compile, type Options } from 'css-select';
import type { CssNode, List } from 'css-tree';
import parseCss from 'css-tree/parser';
import { cached } from '../../../model/collections.ts';
import { type Declarations, declarationsOf } from './declarations.ts';
import { attribute, isTag, type Parsed } from './parse.ts';

interface Rule {
  selector: string;
  /** Made on first use. Null for a selector that cannot be read. */
  matches?: ((element: Parsed.Element) => boolean) | null;
  specificity: number;
  order: number;
  declarations: Declarations;
}

const LEAN = { parseValue: false, parseRulePrelude: false, parseAtrulePrelude: false };
/** Past these, matching would cost more than a page is worth. */
const MOST_RULES_A_KEY = 200;
const MOST_COMPOUNDS = 6;

const childrenOf = (node: Parsed.Node): Parsed.Node[] =>
  'childNodes' in node ? node.childNodes : [];
const parentOf = (node: Parsed.Node): Parsed.Node | null =>
  'parentNode' in node ? node.parentNode : null;

const MATCHING: Options<Parsed.Node, Parsed.Element> = {
  // As in the viewer, classes and ids match in any letter case.
  quirksMode: true,
  adapter: {
    isTag,
    getAttributeValue: attribute,
    hasAttrib: (element, name) => attribute(element, name) !== undefined,
    getName: ({ tagName }) => tagName,
    getChildren: childrenOf,
    getParent: parentOf,
    getSiblings: (node) => childrenOf(parentOf(node) ?? node),
    getText: () => '',
    removeSubsets: (nodes) => nodes,
  },
};

export const isForScreen = (media = ''): boolean => /^\s*$|\b(all|screen)\b(?!.*\()/i.test(media);

function matcherOf(selector: string): Rule['matches'] {
  try {
    return compile(selector, MATCHING);
  } catch {
    return null;
  }
}

export class StyleSheet {
  /** The addresses of the sheets that come before this one. */
  readonly imports: string[] = [];
  /** By the last id, class or tag name that the selector asks for. */
  readonly #rules = new Map<string, Rule[]>();
  #count = 0;

  constructor(css: string) {
    const sheet = parseCss(css, LEAN);
    if (sheet.type === 'StyleSheet') this.#addAll(sheet.children);
  }

  /** `keys` are the element's own, as `keysOf` gives them. */
  collect(element: Parsed.Element, keys: string[], found: Rule[]): void {
    const start = found.length;
    for (const key of keys) {
      for (const rule of this.#rules.get(key) ?? []) {
        if (rule.matches === undefined) rule.matches = matcherOf(rule.selector);
        if (rule.matches?.(element)) found.push(rule);
      }
    }
    if (found.length > start + 1) {
      for (const rule of found.splice(start).sort((a, b) => a.order - b.order)) found.push(rule);
    }
  }

  #addAll(nodes: List<CssNode>): void {
    for (const node of nodes) {
      if (node.type !== 'Rule' && node.type !== 'Atrule') continue;
      const prelude = node.prelude?.type === 'Raw' ? node.prelude.value : '';
      if (node.type === 'Rule') {
        const declarations = declarationsOf(node.block.children);
        if (declarations)
          for (const each of prelude.split(',')) this.#add(each.trim(), declarations);
      } else if (/^media$/i.test(node.name) && node.block && isForScreen(prelude)) {
        this.#addAll(node.block.children);
      } else if (/^import$/i.test(node.name)) {
        const [, address, media] = /^(?:url\()?["']?([^"')]+)["']?\)?(.*)/is.exec(prelude) ?? [];
        if (address && isForScreen(media)) this.imports.push(address);
      }
    }
  }

  #add(selector: string, declarations: Declarations): void {
    const compounds = selector.split(/[\s>]+/);
    // The viewer knew neither siblings nor positions, and no pointer hovers here.
    if (compounds.length > MOST_COMPOUNDS || /[+~]|:(?!link\b)/.test(selector)) return;
    const last = compounds.at(-1)?.replace(/\[.*/s, '').toLowerCase() ?? '';
    const key = /[#.][^#.:]+/.exec(last)?.[0] ?? /^[\w-]+/.exec(last)?.[0] ?? '*';
    const count = (pattern: RegExp): number => selector.match(pattern)?.length ?? 0;
    const specificity = 1e4 * count(/#/g) + 100 * count(/[.[:]/g) + count(/(^|[\s>])\w/g);
    const rules = cached(this.#rules, key, () => []);
    if (rules.length >= MOST_RULES_A_KEY) return;
    const rule: Rule = { selector, specificity, order: this.#count++, declarations };
    if (key === selector.toLowerCase()) rule.matches = () => true;
    rules.push(rule);
  }
}

function keysOf(element: Parsed.Element): string[] {
  const keys = ['*', element.tagName];
  for (const { name, value } of element.attrs) {
    if (name === 'id') keys.push(`#${value.toLowerCase()}`);
    if (name !== 'class') continue;
    for (const each of new Set(value.toLowerCase().split(/\s+/))) keys.push(`.${each}`);
  }
  return keys;
}

/** What the sheets of one book say of its elements. */
export class Cascade {
  readonly #inline = new Map<string, Declarations | undefined>();

  of(element: Parsed.Element, sheets: StyleSheet[]): Declarations | undefined {
    const rules: Rule[] = [];
    const keys = sheets.length > 0 ? keysOf(element) : [];
    for (const sheet of sheets) sheet.collect(element, keys, rules);
    const all = rules
      .sort((a, b) => a.specificity - b.specificity)
      .map((rule) => rule.declarations);
    const style = attribute(element, 'style');
    const own = style && cached(this.#inline, style, () => inlineDeclarations(style));
    if (own) all.push(own);
    return all.length > 1 ? all.reduce((sum, each) => Object.assign(sum, each), {}) : all[0];
  }
}

function inlineDeclarations(style: string): Declarations | undefined {
  const list = parseCss(style, { ...LEAN, context: 'declarationList' });
  return list.type === 'DeclarationList' ? declarationsOf(list.children) : undefined;
}
