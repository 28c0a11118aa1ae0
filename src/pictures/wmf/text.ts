/** The records that draw text. */

import type { Element } from 'hast';
import type { Cursor } from '../../binary/cursor.ts';
import type { Point } from '../../model/style.ts';
import { type Attributes, svgElement } from './canvas.ts';
import { clipWithin } from './clipping.ts';
import { type FencePiece, fencePiece } from './fences.ts';
import { type Typeface, typefaceOf } from './fonts.ts';
import { cornersOf, pair, plus, readListedPoint, readPoint, short } from './geometry.ts';
import { boxInPixels, scaleOf, toPixels } from './mapping.ts';
import { resolveColor } from './objects.ts';
import { cssColor, fillRectangles, solidBrush } from './paint.ts';
import type { DeviceState, Handlers, Player } from './player.ts';
import { COPY } from './raster-operations.ts';

const Align = { atPosition: 1, right: 2, centre: 6, bottom: 8, baseline: 24, rtl: 256 } as const;
const TextOption = { opaque: 2, clipped: 4, rtl: 128 } as const;

/** Scripts whose letters join, stack or run leftwards, so that they cannot be placed one by one. */
const SHAPED = /[\p{M}\u0590-\u0eff\ufb1d-\ufefc]/u;

interface Run {
  bytes: Uint8Array;
  /** Logical units from each byte to the next, where the record states them. */
  advances?: number[] | undefined;
  isRightToLeft?: boolean;
  clip: DeviceState['clip'];
}

/** A run laid out along its baseline, in pixels. */
interface Line {
  characters: string[];
  /** From the start of the run to each character, and last to its end. */
  stops: number[];
  /** Whether each character has its place, which is then not left to the browser's font. */
  isSpaced: boolean;
}

function layOut(state: DeviceState, face: Typeface, { bytes, advances }: Run): Line {
  const { letterSpacing, wordSpacing } = state;
  const unit = Math.abs(scaleOf(state.mapping).x);
  const characters = face.split(bytes);
  const stops = [0];
  let at = 0;
  let end = 0;
  for (const { text, byteCount } of characters) {
    const stated = advances?.slice(at, (at += byteCount)).reduce((sum, next) => sum + next, 0);
    const extra = letterSpacing + (text === ' ' ? wordSpacing : 0);
    end += ((stated ?? 0) + extra) * unit;
    if (stated === undefined) end += face.widthOf(text);
    stops.push(end);
  }
  const hasPieces = characters.some(({ text }) => fencePiece(face.name, text));
  const isSpaced = advances !== undefined || letterSpacing !== 0 || wordSpacing !== 0 || hasPieces;
  return { characters: characters.map(({ text }) => text), stops, isSpaced };
}

/** How much of the run lies before its reference point. */
function shareBefore(textAlign: number): number {
  if ((textAlign & Align.centre) === Align.centre) return 0.5;
  return textAlign & Align.right ? 1 : 0;
}

function dropToBaseline(textAlign: number, { ascent, descent }: Typeface): number {
  if ((textAlign & Align.baseline) === Align.baseline) return 0;
  return textAlign & Align.bottom ? -descent : ascent;
}

function placeCharacters(line: Line, start: number, share: number, stretch: number): Attributes {
  const { characters, stops, isSpaced } = line;
  const width = stops.at(-1) ?? 0;
  const x = (offset: number): number => short((start + offset) / stretch);
  if (!isSpaced) {
    // The browser's own font may be wider or narrower, so it does the aligning.
    return { x: x(share * width), textAnchor: [undefined, 'middle', 'end'][2 * share] };
  }
  if (!SHAPED.test(characters.join(''))) return { x: stops.slice(0, -1).map(x).join(' ') };
  return {
    x: x(0),
    textLength: short(Math.abs(width) / stretch),
    lengthAdjust: 'spacingAndGlyphs',
  };
}

function lookOf({ font }: DeviceState, face: Typeface): Attributes {
  const lines = [font.isUnderlined && 'underline', font.isStruck && 'line-through'];
  return {
    fontFamily: face.cssFamily,
    fontSize: short(face.size),
    fontWeight: face.bold ? 'bold' : undefined,
    fontStyle: face.italic ? 'italic' : undefined,
    textDecoration: lines.filter(Boolean).join(' ') || undefined,
  };
}

