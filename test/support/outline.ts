import { toHtml } from 'hast-util-to-html';
import { unified } from 'unified';
import { modelToHast, recoverStructure } from '../../src/transform/index.ts';

/** A topic's HTML without attributes or closing tags, short enough to compare whole. */
export function outlineOf({ content, title }) {
  const resolve = () => ({ kind: 'link', href: '#', title: '' });
  const processor = unified().use(recoverStructure).use(modelToHast, { resolve });
  return toHtml(processor.runSync(content, { data: { rehelp: { title } } }))
    .replace(/<\/?(?:div|span|tbody|thead|code)\b[^>]*>|<\/(?:p|li|t[rdh]|d[td]|h\d)>/g, '')
    .replace(/<(\w+) [^>]*>/g, '<$1>');
}
