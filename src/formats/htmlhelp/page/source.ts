/** A page as its file has it: the body with its styles resolved, and what the head says. */

import { decodeHTML } from 'entities';
import type { Element, ElementContent, Properties } from 'hast';
import { cached } from '../../../model/collections.ts';
import { tidy } from '../../../model/text.ts';
import { encode, WESTERN } from '../../../text/code-pages.ts';
import { symbolFontDecoder } from '../../../text/symbol-fonts.ts';

import type { Member } from '../help-file.ts';
import type { Declarations } from './declarations.ts';
import { BLOCKS, element, textNode } from './elements.ts';
import { attribute, isTag, type Parsed, parseHtml, textIn } from './parse.ts';
import { readScript, redirectOf, type Script, stringVariables, writtenBy } from './scripts.ts';
import { Cascade, isForScreen, StyleSheet } from './style-sheet.ts';

export interface PageSource {
  member: Member;
  title: string;
  body: Element;
  /** By `name` or `http-equiv`, in lower case. */
  metas: [name: string, content: string][];
  /** The addresses that the head gives for the previous, next and parent page. */
  neighbours: string[];
  /** The address of the main frame, where the page is a frameset. */
  frame?: string;
  /** Where a refresh or a script sends the reader. */
  redirect?: string;
  hasScripts: boolean;
  /** It has SVG written into it, which is left out. */
  hasDrawings: boolean;
  /** The text that the page's scripts give to a variable. */
  variable(name: string): string | undefined;
}

/** hast's names for the attributes that are read by another name than their own. */
const PROPERTY_NAMES = new Map(
  ['colSpan', 'rowSpan', 'useMap', 'bgColor'].map((name) => [name.toLowerCase(), name]),
);
const FLAGS = new Set(['hidden', 'open', 'checked']);
const UNSHOWN = new Set(
  'head title meta link base style template xml svg select noframes'.split(' '),
);
const MOST_SHEETS = 32;
const MOST_KEPT_SHEETS = 200;
const BLOCKQUOTE_INDENT = 40;

function propertiesOf({ attrs }: Parsed.Element): Properties {
  const properties: Properties = {};
  for (const { name, value } of attrs) {
    if (name !== 'style') properties[PROPERTY_NAMES.get(name) ?? name] = FLAGS.has(name) || value;
  }
  return properties;
}

/** The element that does what the styles made of this one. */
function tagNameOf({ tagName }: Parsed.Element, css: Declarations | undefined): string {
  if (css?.keepsSpaces && (tagName === 'div' || tagName === 'p')) return 'pre';
  if (css?.display === 'inline' && tagName === 'div') return 'span';
  if (css?.display === 'block' && tagName === 'span') return 'div';
  // Help authors had no other way to indent.
  return tagName === 'blockquote' ? 'div' : tagName;
}

/** Of the frames that share a window, the one that takes the most room. */
function mainFrameOf(set: Parsed.Element): string | undefined {
  const sizes = (attribute(set, 'cols') ?? attribute(set, 'rows') ?? '').split(',');
  const room = (size = '*'): number =>
    size.includes('*') ? 600 : (parseFloat(size) || 0) * (size.includes('%') ? 8 : 1);
  const [main] = set.childNodes
    .filter(isTag)
    .filter(({ tagName }) => tagName === 'frame' || tagName === 'frameset')
    .map((frame, at) => ({ frame, room: room(sizes[at]) }))
    .reverse()
    .sort((a, b) => b.room - a.room);
  return (
    main &&
    (main.frame.tagName === 'frame' ? attribute(main.frame, 'src') : mainFrameOf(main.frame))
  );
}

function gather(parent: Parsed.ParentNode, found: Parsed.Element[] = []): Parsed.Element[] {
  for (const node of parent.childNodes) {
    if (!isTag(node)) continue;
    if (/^(title|meta|link|style|script|frameset|body|svg)$/.test(node.tagName)) found.push(node);
    if (node.tagName !== 'svg') gather(node, found);
  }
  return found;
}

/** Reads the pages of one book, which share stylesheets and scripts. */
export class SourceReader {
  readonly #cascade = new Cascade();
  readonly #sheets = new Map<Member | string, StyleSheet>();
  readonly #variables = new Map<Member, Map<string, string>>();
  readonly #symbolFonts = new Map<string, ReturnType<typeof symbolFontDecoder>>();