function drawPiece(piece: FencePiece, at: Point, { size }: Typeface, color: string): Element {
  const scale = Math.round(size * 100) / 100_000;
  const x = piece.isMirrored ? at.x + piece.advance * scale : at.x;
  return svgElement('path', {
    d: piece.path,
    transform: `matrix(${piece.isMirrored ? -scale : scale} 0 0 ${scale} ${pair({ x, y: at.y })})`,
    ...(piece.thickness > 0
      ? { fill: 'none', stroke: color, strokeWidth: piece.thickness }
      : { fill: color }),
  });
}

function drawText(player: Player, reference: Point, run: Run): void {
  const { state, canvas } = player;
  const { textAlign, mapping } = state;
  const scale = scaleOf(mapping);
  const face = typefaceOf(state.font, scale, player.encoding);
  const line = layOut(state, face, run);
  const width = line.stops.at(-1) ?? 0;
  const share = shareBefore(textAlign);
  const origin = toPixels(mapping, textAlign & Align.atPosition ? state.position : reference);
  const start = { x: origin.x - share * width, y: origin.y + dropToBaseline(textAlign, face) };
  // Clockwise on the screen. Where one axis is turned round, so is the angle.
  const degrees = (-state.font.escapement / 10) * Math.sign(scale.x * scale.y);
  if (textAlign & Align.atPosition) {
    const moved = (1 - 2 * share) * width;
    const angle = (degrees * Math.PI) / 180;
    const step = { x: (moved * Math.cos(angle)) / scale.x, y: (moved * Math.sin(angle)) / scale.y };
    state.position = plus(state.position, step);
  }

  const cell = {
    x: short(start.x),
    y: short(start.y - face.ascent),
    width: short(Math.max(width, 0)),
    height: short(face.ascent + face.descent),
  };
  const elements: Element[] = [];
  if (state.isOpaque && width > 0) {
    const fill = cssColor(resolveColor(state, state.backgroundColor));
    elements.push(svgElement('rect', { ...cell, fill }));
  }
  const color = cssColor(resolveColor(state, state.textColor));
  const letters = line.characters.map((character, index) => {
    const piece = fencePiece(face.name, character);
    if (!piece) return character;
    elements.push(drawPiece(piece, plus(start, { x: line.stops[index] ?? 0, y: 0 }), face, color));
    return ' ';
  });
  const text = letters.join('');
  if (text.trim() || (text && state.font.isUnderlined)) {
    const properties = {
      ...placeCharacters(line, start.x, share, face.stretch),
      y: short(start.y),
      ...(face.stretch !== 1 && { transform: `scale(${face.stretch.toPrecision(4)} 1)` }),
      ...lookOf(state, face),
      fill: color,
      xmlSpace: /^ | $| {2}/.test(text) ? 'preserve' : undefined,
    };
    // An embedding sets the order of the words, and leaves the anchor where it is.
    const isRightToLeft = run.isRightToLeft || textAlign & Align.rtl;
    const value = isRightToLeft && SHAPED.test(text) ? `\u202b${text}\u202c` : text;
    elements.push(svgElement('text', properties, [{ type: 'text', value }]));
    player.labels.push({ ...start, text });
  }

  const transform = `rotate(${degrees} ${pair(origin)})`;
  const turned = degrees % 360 === 0 ? elements : [svgElement('g', { transform }, elements)];
  for (const element of turned) canvas.draw(element, cornersOf(cell), { clip: run.clip });
}

function readString(record: Cursor, length: number): Uint8Array {
  const bytes = record.bytes(length);
  record.skip(Math.min(length % 2, record.remaining));
  return bytes;
}

export const textRecords: Handlers = {
  0x0521: function textOut(player, record) {
    const bytes = readString(record, record.u16());
    drawText(player, readPoint(record), { bytes, clip: player.state.clip });
  },
  0x0a32: function extendedTextOut(player, record) {
    const { state } = player;
    const reference = readPoint(record);
    const length = record.u16();
    const options = record.u16();
    let { clip } = state;
    // Some writers set the options and still leave out the box.
    if (options & (TextOption.opaque | TextOption.clipped) && record.remaining >= 8 + length) {
      const box = boxInPixels(state.mapping, readListedPoint(record), readListedPoint(record));
      if (options & TextOption.clipped) clip = clipWithin(player, box);
      if (options & TextOption.opaque) {
        fillRectangles(player, [box], solidBrush(state.backgroundColor), COPY);
      }
    }
    const bytes = readString(record, length);
    const hasAdvances = record.remaining >= 2 * length;
    const advances = hasAdvances ? Array.from(bytes, () => record.i16()) : undefined;
    const isRightToLeft = (options & TextOption.rtl) !== 0;
    drawText(player, reference, { bytes, advances, isRightToLeft, clip });
  },
};
