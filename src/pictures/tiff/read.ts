/** The first image of a TIFF file, from its strips or tiles. */

import { FormatError, type Reporter } from '../../model/diagnostics.ts';
import { checkLimit } from '../../model/limits.ts';
import type { Size } from '../../model/nodes.ts';
import { checkRasterSize, createRaster, pixelsOf, type Raster } from '../raster.ts';
import { expanderFor } from './compression.ts';
import { type Directory, readDirectory, unsupported } from './directory.ts';
import { colorReader } from './samples.ts';

const DEPTHS = [1, 2, 4, 8, 16];
const MOST_SAMPLES = 8;
const SEPARATE_PLANES = 2;
const HORIZONTAL_DIFFERENCES = 2;

/** A strip is a block as wide as the image. Each plane has blocks of its own. */
interface Layout extends Size {
  block: Size;
  across: number;
  down: number;
  depth: number;
  planes: number;
  /** Of one pixel in one plane. */
  samples: number;
  rowLength: number;
  offsets: number[];
  byteCounts: number[];
}

function readLayout(directory: Directory): Layout {
  const width = directory.value('width');
  const height = directory.value('height');
  checkRasterSize(width, height);
  const depth = directory.value('bitsPerSample', 1);
  const sampleCount = directory.value('samplesPerPixel', 1);
  const isUniform = directory.values('bitsPerSample').every((bits) => bits === depth);
  if (!DEPTHS.includes(depth) || !isUniform || sampleCount < 1 || sampleCount > MOST_SAMPLES) {
    throw unsupported(`with ${sampleCount} × ${depth} bits a pixel`);
  }
  if (directory.value('sampleFormat', 1) !== 1) throw unsupported('with signed or real samples');
  const isTiled = directory.values('tileWidth').length > 0;
  const block = isTiled
    ? { width: directory.value('tileWidth'), height: directory.value('tileLength') }
    : { width, height: Math.min(directory.value('rowsPerStrip', height) || height, height) };
  checkRasterSize(block.width, block.height);
  const across = Math.ceil(width / block.width);
  const down = Math.ceil(height / block.height);
  const planes = directory.value('planarConfiguration', 1) === SEPARATE_PLANES ? sampleCount : 1;
  const samples = sampleCount / planes;
  const rowLength = Math.ceil((block.width * samples * depth) / 8);
  checkLimit('expanded size', rowLength * block.height * across * down * planes);
  const offsets = directory.values(isTiled ? 'tileOffsets' : 'stripOffsets');
  if (offsets.length < across * down * planes) {
    throw new FormatError(`${offsets.length} parts cannot hold ${width} by ${height} pixels`);
  }
  const byteCounts = directory.values(isTiled ? 'tileByteCounts' : 'stripByteCounts');
  const counts = { across, down, depth, planes, samples, rowLength };
  return { width, height, block, ...counts, offsets, byteCounts };
}

/** One number for each sample of a row. */
function readRow(bytes: Uint8Array, layout: Layout, isBigEndian: boolean): ArrayLike<number> {
  const { depth, samples, block } = layout;
  if (depth === 8) return bytes;
  const row = new Uint16Array(block.width * samples);
  const high = isBigEndian ? 0 : 1;
  for (let index = 0, bit = 0; index < row.length; index++, bit += depth) {
    const at = bit >> 3;
    row[index] =
      depth === 16
        ? ((bytes[at + high] ?? 0) << 8) | (bytes[at + 1 - high] ?? 0)
        : ((bytes[at] ?? 0) >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
  }
  return row;
}

function addUp(differences: ArrayLike<number>, { samples, depth }: Layout): Uint16Array {
  const row = Uint16Array.from(differences);
  for (let at = samples; at < row.length; at++) {
    row[at] = ((row[at] ?? 0) + (row[at - samples] ?? 0)) & ((1 << depth) - 1);
  }
  return row;
}

/** Orientations 2 to 4 mirror an axis or both; 5 to 8 swap the axes as well. */
function orient(raster: Raster, orientation: number): Raster {
  if (orientation < 2 || orientation > 8) return raster;
  const { width, height } = raster;
  const isSwapped = orientation > 4;
  const isMirrored = [2, 3, 7, 8].includes(orientation);
  const isFlipped = [3, 4, 6, 7].includes(orientation);
  const turned = isSwapped ? createRaster(height, width) : createRaster(width, height);
  const [from, to] = [pixelsOf(raster), pixelsOf(turned)];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const column = isMirrored ? width - 1 - x : x;
      const row = isFlipped ? height - 1 - y : y;
      const place = isSwapped ? column * height + row : row * width + column;
      to.setInt32(place * 4, from.getInt32((y * width + x) * 4));
    }
  }
  return turned;
}

/** Rows that cannot be read stay transparent, with a warning. */
export function readTiff(bytes: Uint8Array, report: Reporter): Raster {
  const directory = readDirectory(bytes);
  const layout = readLayout(directory);
  const { width, height, block, across, down, planes, samples, rowLength } = layout;
  const expand = expanderFor(directory);
  const colorOf = colorReader(directory, layout.depth, planes * samples);
  const hasDifferences = directory.value('predictor', 1) === HORIZONTAL_DIFFERENCES;
  let packedSize = 0;
  const readBlock = (index: number): Uint8Array => {
    const start = layout.offsets[index] ?? 0;
    const packed = bytes.subarray(start, start + (layout.byteCounts[index] ?? bytes.length));
    // Blocks may share their data, so the size of the file is no bound.
    checkLimit('expanded size', (packedSize += packed.length));
    return expand({ ...block, packed, length: rowLength * block.height });
  };

  let raster: Raster | undefined;
  let isWhole = true;
  for (let index = 0; index < across * down; index++) {
    const left = (index % across) * block.width;
    const top = Math.floor(index / across) * block.height;
    const data = Array.from({ length: planes }, (_, n) => readBlock(n * across * down + index));
    const wanted = Math.min(block.height, height - top);
    const rowCount = Math.min(wanted, ...data.map(({ length }) => Math.floor(length / rowLength)));
    isWhole &&= rowCount === wanted;
    for (let y = 0; y < rowCount; y++) {
      const pixels = pixelsOf((raster ??= createRaster(width, height)));
      const rows = data
        .map((plane) => plane.subarray(y * rowLength, (y + 1) * rowLength))
        .map((row) => readRow(row, layout, directory.isBigEndian))
        .map((row) => (hasDifferences ? addUp(row, layout) : row));
      let x = 0;
      const sample = (channel: number): number =>
        (planes > 1 ? rows[channel]?.[x] : rows[0]?.[x * samples + channel]) ?? 0;
      for (; x < Math.min(block.width, width - left); x++) {
        pixels.setInt32(((top + y) * width + left + x) * 4, colorOf(sample));
      }
    }
  }
  if (!raster) throw new FormatError('no row of the TIFF picture can be read');
  if (!isWhole) report.warn('damaged', 'some rows of a TIFF picture cannot be read');
  if (directory.hasMoreImages) {
    report.warn('unsupported-feature', 'only the first page of a TIFF picture is shown');
  }
  return orient(raster, directory.value('orientation', 1));
}
