import { readDrawfile } from '../../../src/formats/drawfile/read.ts';
import { parseDrawfile } from '../../../src/formats/drawfile/records/parse.ts';
import { toSvg } from '../../../src/formats/drawfile/svg/document.ts';
import { Reporter } from '../../../src/model/diagnostics.ts';
import * as draw from '../../builders/drawfile.ts';
import { sprite } from '../../builders/sprite.ts';
import { readWith } from '../../support/read.ts';

export const [RED, GREEN, BLUE] = [0xff0000, 0x00ff00, 0x0000ff];

export const summarize = (diagnostics) =>
  diagnostics.map(({ severity, code, message }) => `${severity} ${code}: ${message}`);

/** Reads a whole file, through svgo. */
export async function publish(bytes, context) {
  const result = await readWith(readDrawfile, 'Sketch,aff', bytes, context);
  return { ...result, svg: result.book && new TextDecoder().decode(result.book.assets[0].bytes) };
}

/** The tree before svgo. `find` lists the properties of elements, with those that they inherit. */
export function drawn(source, options = {}) {
  const report = new Reporter('Sketch,aff');
  const bytes = Array.isArray(source) ? draw.drawfile(source, options) : source;
  const drawing = toSvg(parseDrawfile(bytes, report), report, options.encoding);
  const within = (parent, tagName, inherited) =>
    (parent?.children ?? []).flatMap((node) => {
      const properties = { ...inherited, ...node.properties };
      if (node.tagName !== tagName) return within(node, tagName, properties);
      return tagName === 'text' ? { ...properties, text: node.children[0].value } : properties;
    });
  return {
    ...drawing,
    viewBox: drawing?.tree.properties.viewBox,
    find: (tagName) => within(drawing?.tree, tagName, {}),
    diagnostics: report.diagnostics,
    messages: summarize(report.diagnostics),
  };
}

/** A drawing with some of every kind of object. */
export function everything() {
  const tile = sprite({ rows: [[8, 9, 10], [11, 12, 13]], mask: [[15, 0, 15], [15, 15, 0]] }); // prettier-ignore
  const square = draw.rectangle([0, 0, 8, 8], { fill: BLUE });
  const curve = 'M 10 10 C 30.37 70.11 60.73 -20 90 40.5 L 95 90';
  return draw.drawfile([
    draw.fontTable('Trinity.Medium.Italic', 'Selwyn'),
    draw.group(
      draw.path(curve, {
        stroke: RED,
        width: 3,
        endCap: 'triangle',
        startCap: 'round',
        dashes: [20, 9],
      }),
      draw.tagged(draw.path(`${curve} Z`, { stroke: 0, dashes: [3, 2] })),
    ),
    draw.path('M 20 80 L 20 80 M 30 80 L 50 80 L 70 80 L 40 80', {
      stroke: GREEN,
      width: 5,
      cap: 'round',
    }),
    draw.path('M 5 50 C 5 60 15 60 15 50 C 15 40 25 40 25 50', {
      stroke: 0,
      width: 2,
      dashes: [4, 1],
    }),
    draw.text(' Two  spaces <&> ', { at: [5, 60], size: 12 }),
    draw.text('abc', { at: [60, 10], font: 2, matrix: [0.6, 0.8, -0.8, 0.6], flags: 4 }),
    draw.textArea(
      '\\! 1\n\\F0 Homerton.Bold 6\n\\0\\AD\\L7/One \\U-20 20/two\\U. three four fi\\-ve six\n',
      [[40, 20, 95, 60]],
    ),
    draw.spriteObject(tile, [70, 70, 85, 80]),
    draw.transformedSprite(tile, [3, 3, -3, 3, 20, 20]),
    draw.onLayer(draw.repeat('grid', [2, 2], [10, 10], square), 3),
    draw.clip(
      draw.copies([[50, 0, 70, 10]], square),
      draw.path('M 50 0 L 70 0 L 60 9 Z', { stroke: 0 }),
    ),
    draw.radialRepeat(0.5, 3, 7, square),
    draw.vectorSettings(),
  ]);
}
