/** Text objects and text areas. */

import { tidy } from '../../../model/text.ts';
import { compose, hasArea, scaling, translation } from '../geometry.ts';
import type { TextAreaObject, TextObject } from '../records/objects.ts';
import { type Face, readAreaText, type Underline } from '../text/area-escapes.ts';
import { layOutArea } from '../text/area-layout.ts';
import { SYSTEM_FONT_NAME } from '../text/fonts.ts';
import type { Canvas } from './canvas.ts';
import { drawLettering, drawUnderline } from './lettering.ts';
import type { Shape } from './markup.ts';

const FLAG_UNDERLINE: Underline = { position: -25, thickness: 15 };
const LINE_FEED = 10;
/** In ems. */
const CAPITAL_HEIGHT = 0.7;
const SIDE_BEARING = 0.03;
/** The system font's capitals fill seven of the eight rows of a cell. */
const SYSTEM_EM = 1.15;

function faceOf(canvas: Canvas, { fontNumber, ...text }: TextObject): Face {
  const [xSize, ySize] = [Math.abs(text.xSize), Math.abs(text.ySize)];
  if (fontNumber === 0) {
    const font = canvas.fontNamed(SYSTEM_FONT_NAME);
    return { font, xSize: xSize / font.measure('m'), ySize: ySize * SYSTEM_EM };
  }
  const name = canvas.fontNames.get(fontNumber);
  if (name === undefined) {
    canvas.report.info('guessed', `font ${fontNumber} is not in the font table`, {
      hint: 'Its text is shown in a fixed-pitch font, as on RISC OS.',
    });
  }
  return { font: canvas.fontNamed(name ?? 'System.Fixed'), xSize, ySize };
}

/** The share of a line that lies before the start point. */
function alignmentOf({ rightToLeft, lines }: TextObject): number {
  return rightToLeft ? 1 : (lines?.align ?? 0);
}

/** The length of the baseline, worked out from the far edge of the object's box. */
function widthInBox(object: TextObject, { xSize, ySize }: Face): number {
  const { box, matrix } = object;
  const [a, b, c, d, e, f] = matrix;
  const [along, up, start, low, high] =
    Math.abs(a) >= Math.abs(b) ? [a, c, e, box.left, box.right] : [b, d, f, box.bottom, box.top];
  const align = alignmentOf(object);
  const direction = Math.sign(along) * (align === 1 ? -1 : 1);
  const reach = direction > 0 ? high - start : start - low;
  const lean = Math.max(direction * up * CAPITAL_HEIGHT * ySize, 0);
  return ((reach - lean) / Math.abs(along) + SIDE_BEARING * xSize) / Math.max(align, 1 - align);
}

/** How much wider the original was than our metrics say, where they are only an estimate. */
function correction(object: TextObject, face: Face, lines: string[]): number {
  const { font, xSize } = face;
  const isKnown = object.fontNumber === 0 || (!object.kerned && lines.every(font.isExact));
  if (isKnown || !hasArea(object.box)) return 1;
  const widest = lines.reduce((width, line) => Math.max(width, font.measure(line.trimEnd())), 0);
  const ratio = widthInBox(object, face) / (widest * xSize);
  // Beyond this, it is the box that is wrong.
  return ratio > 0.4 && ratio < 2 ? ratio : 1;
}

function splitLines(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = bytes.indexOf(LINE_FEED, start);
    lines.push(bytes.subarray(start, end < 0 ? undefined : end));
  }
  return lines;
}

export function drawText(canvas: Canvas, object: TextObject): Shape[] {
  const { color, characters, kerned, rightToLeft, underlined } = object;
  if (!color) return [];
  const face = faceOf(canvas, object);
  const lines = (object.lines ? splitLines(characters) : [characters]).map(face.font.decode);
  canvas.lines.add(tidy(lines.join(' ')));
  const spacing = (object.lines?.spacing ?? 1) * Math.abs(object.ySize);
  const scale = face.xSize * correction(object, face, lines);
  const mirror = scaling(Math.sign(object.xSize), Math.sign(object.ySize));
  return lines.flatMap((line, index) => {
    const width = face.font.measure(line) * scale;
    const place = translation(-width * alignmentOf(object), -index * spacing);
    const matrix = compose(compose(object.matrix, mirror), place);
    const text = rightToLeft ? [...line].reverse().join('') : line;
    const lettering = { text, face, color, matrix, width, kerned };
    const underline = underlined && width > 0 ? [drawUnderline(lettering, FLAG_UNDERLINE)] : [];
    return [...drawLettering(canvas, lettering), ...underline];
  });
}

export function drawTextArea(canvas: Canvas, area: TextAreaObject): Shape[] {
  const { report, fontNamed } = canvas;
  const { offset } = area;
  const { passages, unknownEscapes } = readAreaText(area.source, area.color, fontNamed);
  if (unknownEscapes.size > 0) {
    const list = tidy([...unknownEscapes].map((letter) => `\\${letter}`).join(' '));
    report.warn('unsupported-feature', `a text area has escapes that mean nothing: ${list}`, {
      offset,
    });
  }
  const layout = layOutArea(passages, area.columns);
  if (layout.overflows) {
    report.info('unsupported-feature', 'a text area has more text than its columns hold', {
      offset,
      hint: 'The rest is not drawn, as on RISC OS, but is listed under the drawing.',
    });
  }
  for (const passage of layout.passages) canvas.lines.add(tidy(passage));
  return layout.runs.flatMap(({ text, style, x, baseline, width, wordSpacing }) => {
    const { face, color, rise, underline } = style;
    if (!color) return [];
    const lettering = { text, face, color, width, wordSpacing, matrix: translation(x, baseline) };
    return [
      ...drawLettering(canvas, { ...lettering, matrix: translation(x, baseline + rise) }),
      ...(underline ? [drawUnderline(lettering, underline)] : []),
    ];
  });
}
