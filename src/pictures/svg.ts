import { createRequire } from 'node:module';
import type { Element, ElementContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { PluginConfig } from 'svgo';

const require = createRequire(import.meta.url);

/**
 * Only plugins that cannot change a pixel. Merging paths changes how their edges blend, and most
 * of svgo's path rewrites move dashes or lose the dots that round caps make of empty segments.
 */
const plugins: PluginConfig[] = [
  'convertColors',
  {
    name: 'convertPathData',
    params: {
      floatPrecision: 3,
      applyTransforms: false,
      // svgo takes `false` for "no arcs", though its types do not say so.
      makeArcs: false as never,
      straightCurves: false,
      convertToQ: false,
      convertToZ: false,
      removeUseless: false,
      collapseRepeated: false,
    },
  },
  'removeEmptyContainers',
];

const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** An `svg` element as a well-formed file of its own, before optimisation. */
export function toXml(tree: Element): string {
  const root: ElementContent = {
    ...tree,
    properties: { xmlns: 'http://www.w3.org/2000/svg', ...tree.properties },
  };
  return (
    toHtml(root, { space: 'svg', closeEmptyElements: true, tightSelfClosing: true })
      // HTML lets `<` stand in an attribute and `]]>` in text; XML does not.
      .replace(/="[^"]*"/g, (value) => value)
      .replace(NOT_IN_XML, '')
  );
}
