/** From the bytes of a Markdown file to its front matter, and the hast of the rest. */

import { isUtf8 } from 'node:buffer';
import type { Root } from 'hast';
import { raw } from 'hast-util-raw';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { toHast } from 'mdast-util-to-hast';
import { gfm } from 'micromark-extension-gfm';
import { FormatError, type Reporter } from '../../model/diagnostics.ts';
import { checkLimit } from '../../model/limits.ts';
import type { SourceFolder } from '../../model/source-folder.ts';
import { decodeMarkedText } from '../../text/code-pages.ts';
import { type Fields, parseFields } from './fields.ts';

export interface MarkdownFile {
  /** From the root of the folder. */
  path: string;
  report: Reporter;
  fields: Fields;
  /** With an empty line for each of the front matter's, so that positions are the file's. */
  body: string;
}

const FRONT_MATTER = /^(\s*\n)?---[ \t]*\n(|.*?\n)(?:---|\.\.\.)[ \t]*(?:\n|$)/s;
const GFM = { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] };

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
  return text.replace(/\r\r?\n?/g, '\n').replace(/^\ufeff+|\cZ\s*$/g, '');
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
  return { path, report, fields, body: '\n'.repeat(lineCount(head)) + text.slice(head.length) };
}

export function hastOf({ body }: MarkdownFile): Root {
  const tree = toHast(fromMarkdown(body, GFM), { allowDangerousHtml: true });
  return (body.includes('<') ? raw(tree) : tree) as Root;
}
