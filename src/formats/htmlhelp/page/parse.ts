/** From the text of a page to the parser's tree, of a depth that recursion can bear. */

import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Parsed, parse } from 'parse5';

export type { Parsed };

/** The parser looks through all open elements for most tags, so their number must be bounded. */
const MOST_OPEN = 512;

class TooDeep extends Error {}

/** The tags to do without, in turn, where a page nests too deep. Editors left fonts unclosed. */
const EXPENDABLE = [
  /<\/?(?:font|span|b|i|u|em|strong|small|big|div|center|blockquote)(?=[\s/>])[^<>]*>/gi,
  /<\/?(?!(?:p|br|a|img|title|meta|script|style)[\s/>])[a-z][^<>]*>/gi,
];

/** XHTML's empty elements would swallow the rest of the page as their text. */
const SELF_CLOSED = /<(script|title|textarea|iframe|style)\b([^<>]*)\/>/gi;

function parseShallow(html: string): Parsed.Document {
  let open = 0;
  // An unclosed font is opened again in each paragraph, so a page could outgrow its text.
  let allowance = MOST_OPEN + html.length / 2;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      if ((open += 1) > MOST_OPEN || (allowance -= 1) < 0) throw new TooDeep();
    },
    onItemPop: () => void (open -= 1),
  };
  // No script runs here, so what a page offers in place of one is wanted.
  return parse(html, { treeAdapter, scriptingEnabled: false });
}

export function parseHtml(text: string, onTooDeep: () => void): Parsed.Document {
  let html = text.replace(SELF_CLOSED, '<$1$2></$1>');
  for (const tags of EXPENDABLE) {
    try {
      return parseShallow(html);
    } catch (error) {
      if (!(error instanceof TooDeep)) throw error;
      onTooDeep();
      html = html.replace(tags, (tag) =>
        /^<\/?(div|center|blockq|t[dhr]|li|h\d)/i.test(tag) ? '<br>' : '',
      );
    }
  }
  return parse(html.replace(/<(?=<)/g, '&lt;'), { scriptingEnabled: false });
}

export const isTag = (node: Parsed.Node): node is Parsed.Element => 'tagName' in node;

export function attribute({ attrs }: Parsed.Element, name: string): string | undefined {
  for (const each of attrs) if (each.name === name) return each.value;
  return undefined;
}

export function textIn({ childNodes }: Parsed.Element): string {
  return childNodes.map((node) => ('value' in node ? node.value : '')).join('');
}
