import { readHtmlHelp } from '../../../src/formats/htmlhelp/read.ts';
import { textOf, tidy } from '../../../src/model/text.ts';
import { page, writeChm } from '../../builders/htmlhelp.ts';
import { readWith } from '../../support/read.ts';

export async function readBytes(bytes, context, name = 'lamp.chm') {
  const { book, diagnostics } = await readWith(readHtmlHelp, name, bytes, context);
  return {
    book,
    messages: diagnostics.map(({ message }) => message),
    topic: (id) => book.topics.find((topic) => topic.id === id),
  };
}

export const read = (files, options, context) => readBytes(writeChm(files, options), context);

/** The content of a lone page. */
export async function contentOf(body, head = '', files = {}) {
  const { topic } = await read({ 'a.htm': page('Wicks', body, head), ...files });
  return topic('a.htm').content;
}

export function nodesOf(node, type) {
  const below = (node.children ?? []).flatMap((child) => nodesOf(child, type));
  return node.type === type ? [node, ...below] : below;
}

export const wordsOf = (node) => tidy(textOf(node));

/** Each block that shows words, as `type: words`. */
export const outlineOf = ({ children }) =>
  children
    .filter(wordsOf)
    .map(
      (block) => `${block.type === 'heading' ? `h${block.depth}` : block.type}: ${wordsOf(block)}`,
    );

export const targetsOf = (node) => nodesOf(node, 'link').map(({ target }) => target);
export const jump = (topic, rest = {}) => ({ kind: 'topic', address: { topic }, ...rest });

export const GIF = Buffer.from('GIF89a\x40\0\x20\0\0\0\0;', 'latin1');
