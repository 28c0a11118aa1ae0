/** From the bytes of a Markdown file to its front matter, and the hast of the rest. */

import { isUtf8 } from 'node:buffer';
import type { ElementContent, Root } from 'hast';
import { raw } from 'hast-util-raw';
import type { Html } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmAutolinkLiteralFromMarkdown } from 'mdast-util-gfm-autolink-literal';
import { gfmFootnoteFromMarkdown } from 'mdast-util-gfm-footnote';
import { gfmStrikethroughFromMarkdown } from 'mdast-util-gfm-strikethrough';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTaskListItemFromMarkdown } from 'mdast-util-gfm-task-list-item';
import { toHast } from 'mdast-util-to-hast';
import { gfmAutolinkLiteral } from 'micromark-extension-gfm-autolink-literal';
import { gfmFootnote } from 'micromark-extension-gfm-footnote';
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough';
import { gfmTable } from 'micromark-extension-gfm-table';
import { gfmTaskListItem } from 'micromark-extension-gfm-task-list-item';
import { VFile } from 'vfile';
import { FormatError, type Reporter } from '../../model/diagnostics.ts';
import { checkLimit } from '../../model/limits.ts';
import type { SourceFolder } from '../../model/source-folder.ts';
import { decodeMarkedText } from '../../text/code-pages.ts';
import { type Fields, parseFields } from './fields.ts';
import { type KeptFile, keptFileOf } from './kept.ts';

export interface MarkdownFile {
  /** From the root of the folder. */
  path: string;
  report: Reporter;
  fields: Fields;
  /** With an empty line for each of the front matter's, so that positions are the file's. */
  body: string;
  kept?: KeptFile;
}

const FRONT_MATTER = /^(\s*\n)?---[ \t]*\n(|.*?\n)(?:---|\.\.\.)[ \t]*(?:\n|$)/s;
/** Each part of GFM slows every line down, so it is used only on a text that has its sign. */
const GFM = [
  {
    sign: /^[ \t>]*(?:\|[ \t]*:?-|:?-+:?[ \t]*\||:-|-+:)/m,
    syntax: gfmTable(),
    tree: gfmTableFromMarkdown(),
  },
  { sign: /~/, syntax: gfmStrikethrough(), tree: gfmStrikethroughFromMarkdown() },
  { sign: /\[\^/, syntax: gfmFootnote(), tree: gfmFootnoteFromMarkdown() },
  { sign: /\[[ \txX]\]\s/, syntax: gfmTaskListItem(), tree: gfmTaskListItemFromMarkdown() },
  {
    sign: /www\.|https?:|@[\w-]/i,
    syntax: gfmAutolinkLiteral(),
    // Its second pass would also link an address that was escaped.
    tree: { ...gfmAutolinkLiteralFromMarkdown(), transforms: [] },
  },
];
const LONE_COMMENT = /^\s*<!--((?:[^-]|-(?!-))*)-->\s*$/;

const lineCount = (text: string): number => text.split('\n').length - 1;

export function textIn(bytes: Uint8Array, report: Reporter): string {
  checkLimit('unpacked size', bytes.length);
  const text = decodeMarkedText(bytes, 'windows-1252');
  if (!isUtf8(bytes) && text !== decodeMarkedText(bytes, 'utf-8')) {
    report.warn('guessed', 'is not Unicode, and was read as windows-1252', {
      hint: 'Save it as UTF-8 if any letter comes out wrong.',
    });
  }
  // DOS editors end a file with Ctrl-Z, and each save by some tools adds a byte-order mark.
  return text.replace(/\r{1,2}\n|\r/g, '\n').replace(/^\ufeff+|\cZ\s*$/g, '');
}

/** Nothing where the file cannot be read, which `report` then tells. */
export function readMarkdownFile(
  folder: SourceFolder,
  path: string,
  report: Reporter,
): MarkdownFile | undefined {
  let text: string;
  try {
    text = textIn(folder.read(path), report);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    report.warn(error.code, error.message, error.details);
    return undefined;
  }
  const [head = '', above = '', yaml = ''] = FRONT_MATTER.exec(text) ?? [];
  if (!head && /^\s*---[ \t]*\n[\w-]+:/.test(text)) {
    report.warn('bad-markdown', 'the front matter has no `---` at its end, so it shows as text', {
      line: 1,
    });
  }
  const fields = parseFields(yaml, lineCount(above) + 2, report);
  const body = '\n'.repeat(lineCount(head)) + text.slice(head.length);
  return { path, report, fields, body, kept: keptFileOf(folder, path) };
}

export function hastOf({ body }: MarkdownFile): Root {
  const parts = GFM.filter(({ sign }) => sign.test(body));
  const mdast = fromMarkdown(body, {
    extensions: parts.map(({ syntax }) => syntax),
    mdastExtensions: parts.map(({ tree }) => tree),
  });
  let hasTags = false;
  function html(_: unknown, { value, position }: Html): ElementContent {
    const comment = LONE_COMMENT.exec(value)?.[1];
    hasTags ||= comment === undefined;
    return comment === undefined
      ? { type: 'raw', value, position }
      : { type: 'comment', value: comment };
  }
  const tree = toHast(mdast, { handlers: { html } });
  // Without the file, positions would be lost.
  return (hasTags ? raw(tree, { file: new VFile(body) }) : tree) as Root;
}
