/** Table 3.4: the state of the editor for one image. None of it is shown, but it must be passed. */

import type { RecordReader } from '../record-reader.ts';

const MAX_ITEMS = 10_000;

/** By a gradient's type: how many colours and how many factors it stores. */
const GRADIENT_SHAPES = [
  { colors: 2, factors: 0 },
  { colors: 2, factors: 1 },
  { colors: 2, factors: 1 },
  { colors: 3, factors: 1 },
  { colors: 4, factors: 2 },
];

function readCount(reader: RecordReader, name: string): number {
  return reader.count(`${name}Count`, 0, MAX_ITEMS);
}

function passArray(reader: RecordReader, name: string, itemSize: number): void {
  reader.bytes(name, readCount(reader, name) * itemSize);
}

function passGradients(reader: RecordReader, name: string, colorSize: number): void {
  reader.list(readCount(reader, name), () => {
    const type = reader.layout('u8', `${name}Type`, 0, GRADIENT_SHAPES.length - 1);
    const { colors = 0, factors = 0 } = GRADIENT_SHAPES[type] ?? {};
    reader.bytes(name, colors * colorSize);
    if (factors > 0) reader.pass('i32', `${name}Factor`, 0, 100);
    if (factors > 1) reader.any('i32', `${name}FactorBetween`);
    reader.any('i32', `${name}Length`);
  });
}

export function passImageSettings(reader: RecordReader): void {
  reader.pass('i32', 'ToolIndex', 0, 11);
  reader.any('u8', 'PaintAlpha');
  reader.any('u32', 'PaintColor');
  reader.color('BackColor');
  for (const name of ['ImageColor', 'ImageTransparentColor', 'TextColor']) reader.any('u32', name);
  reader.pass('i32', 'PaintLineSize', 0, 999);
  reader.pass('i32', 'PaintRoundWidth', 1, 1_000_000);
  reader.pass('i32', 'PaintRoundHeight', 1, 1_000_000);
  for (const tool of ['Paint', 'Image', 'Text']) {
    reader.pass('i32', `${tool}RotationLeverLength`, 5, 2000);
    reader.pass('f64', `${tool}RotationAngle`, 0, 360);
  }
  passArray(reader, 'AlphaArray', 1);
  passArray(reader, 'ColorArray', 4);
  passArray(reader, 'AlphaPalette', 2);
  passArray(reader, 'ColorPalette', 5);
  passGradients(reader, 'AlphaGradient', 1);
  passGradients(reader, 'ColorGradient', 4);
  reader.pass('i32', 'AlphaGradientIndex', -1, MAX_ITEMS);
  reader.pass('i32', 'ColorGradientIndex', -1, MAX_ITEMS);
  reader.pass('i32', 'TextAlphaPaletteCount', 0, 0);
  passArray(reader, 'TextColorPalette', 5);
  reader.pass('i32', 'TextAlphaGradientCount', 0, 0);
  reader.pass('i32', 'TextColorGradientCount', 0, 0);
  reader.list(readCount(reader, 'Font'), () => reader.string('FontInfo', -1));
  reader.pass('i32', 'FontIndex', -1, MAX_ITEMS);
  reader.pass('i32', 'GroupIndex', -1, MAX_ITEMS);
}
