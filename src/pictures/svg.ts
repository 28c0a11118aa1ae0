import { createRequire } from 'node:module';
import type { Element } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type * as Svgo from 'svgo';

const require = createRequire(import.meta.url);

/**
 * Only plugins that cannot change a pixel. Merging paths changes how their edges blend, and most
 * of svgo's path rewrites move dashes or lose the dots that round caps make of empty segments.
 */
const plugins: Svgo.PluginConfig[] = [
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
  const properties = { xmlns: 'http://www.w3.org/2000/svg', ...tree.properties };
  const options = { space: 'svg', closeEmptyElements: true, tightSelfClosing: true } as const;
  return (
    toHtml({ ...tree, properties }, options)
      .replace(NOT_IN_XML, '')
      // HTML lets `<` stand in an attribute and `]]>` in text; XML does not.
      .replace(/<(?:[^">]|"[^"]*")*>/g, (tag) => `<${tag.slice(1).replaceAll('<', '&lt;')}`)
      .replaceAll(']]>', ']]&gt;')
  );
}

/** The bytes of an optimised SVG file. svgo is slow to load, so that waits for the first call. */
export function serializeSvg(tree: Element): Uint8Array {
  const { optimize } = require('svgo') as typeof Svgo;
  return new TextEncoder().encode(optimize(toXml(tree), { plugins }).data);
}
