/** Writes mdast so that GitHub, mdBook and MkDocs, whose Markdown is older, all read the same. */

import type { InlineCode, List, Nodes, Root } from 'mdast';
import { gfmAutolinkLiteralToMarkdown } from 'mdast-util-gfm-autolink-literal';
import { gfmTableToMarkdown } from 'mdast-util-gfm-table';
import {
  defaultHandlers,
  type Handle,
  type Options,
  type SafeConfig,
  toMarkdown,
} from 'mdast-util-to-markdown';
import { escapeDollars } from './dollars.ts';

/** A table whose columns line up within this many characters is padded to do so. */
const ALIGNED_WIDTH = 110;

/** The only signs that MkDocs lets a backslash escape. */
const ESCAPABLE = '\\`*_{}[]()>#+-.!';

function portableEscapes(value: string, inCell: boolean, tildesPair: boolean): string {
  return value.replace(/\\([!-/:-@[-`{-~])/g, (escaped, sign: string, at: number) => {
    if (ESCAPABLE.includes(sign) || (sign === '|' && inCell)) return escaped;
    const rest = value.slice(at + 2, at + 40);
    if (sign === '<') return '&lt;';
    if (sign === '&') return /^(?:#|\w+;)/.test(rest) ? '&amp;' : '&';
    if (sign === ':' && !rest.startsWith('//') && /[ps]$/.test(value.slice(0, at))) return sign;
    if (sign === '@' && !/^[\w-]+\.\w/.test(rest)) return sign;
    if (sign === '=' && /[^=\s]/.test(rest)) return sign;
    if (sign === '~' && !tildesPair) return sign;
    return `&#${sign.charCodeAt(0)};`;
  });
}

/** Nothing defines a reference, so `[words]` is no link, nor a task, footnote, alert or contents. */
function plainBrackets(value: string, after: string): string {
  return value.replace(
    /\\(\[(?![\^!]|TOC\])[^[\]\\]{2,}\])/g,
    (escaped, plain: string, at: number) =>
      /[([:\\]/.test(value.charAt(at + escaped.length) || after) ? escaped : plain,
  );
}

function tildesIn(node: Nodes): number {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value.split('~').length - 1;
  const children: Nodes[] = 'children' in node ? node.children : [];
  return children.reduce((sum, child) => sum + tildesIn(child), 0);
}

/** Letters, and signs that mean nothing between them. */
const PLAIN_WORDS = /^(?:[\p{L} ,;?'"/%(){=-]|(?<=\p{L})(?:\d+|[.:](?= |$)))+$/u;
const PLAIN_PATH = /^[\p{L}\d_./#-]+$/u;

/** Most text needs no escape, and looking for each kind in turn is a tenth of an export's time. */
function isPlain(value: string, { before, after }: SafeConfig, stack: string[]): boolean {
  if (stack.at(-1) === 'destinationRaw') return PLAIN_PATH.test(value);
  const isAtEdge =
    (/^\P{L}/u.test(value) && (value[0] !== ' ' || !/[^\n\r]$/.test(before))) ||
    (value.endsWith(' ') && !/^[^\n\r]/.test(after));
  return (
    stack.includes('phrasing') &&
    !isAtEdge &&
    !/^(title|dest)/.test(stack.at(-1) ?? '') &&
    PLAIN_WORDS.test(value)
  );
}

const root: Handle = (node, parent, state, info) => {
  const safe = state.safe.bind(state);
  const tildesPair = tildesIn(node) > 1;
  state.safe = (value, config) =>
    isPlain(value ?? '', config, state.stack)
      ? (value ?? '')
      : portableEscapes(
          plainBrackets(safe(value, config), config.after),
          state.stack.includes('tableCell'),
          tildesPair,
        );
  return defaultHandlers.root(node, parent, state, info);
};

/** MkDocs wants four spaces under an item. The others agree where nothing hangs on the indent. */
const list: Handle = (node: List, _, state, info) => {
  const exit = state.enter('list');
  const hasCode = node.children.some((item) => item.children.some(({ type }) => type === 'code'));
  const items = node.children.map((item, position) => {
    const marker = node.ordered ? `${(node.start ?? 1) + position}. ` : '- ';
    const indent = ' '.repeat(Math.max(marker.length, 4));
    const lead = hasCode ? marker.padEnd(4) : marker;
    return state.indentLines(state.containerFlow(item, info), (line, index, isBlank) => {
      if (index === 0) return isBlank ? lead.trimEnd() : lead + line;
      return isBlank ? '' : indent + line;
    });
  });
  exit();
  return items.join(node.spread ? '\n\n' : '\n');
};

/** MkDocs knows a fence only at the left edge. */
const code: Handle = (node, parent, state, info) => {
  state.options.fences = parent?.type === 'root';
  return defaultHandlers.code(node, parent, state, info);
};

/** Tools disagree on a bar between backticks in a table. */
const inlineCode: Handle = (node: InlineCode, parent, state, info) =>
  state.stack.includes('tableCell') && node.value.includes('|')
    ? `<code>${state.safe(node.value, { ...info, before: '>', after: '<' })}</code>`
    : defaultHandlers.inlineCode(node, parent, state);

const ALIGNED = gfmTableToMarkdown({ tablePipeAlign: true });
const COMPACT = gfmTableToMarkdown({ tablePipeAlign: false });

const table: Handle = (...given) => {
  const compact = (COMPACT.handlers?.table?.(...given) ?? '').replace(/^(\| - )+\|$/m, (rule) =>
    rule.replaceAll('-', '---'),
  );
  if (compact.split('\n').some(({ length }) => length > ALIGNED_WIDTH)) return compact;
  const aligned = ALIGNED.handlers?.table?.(...given) ?? '';
  return aligned.indexOf('\n') > ALIGNED_WIDTH ? compact : aligned;
};

const OPTIONS: Options = {
  // An address that the site does not link is escaped, or it would become a link.
  extensions: [ALIGNED, gfmAutolinkLiteralToMarkdown()],
  rule: '-',
  handlers: {
    root,
    list,
    code,
    inlineCode,
    table,
    break: () => '  \n',
    delete: (node, _, state, info) => `<del>${state.containerPhrasing(node, info)}</del>`,
  },
  join: [
    (left, right, parent) => {
      if (left.type !== 'list') return undefined;
      const isIndented = right.type === 'code' && parent.type !== 'root';
      // Only a comment keeps these from running together.
      return isIndented || (right.type === 'list' && left.ordered === right.ordered)
        ? false
        : undefined;
    },
  ],
  unsafe: [
    { character: '~', inConstruct: 'phrasing', notInConstruct: ['autolink', 'destinationRaw'] },
    // mdBook takes braces at the end of a heading for its attributes.
    { character: '}', inConstruct: 'headingAtx' },
  ],
};

export function serialize(tree: Root): string {
  escapeDollars(tree);
  return toMarkdown(tree, OPTIONS);
}
