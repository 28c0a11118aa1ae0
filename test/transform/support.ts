/** Short ways to write a topic, and to see what the plugins make of it. */

import { toHtml } from 'hast-util-to-html';
import { unified } from 'unified';
import type {
  Block,
  Inline,
  Link,
  Paragraph,
  Picture,
  Root,
  Table,
  Text,
} from '../../src/model/nodes.ts';
import type { ParagraphFormat, TextStyle } from '../../src/model/style.ts';
import type { ResolvedLink, Target } from '../../src/model/targets.ts';
import {
  modelToHast,
  Profile,
  recoverStructure,
  StyleSheet,
  type TopicContext,
} from '../../src/transform/index.ts';

type Content = string | Inline | Inline[];

export const BODY_SIZE = 13;
export const HANGING: ParagraphFormat = { indentStart: 24, indentFirstLine: -24 };

/** `\t` and `\n` become tabs and line breaks. */
export function styled(style: TextStyle, text: string): Inline[] {
  const full = { size: BODY_SIZE, ...style };
  return text
    .split(/([\t\n])/)
    .filter(Boolean)
    .map((value): Inline => {
      if (value === '\t') return { type: 'tab' };
      return value === '\n'
        ? { type: 'break' }
        : ({ type: 'text', value, style: full } satisfies Text);
    });
}

export const bold = (text: string): Inline[] => styled({ bold: true }, text);
export const large = (text: string, size = 18): Inline[] => styled({ bold: true, size }, text);
export const italic = (text: string): Inline[] => styled({ italic: true }, text);
export const fixed = (text: string): Inline[] =>
  styled({ face: 'Courier New', generic: 'monospace' }, text);

function inlines(content: Content[]): Inline[] {
  return content.flatMap((part) => (typeof part === 'string' ? styled({}, part) : part));
}

export const p = (...content: Content[]): Paragraph => ({
  type: 'paragraph',
  children: inlines(content),
});
export const formatted = (format: ParagraphFormat, ...content: Content[]): Paragraph => ({
  ...p(...content),
  format,
});
export const hanging = (...content: Content[]): Paragraph => formatted(HANGING, ...content);

export const indented = (...content: Content[]): Paragraph =>
  formatted({ indentStart: 24 }, ...content);
/** With room above it. */
export const apart = (...content: Content[]): Paragraph =>
  formatted({ spaceAbove: 12 }, ...content);

export const to = (topic: string, popup = false): Target => ({
  kind: 'topic',
  address: { topic },
  popup,
});
export const link = (target: Target, ...content: Content[]): Link => ({
  type: 'link',
  target,
  children: inlines(content),
});

export function picture(width: number, height: number, more: Partial<Picture> = {}): Picture {
  return { type: 'picture', asset: 'a.png', width, height, ...more };
}

export function table(...rows: Paragraph[][]): Table {
  return {
    type: 'table',
    children: rows.map((cells) => ({
      type: 'tableRow',
      children: cells.map((cell) => ({ type: 'tableCell', children: [cell] })),
    })),
  };
}

export const flow = (...children: Block[]): Root => ({ type: 'root', layout: 'flow', children });
export const designed = (...children: Block[]): Root => ({
  type: 'root',
  layout: 'designed',
  children,
});

function resolve(target: Target): ResolvedLink {
  if (target.kind === 'web') return { kind: 'link', href: target.url, title: target.url };
  if (target.kind === 'place')
    return { kind: 'link', href: 'index.html', title: 'Back', action: 'back' };
  if (target.kind !== 'topic' || !('topic' in target.address)) {
    return { kind: 'none', reason: 'missing-file', detail: 'other.hlp' };
  }
  const { topic } = target.address;
  return { kind: 'link', href: `${topic}.html`, title: `About ${topic}`, popup: target.popup };
}

const processor = unified().use(recoverStructure).use(modelToHast).freeze();

export function convert(root: Root, context: Partial<TopicContext> = {}) {
  const styles = new StyleSheet();
  const rehelp = { resolve, styles, body: { size: BODY_SIZE }, ...context };
  const tree = processor.runSync(root, { data: { rehelp } });
  return { tree, html: toHtml(tree), css: styles.toString() };
}

/** The HTML of some flowing blocks, without the wrapper and the hints that every table has. */
export function htmlOf(...blocks: Block[]): string {
  return convert(flow(...blocks)).html.replace(
    /<div class="scroller"[^>]*>(<table.*?<\/table>)<\/div>/gs,
    (_, inner: string) =>
      inner.replace(/ class="(?:short|long|one-row)"| scope="col"|<\/?tbody>/g, ''),
  );
}

/** The elements and words of some HTML, without attributes and emphasis. */
export const bare = (html: string): string =>
  html
    .replace(/<(\w+) [^>]*>/g, '<$1>')
    .replace(/<\/?(?:strong|em|span|code|tbody|thead|div)>/g, '');

export const shapeOf = (...blocks: Block[]): string => bare(htmlOf(...blocks));

/** The first topic of a book, which is known by all of them. */
export function shapeInBook(topics: Block[][], title?: string): string {
  const roots = topics.map((blocks) => flow(...blocks));
  return bare(convert(roots[0] ?? flow(), { profile: new Profile(roots), title }).html);
}
