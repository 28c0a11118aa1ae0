/**
 * Writes Drawfiles. Lengths are in CSS pixels with y pointing up, colours are 0xRRGGBB, and a box
 * is [left, bottom, right, top]. A box that is left out is written as zeros, as some programs do.
 */

import { ByteWriter } from './byte-writer.ts';

const JOINS = ['miter', 'round', 'bevel'];
const CAPS = ['butt', 'round', 'square', 'triangle'];
/** SVG's letters, then U for an unfilled move, G for a gap and X for a close with a gap. */
const TAGS = { M: 2, Z: 5, C: 6, L: 8, U: 3, X: 4, G: 7 };
const NO_BOX = [0, 0, 0, 0];

const units = (...lengths) => lengths.map((length) => Math.round(length * 480));
const words = (...values) => new ByteWriter().u32(...values);
const colorWord = (color) =>
  color === undefined
    ? -1
    : ((color & 0xff) << 24) | ((color & 0xff00) << 8) | ((color >> 16) << 8);
const matrixWords = ([a, b, c, d, e = 0, f = 0]) =>
  words(...[a, b, c, d].map((factor) => Math.round(factor * 0x10000)), ...units(e, f));
const terminated = (text) => new ByteWriter().latin1(text).u8(0);

export function object(type, box = NO_BOX, ...parts) {
  const body = words(...units(...box))
    .bytes(...parts)
    .align(4);
  return words(type, body.length + 8)
    .bytes(body)
    .done();
}

export function drawfile(objects, { box = NO_BOX, version = 201 } = {}) {
  return new ByteWriter()
    .latin1('Draw')
    .u32(version, 0)
    .latin1('rehelp'.padEnd(12))
    .u32(...units(...box))
    .bytes(...objects)
    .done();
}

/** Fonts are numbered from 1. */
export function fontTable(...names) {
  const body = new ByteWriter();
  names.forEach((name, index) => body.u8(index + 1).bytes(terminated(name)));
  return words(0, body.align(4).length + 8)
    .bytes(body)
    .done();
}

/** `outline` is like SVG's path data, with spaces between all its parts. */
export function path(outline, options = {}) {
  const {
    fill,
    stroke,
    width = 0,
    join = 'miter',
    evenOdd = false,
    dashes,
    dashOffset = 0,
  } = options;
  const { cap = 'butt', startCap = cap, endCap = cap, triangle = [1, 2], inner = 0, box } = options;
  const style =
    JOINS.indexOf(join) |
    (CAPS.indexOf(endCap) << 2) |
    (CAPS.indexOf(startCap) << 4) |
    (evenOdd ? 0x40 : 0) |
    (dashes ? 0x80 : 0) |
    (inner << 8) |
    ((triangle[0] * 16) << 16) |
    ((triangle[1] * 16) << 24);
  const writer = words(colorWord(fill), colorWord(stroke), ...units(width), style);
  if (dashes) writer.u32(...units(dashOffset), dashes.length, ...units(...dashes));
  for (const part of outline.trim().split(/\s+/)) writer.u32(TAGS[part] ?? units(Number(part))[0]);
  return object(2, box, writer.u32(0));
}

export function rectangle([left, bottom, right, top], options) {
  const outline = `M ${left} ${bottom} L ${right} ${bottom} L ${right} ${top} L ${left} ${top} Z`;
  return path(outline, { box: [left, bottom, right, top], ...options });
}

/** A `matrix` or `flags` makes it a transformed text object. `font` is the whole style word. */
export function text(characters, options = {}) {
  const { at = [0, 0], font = 1, size = 20, xSize = size, color = 0, matrix, flags, box } = options;
  const common = words(colorWord(color ?? undefined), -256, font, ...units(xSize, size, ...at));
  common.bytes(terminated(characters));
  if (!matrix && !flags) return object(1, box, common);
  return object(12, box, matrixWords(matrix ?? [1, 0, 0, 1]), words(flags ?? 0), common);
}

const boxList = (type, boxes) =>
  new ByteWriter().bytes(...boxes.map((box) => object(type, box))).u32(0);

export function textArea(source, columns, { color = 0 } = {}) {
  return object(
    9,
    NO_BOX,
    boxList(10, columns),
    words(0, 0, colorWord(color), -256),
    terminated(source),
  );
}

export const spriteObject = (sprite, box) => object(5, box, sprite);
export const transformedSprite = (sprite, matrix) =>
  object(13, NO_BOX, matrixWords(matrix), sprite);

export function jpegObject(data, [width, height], matrix) {
  return object(
    16,
    NO_BOX,
    words(...units(width, height), 96, 96),
    matrixWords(matrix),
    words(data.length),
    data,
  );
}

export const group = (...objects) =>
  object(6, NO_BOX, new ByteWriter().latin1(' '.repeat(12)), ...objects);
export const tagged = (inner, extra = []) => object(7, NO_BOX, words(0x1234), inner, extra);

/** What marks a file as DrawPlus' or Vector's. */
export const vectorSettings = () => object(0x10065, NO_BOX, words(4, 1, 0));

/** The settings that hold the layers. Those that `visible` has no flag for are not in use. */
export function layerTable(visible) {
  const layers = Array.from({ length: 32 }, (_, layer) =>
    words(Number(layer < visible.length), 0, Number(!!visible[layer]), 0, 0, 0, 0, 0, 0),
  );
  return object(0x10065, NO_BOX, words(4, 4), new Uint8Array(1080), ...layers, words(0, 1, 1));
}

export function onLayer(bytes, layer, flags = 0) {
  return Uint8Array.of(bytes[0], layer, flags, ...bytes.subarray(3));
}

export function repeat(kind, [columns, rows], [xStep, yStep], inner) {
  const code = ['row', 'column', 'diagonal', 'grid'].indexOf(kind) + 1;
  return object(102, NO_BOX, words(code, columns, ...units(xStep), rows, ...units(yStep)), inner);
}

export const copies = (boxes, inner) => object(103, NO_BOX, boxList(104, boxes), inner);
export const clip = (inner, outline) => object(105, NO_BOX, inner, outline);

export function radialRepeat(angle, count, pivot, inner) {
  const [low, high] = new Uint32Array(Float64Array.of(angle).buffer);
  return object(106, NO_BOX, words(high, low, count, pivot), inner);
}
