import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { toHast } from 'mdast-util-to-hast';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { gfm } from 'micromark-extension-gfm';
import { parse } from 'yaml';
import { bookFiles } from '../../src/export/html/index.ts';
import { markdownFiles } from '../../src/export/markdown/index.ts';
import { written } from '../../src/export/markdown/unwritten.ts';
import { linkBooks } from '../../src/link/index.ts';

async function gather(writer, books, options) {
  const files = new Map();
  const events = {
    onTopic() {},
    onDiagnostic({ severity, message }) {
      if (severity !== 'info') throw new Error(message);
    },
  };
  for await (const file of writer(linkBooks(books).site, options, events)) {
    const { path, content } = file.nodes ? written(file) : file;
    if (files.has(path)) throw new Error(`${path} is written twice`);
    files.set(path, /\.(md|html|yml|toml)$/.test(path) ? content.toString() : content);
  }
  return files;
}

/** Each gives the export's files by their paths. */
export const asMarkdown = (books, options = {}) => gather(markdownFiles, books, options);
export const asBooks = (books, options = {}) => gather(bookFiles, books, options);

export function elementsOf(node, test = () => true, found = []) {
  if (node.type === 'element' && test(node)) found.push(node);
  for (const child of node.children ?? []) elementsOf(child, test, found);
  return found;
}

export const tagged = (node, name) => elementsOf(node, ({ tagName }) => tagName === name);

export const wordsOf = (node) =>
  node.type === 'text' ? node.value : (node.children ?? []).map(wordsOf).join('');

/** A Markdown file as GitHub reads it: its front matter, and the hast of the rest. */
export function readMarkdown(source) {
  const [head = '', yaml = ''] = /^---\n([^]*?\n)---\n/.exec(source) ?? [];
  const extensions = { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] };
  const raw = { allowDangerousHtml: true };
  const html = toHtml(toHast(fromMarkdown(source.slice(head.length), extensions), raw), raw);
  return { data: parse(yaml), tree: fromHtml(html, { fragment: true }) };
}
