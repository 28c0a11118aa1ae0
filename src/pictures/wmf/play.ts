/** Plays the records of a metafile onto a canvas of the picture's size. */

import { WESTERN } from '../../text/code-pages.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { Rectangle, Size } from '../../model/nodes.ts';
import { shorten, tidy } from '../../model/text.ts';
import { bitmapRecords } from './bitmaps.ts';
import { Canvas } from './canvas.ts';
import { clippingRecords } from './clipping.ts';
import { readPoint } from './geometry.ts';
import { MappingMode, mappingOnto, mappingRecords } from './mapping.ts';
import { PIXELS_PER_INCH, SET_WINDOW_EXTENT, UNITS_PER_INCH } from './mapping.ts';
import { ObjectTable } from './object-table.ts';
import { objectRecords } from './objects.ts';
import type { Handlers, Player } from './player.ts';
import { readWmf, type Wmf } from './records.ts';
import { shapeRecords } from './shapes.ts';
import { initialState, stateRecords } from './state.ts';
import { textRecords } from './text.ts';

/** What a help file or the clipboard says of a metafile. Stretching modes measure in 0.01 mm. */
export interface MetafileFrame extends Size {
  mappingMode: number;
}

export interface PlayedMetafile {
  canvas: Canvas;
  /** The words in the picture, from top to bottom. */
  text: string;
  /** What could not be drawn, once for each kind of record. */
  faults: FormatError[];
}

const handlers: Handlers = {
  ...stateRecords,
  ...mappingRecords,
  ...objectRecords,
  ...clippingRecords,
  ...shapeRecords,
  ...textRecords,
  ...bitmapRecords,
};

/** These change nothing on a screen that has every colour. */
const IGNORED = new Set([
  0x0035, // RealizePalette
  0x0105, // SetRelAbs
  0x0107, // SetStretchBltMode
  0x0139, // ResizePalette
  0x0231, // SetMapperFlags
  0x0626, // Escape: comments, and orders to printers
]);

const HUNDREDTHS_OF_MM_PER_INCH = 2540;
/** In pixels, for a metafile that does not say how large it is. */
const LONGEST_GUESSED_SIDE = 1024;
const LONGEST_TEXT = 250;

function inPixels({ width, height }: Size, unitsPerInch: number): Size {
  const side = (units: number): number =>
    Math.max(1, Math.round((units * PIXELS_PER_INCH) / unitsPerInch));
  return { width: side(width), height: side(height) };
}

function statedSize({ placement }: Wmf, frame?: MetafileFrame): Size | undefined {
  if (frame && frame.width > 0 && frame.height > 0) {
    return inPixels(frame, UNITS_PER_INCH[frame.mappingMode] ?? HUNDREDTHS_OF_MM_PER_INCH);
  }
  return placement && inPixels(placement.bounds, placement.unitsPerInch);
}

function guessedSize({ width, height }: Size): Size {
  const shrink = Math.max(1, width / LONGEST_GUESSED_SIDE, height / LONGEST_GUESSED_SIDE);
  return inPixels({ width, height }, PIXELS_PER_INCH * shrink);
}

function firstWindow({ records }: Wmf): Rectangle | undefined {
  const record = records.find(({ type }) => type === SET_WINDOW_EXTENT)?.parameters;
  if (!record || record.data.length < 4) return undefined;
  const { x, y } = readPoint(record.seek(0));
  return x && y ? { x: 0, y: 0, width: Math.abs(x), height: Math.abs(y) } : undefined;
}

function playRecords(wmf: Wmf, player: Player): FormatError[] {
  const faults = new Map<number, FormatError>();
  for (const { type, parameters } of wmf.records) {
    if (IGNORED.has(type)) continue;
    const handler = handlers[type];
    const name = (): string => `metafile record 0x${type.toString(16).padStart(4, '0')}`;
    try {
      if (handler) handler(player, parameters.seek(0));
      else if (!faults.has(type)) {
        faults.set(
          type,
          new FormatError(`${name()} is not drawn`, { code: 'unsupported-feature' }),
        );
      }
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      const { code, message } = error;
      if (!faults.has(type)) faults.set(type, new FormatError(`${name()}: ${message}`, { code }));
    }
  }
  return [...(wmf.fault ? [wmf.fault] : []), ...faults.values()];
}

/** A formula is drawn letter by letter, in no useful order, so only runs with a word count. */
function wordsOf({ labels }: Player): string {
  const runs = labels
    .filter(({ text }) => /\p{L}{2}/u.test(text))
    .sort((a, b) => Math.round(a.y) - Math.round(b.y) || a.x - b.x);
  return shorten(tidy(runs.map(({ text }) => text).join(' ')), LONGEST_TEXT);
}

/** Throws a `FormatError` where damage leaves nothing to show. */
export function playMetafile(
  bytes: Uint8Array,
  encoding = WESTERN,
  frame?: MetafileFrame,
): PlayedMetafile {
  const wmf = readWmf(bytes);
  const play = (size: Size, window: Rectangle, mode: number): PlayedMetafile => {
    const player: Player = {
      state: initialState(mappingOnto(size, window, mode)),
      savedStates: [],
      objects: new ObjectTable(),
      canvas: new Canvas(size),
      isStretched: !UNITS_PER_INCH[mode],
      encoding,
      labels: [],
    };
    const faults = playRecords(wmf, player);
    if (player.canvas.isBlank && faults[0]) throw faults[0];
    return { canvas: player.canvas, text: wordsOf(player), faults };
  };

  const size = statedSize(wmf, frame);
  const stated = frame?.mappingMode ?? MappingMode.anisotropic;
  if (size && UNITS_PER_INCH[stated]) return play(size, { x: 0, y: 0, ...size }, stated);
  const mode = stated === MappingMode.isotropic ? stated : MappingMode.anisotropic;
  const window = wmf.placement?.bounds ?? firstWindow(wmf);
  if (window) return play(size ?? guessedSize(window), window, mode);

  // Nothing says where the picture lies, so a first playing finds that out.
  const unit = { x: 0, y: 0, width: 1, height: 1 };
  const { x, y, width, height } = play(unit, unit, mode).canvas.bounds ?? unit;
  const bounds = { x, y, width: width + 1, height: height + 1 };
  return play(size ?? guessedSize(bounds), bounds, mode);
}
