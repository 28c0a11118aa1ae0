import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { unified } from 'unified';
import { fromHast } from '../../src/markup/index.ts';
import { modelToHast, recoverStructure, StyleSheet } from '../../src/transform/index.ts';
import { toTopic } from '../builders/model.ts';

/** A bare name is a topic, or a picture of 100 by 50. */
export const options = {
  targetOf: (href) => (/^\w+$/.test(href) ? toTopic(href) : undefined),
  pictureOf: (src) =>
    /^\w+$/.test(src) ? { type: 'picture', asset: src, width: 100, height: 50 } : undefined,
};

export const modelOf = (source, more = {}) =>
  fromHast(fromHtml(source, { fragment: true }), { ...options, ...more });

/** From HTML through the model to an article. */
export function convert(source, more) {
  const styles = new StyleSheet();
  const resolve = ({ url, address }) => ({ kind: 'link', href: url ?? address.topic, title: 'A' });
  const tree = unified()
    .use(recoverStructure)
    .use(modelToHast, { resolve, styles })
    .runSync(modelOf(source, more));
  return { tree, html: toHtml(tree), css: styles.toString() };
}