  read(member: Member, html: string, onTooDeep: () => void): PageSource {
    const found = gather(parseHtml(html, onTooDeep));
    const named = (name: string): Parsed.Element[] =>
      found.filter(({ tagName }) => tagName === name);
    const [[title], [body], [frameset]] = [named('title'), named('body'), named('frameset')];
    const metas = named('meta').map((meta): [string, string] => [
      (attribute(meta, 'name') ?? attribute(meta, 'http-equiv') ?? '').toLowerCase(),
      attribute(meta, 'content') ?? '',
    ]);
    const scripts = named('script');
    const inline = (): Script[] => scripts.map((script) => readScript(textIn(script)));
    const onLoad = readScript((body && attribute(body, 'onload')) ?? '');
    const refresh = metas.find(([name]) => name === 'refresh')?.[1];
    let variables: Map<string, string>[] | undefined;
    const sheets = this.#sheetsOf(found, member);
    return {
      member,
      title: tidy(title ? textIn(title) : ''),
      body: element(
        'body',
        body ? this.#convertAll(body, sheets, this.#faceOf(body, undefined), onTooDeep) : [],
      ),
      metas,
      neighbours: named('link')
        .filter((link) => /^(prev|previous|next|up)$/i.test(attribute(link, 'rel') ?? ''))
        .flatMap((link) => attribute(link, 'href') ?? []),
      frame: frameset && mainFrameOf(frameset),
      redirect:
        /[;,]\s*(?:url\s*=)?["'\s]*([^"']+)/i.exec(refresh ?? '')?.[1] ??
        (html.includes('location')
          ? [onLoad, ...inline()].map(redirectOf).find(Boolean)
          : undefined),
      hasScripts: scripts.length > 0,
      hasDrawings: named('svg').length > 0,
      variable: (name) => {
        variables ??= [
          new Map(inline().flatMap(stringVariables)),
          ...scripts.flatMap((script) => this.#variablesOf(attribute(script, 'src'), member) ?? []),
        ];
        return variables.find((each) => each.has(name))?.get(name);
      },
    };
  }

  #variablesOf(src: string | undefined, page: Member): Map<string, string> | undefined {
    const file = src ? memberAt(src, page) : undefined;
    if (!file) return undefined;
    return cached(
      this.#variables,
      file,
      () => new Map(stringVariables(readScript(file.owner.textOf(file) ?? ''))),
    );
  }

  #sheetsOf(found: Parsed.Element[], page: Member): StyleSheet[] {
    // Some makers give each page a sheet of its own.
    if (this.#sheets.size > MOST_KEPT_SHEETS) this.#sheets.clear();
    const sheets: StyleSheet[] = [];
    const seen = new Set<Member | string>();
    const add = (source: Member | string | undefined): void => {
      if (!source || seen.has(source) || seen.size >= MOST_SHEETS) return;
      seen.add(source);
      const isInPage = typeof source === 'string';
      const sheet = cached(
        this.#sheets,
        source,
        () => new StyleSheet(isInPage ? source : (source.owner.textOf(source) ?? '')),
      );
      for (const address of sheet.imports) add(memberAt(address, isInPage ? page : source));
      sheets.push(sheet);
    };
    for (const node of found) {
      if (!isForScreen(attribute(node, 'media'))) continue;
      if (node.tagName === 'style') add(textIn(node));
      if (node.tagName === 'link' && /^\s*stylesheet/i.test(attribute(node, 'rel') ?? '')) {
        add(memberAt(attribute(node, 'href') ?? '', page));
      }
    }
    return sheets;
  }

  /** The decoder for the text of an element, where its face is one of symbols. */
  #faceOf(node: Parsed.Element, css: Declarations | undefined, outer?: Symbols): Symbols {
    const face = css?.face ?? (node.tagName === 'font' ? attribute(node, 'face') : undefined);
    return face ? cached(this.#symbolFonts, face, () => symbolFontDecoder(face)) : outer;
  }

  #convertAll(
    parent: Parsed.ParentNode,
    sheets: StyleSheet[],
    symbols: Symbols,
    onTooDeep?: () => void,
  ): ElementContent[] {
    const results: ElementContent[] = [];
    for (const node of parent.childNodes) {
      if ('value' in node)
        results.push(textNode(symbols ? asSymbols(node.value, symbols) : node.value));
      if (!isTag(node) || UNSHOWN.has(node.tagName)) continue;
      if (node.tagName === 'script') {
        // What a script writes is not searched for scripts again.
        const script = readScript(textIn(node));
        fillIn(results.at(-1), script);
        const html = onTooDeep && writtenBy(script);
        const body =
          html && gather(parseHtml(html, onTooDeep)).find(({ tagName }) => tagName === 'body');
        if (body) results.push(element('span', this.#convertAll(body, sheets, symbols)));
        continue;
      }
      let css = this.#cascade.of(node, sheets);
      if (node.tagName === 'blockquote') css = { ...css, marginLeft: BLOCKQUOTE_INDENT };
      const properties = propertiesOf(node);
      if (css?.display === 'none' || css?.isInvisible) properties.hidden = true;
      const children = this.#convertAll(node, sheets, this.#faceOf(node, css, symbols), onTooDeep);
      const made: Element = {
        type: 'element',
        tagName: tagNameOf(node, css),
        properties,
        children,
        data: { css },
      };
      // Only a margin kept it apart from the element before.
      if (made.tagName === 'span' && css?.marginLeft && results.at(-1)?.type === 'element')
        results.push(textNode(' '));
      const isOwnLine =
        css?.display === 'block' && !BLOCKS.has(made.tagName) && made.tagName !== 'br';
      results.push(isOwnLine && !properties.hidden ? element('div', [made]) : made);
    }
    return results;
  }
}

/** A script may name the empty element before it, and its text in each programming language. */
function fillIn(node: ElementContent | undefined, { literals: [literal] }: Script): void {
  if (
    node?.type !== 'element' ||
    node.children.length > 0 ||
    !literal?.startsWith(`${String(node.properties.id)}?`)
  )
    return;
  const [, neutral] = /[?|]nu=([^|]*)/.exec(literal) ?? /[?|]cs=([^|]*)/.exec(literal) ?? [];
  if (neutral) node.children.push(textNode(decodeHTML(neutral)));
}

type Symbols = ReturnType<typeof symbolFontDecoder>;

/** Word writes a symbol as its byte, or as that byte in the private area. */
function asSymbols(text: string, decode: NonNullable<Symbols>): string {
  return text.replace(/[!-~\xa1-\xff\uf021-\uf0ff]/g, (sign) =>
    decode(sign > '\xff' ? Uint8Array.of(sign.charCodeAt(0)) : encode(sign, WESTERN)),
  );
}

const memberAt = (written: string, { owner, path }: Member): Member | undefined =>
  owner.at(written, path);
