/** The fax codes of ITU-T T.4 and T.6. A set bit in the result is black. */

import { BitReader } from '../../binary/bit-reader.ts';
import type { Size } from '../../model/nodes.ts';

/**
 * The codes for runs of 0 to 63 pixels, and then for each multiple of 64. A leading 1 is added to
 * every code, so that its number tells its length.
 */
const WHITE = [
  0x135, 0x47, 0x17, 0x18, 0x1b, 0x1c, 0x1e, 0x1f, 0x33, 0x34, 0x27, 0x28, 0x48, 0x43, 0x74, 0x75,
  0x6a, 0x6b, 0xa7, 0x8c, 0x88, 0x97, 0x83, 0x84, 0xa8, 0xab, 0x93, 0xa4, 0x98, 0x102, 0x103, 0x11a,
  0x11b, 0x112, 0x113, 0x114, 0x115, 0x116, 0x117, 0x128, 0x129, 0x12a, 0x12b, 0x12c, 0x12d, 0x104,
  0x105, 0x10a, 0x10b, 0x152, 0x153, 0x154, 0x155, 0x124, 0x125, 0x158, 0x159, 0x15a, 0x15b, 0x14a,
  0x14b, 0x132, 0x133, 0x134, 0x3b, 0x32, 0x57, 0xb7, 0x136, 0x137, 0x164, 0x165, 0x168, 0x167,
  0x2cc, 0x2cd, 0x2d2, 0x2d3, 0x2d4, 0x2d5, 0x2d6, 0x2d7, 0x2d8, 0x2d9, 0x2da, 0x2db, 0x298, 0x299,
  0x29a, 0x58, 0x29b,
];

const BLACK = [
  0x437, 0xa, 0x7, 0x6, 0xb, 0x13, 0x12, 0x23, 0x45, 0x44, 0x84, 0x85, 0x87, 0x104, 0x107, 0x218,
  0x417, 0x418, 0x408, 0x867, 0x868, 0x86c, 0x837, 0x828, 0x817, 0x818, 0x10ca, 0x10cb, 0x10cc,
  0x10cd, 0x1068, 0x1069, 0x106a, 0x106b, 0x10d2, 0x10d3, 0x10d4, 0x10d5, 0x10d6, 0x10d7, 0x106c,
  0x106d, 0x10da, 0x10db, 0x1054, 0x1055, 0x1056, 0x1057, 0x1064, 0x1065, 0x1052, 0x1053, 0x1024,
  0x1037, 0x1038, 0x1027, 0x1028, 0x1058, 0x1059, 0x102b, 0x102c, 0x105a, 0x1066, 0x1067, 0x40f,
  0x10c8, 0x10c9, 0x105b, 0x1033, 0x1034, 0x1035, 0x206c, 0x206d, 0x204a, 0x204b, 0x204c, 0x204d,
  0x2072, 0x2073, 0x2074, 0x2075, 0x2076, 0x2077, 0x2052, 0x2053, 0x2054, 0x2055, 0x205a, 0x205b,
  0x2064, 0x2065,
];

const EITHER = [
  0x808, 0x80c, 0x80d, 0x1012, 0x1013, 0x1014, 0x1015, 0x1016, 0x1017, 0x101c, 0x101d, 0x101e,
  0x101f,
];

const RUNS = [WHITE, BLACK].map(
  (codes) => new Map([...codes, ...EITHER].map((code, n) => [code, n < 64 ? n : (n - 63) * 64])),
);

/** A number is the shift of an edge from the one above it. */
const MODES = new Map<number, number | 'pass' | 'runs'>([
  [0b1_1, 0],
  [0b1_011, 1],
  [0b1_010, -1],
  [0b1_000011, 2],
  [0b1_000010, -2],
  [0b1_0000011, 3],
  [0b1_0000010, -3],
  [0b1_001, 'runs'],
  [0b1_0001, 'pass'],
]);

const LONGEST_CODE = 13;
const ZEROS_BEFORE_LINE = 11;

/**
 * `runs`: each row starts on a byte. `lines`: each starts with a mark. `mixed`: the mark says
 * whether the row is coded by its differences from the one above, as all are in `differences`.
 */
type Coding = 'runs' | 'lines' | 'mixed' | 'differences';

/** Where the colour changes, from white at first. Undefined for a row that is damaged. */
type Edges = number[] | undefined;

function readCode<T>(bits: BitReader, table: Map<number, T> | undefined): T | undefined {
  for (let code = 1; code < 1 << LONGEST_CODE;) {
    code = (code << 1) | bits.bit();
    const value = table?.get(code);
    if (value !== undefined) return bits.isOverrun ? undefined : value;
  }
  return undefined;
}

/** Adds the edge that ends a run, and says whether there was one. */
function readRun(bits: BitReader, edges: number[], from: number): boolean {
  for (let end = from; ;) {
    const length = readCode(bits, RUNS[edges.length % 2]);
    if (length === undefined) return false;
    end += length;
    if (length < 64) return edges.push(end) > 0;
  }
}

function readRuns(bits: BitReader, width: number): Edges {
  const edges: number[] = [];
  for (let x = 0; x < width; x = edges.at(-1) ?? 0) if (!readRun(bits, edges, x)) return undefined;
  return edges;
}

function readDifferences(bits: BitReader, width: number, above: number[]): Edges {
  const edges: number[] = [];
  for (let x = -1, next = 0; x < width;) {
    while ((above[next] ?? width) <= x) next++;
    // The first edge above that lies ahead and turns to the other colour.
    const match = next + ((next + edges.length) % 2);
    const mode = readCode(bits, MODES);
    if (mode === undefined) return undefined;
    if (mode === 'pass') {
      x = above[match + 1] ?? width;
      continue;
    }
    if (mode !== 'runs') edges.push((above[match] ?? width) + mode);
    else if (!readRun(bits, edges, Math.max(x, 0)) || !readRun(bits, edges, edges.at(-1) ?? 0)) {
      return undefined;
    }
    const reached = edges.at(-1) ?? 0;
    if (reached < Math.max(x, 0)) return undefined;
    x = reached;
  }
  return edges;
}

function skipLineMark(bits: BitReader): void {
  for (let zeros = 0; !bits.isOverrun;) {
    if (bits.bit() === 0) zeros++;
    else if (zeros >= ZEROS_BEFORE_LINE) return;
    else zeros = 0;
  }
}

/** The rows up to the first that is damaged. */
export function expandFax(block: Size & { packed: Uint8Array }, coding: Coding): Uint8Array {
  const { packed, width, height } = block;
  const rowLength = Math.ceil(width / 8);
  const output = new Uint8Array(rowLength * height);
  let bits = new BitReader(packed);
  let start = 0;
  let edges: Edges = [];
  for (let y = 0; y < height; y++) {
    if (coding === 'lines' || coding === 'mixed') skipLineMark(bits);
    const hasDifferences = coding === 'differences' || (coding === 'mixed' && bits.bit() === 0);
    edges = hasDifferences ? readDifferences(bits, width, edges) : readRuns(bits, width);
    if (!edges) return output.subarray(0, y * rowLength);
    if (coding === 'runs') {
      // Seven more bits round the count of bytes up.
      bits.bits(7);
      bits = new BitReader(packed.subarray((start += bits.byteCount)));
    }
    for (let edge = 0; edge < edges.length; edge += 2) {
      const end = Math.min(edges[edge + 1] ?? width, width);
      for (let x = edges[edge] ?? end; x < end; x++) {
        const at = y * rowLength + (x >> 3);
        output[at] = (output[at] ?? 0) | (0x80 >> (x & 7));
      }
    }
  }
  return output;
}
