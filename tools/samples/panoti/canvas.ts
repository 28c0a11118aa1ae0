/** A small painter with smooth edges, so that the samples' pictures need no drawing program. */

import { encodePng } from '../../../src/pictures/png.ts';
import type { ImageFile } from '../../../test/builders/panoti/tdhw-spec.ts';

export type Point = [x: number, y: number];
/** A colour as 0xRRGGBB, or a colour and its opacity for each point. */
export type Paint = number | ((x: number, y: number) => [color: number, opacity: number]);

const SUBLINES = 4;
const SHIFTS = [16, 8, 0];

export function mix(from: number, to: number, share: number): number {
  const part = Math.min(Math.max(share, 0), 1);
  return SHIFTS.reduce((color, shift) => {
    const channel = ((from >> shift) & 255) * (1 - part) + ((to >> shift) & 255) * part;
    return color | (Math.round(channel) << shift);
  }, 0);
}

export const tint =
  (color: number, opacity: number): Paint =>
  () => [color, opacity];

export const downwards =
  (top: number, bottom: number, from: number, to: number): Paint =>
  (_, y) => [mix(from, to, (y - top) / (bottom - top)), 1];

/** The pixels that the points reach along one axis. */
function extent(points: Point[], axis: 0 | 1, length: number): [number, number] {
  const places = points.map((point) => point[axis]);
  return [Math.max(Math.floor(Math.min(...places)), 0), Math.min(Math.max(...places), length)];
}

export class Canvas {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8Array;
  readonly #scale: number;

  /** Shapes are given in units, of `scale` pixels each. */
  constructor(width: number, height: number, scale: number) {
    this.width = Math.round(width * scale);
    this.height = Math.round(height * scale);
    this.rgba = new Uint8Array(4 * this.width * this.height);
    this.#scale = scale;
  }

  polygon(paint: Paint, ...corners: Point[]): this {
    const points = corners.map(([x, y]): Point => [x * this.#scale, y * this.#scale]);
    const [left, right] = extent(points, 0, this.width);
    const [top, bottom] = extent(points, 1, this.height);
    for (let row = top; row < bottom; row++) {
      const covers = this.#coverage(points, row);
      for (let x = left; x < right; x++) if (covers[x] > 0) this.#blend(x, row, paint, covers[x]);
    }
    return this;
  }

  box(paint: Paint, x: number, y: number, width: number, height: number): this {
    return this.polygon(paint, [x, y], [x + width, y], [x + width, y + height], [x, y + height]);
  }

  oval(paint: Paint, x: number, y: number, radiusX: number, radiusY = radiusX): this {
    const corners = Array.from({ length: 72 }, (_, step): Point => {
      const angle = (step * Math.PI) / 36;
      return [x + radiusX * Math.cos(angle), y + radiusY * Math.sin(angle)];
    });
    return this.polygon(paint, ...corners);
  }

  glow(color: number, x: number, y: number, radius: number): this {
    const fading: Paint = (atX, atY) => [color, (1 - Math.hypot(atX - x, atY - y) / radius) ** 2];
    return this.oval(fading, x, y, radius);
  }

  png(): ImageFile {
    return { bytes: encodePng(this), width: this.width, height: this.height };
  }

  /** How much of each pixel in a row lies inside the polygon. */
  #coverage(points: Point[], row: number): Float32Array {
    const covers = new Float32Array(this.width);
    for (let subline = 0; subline < SUBLINES; subline++) {
      const y = row + (subline + 0.5) / SUBLINES;
      const crossings = points.flatMap(([x1, y1], index) => {
        const [x0, y0] = points[(index + 1) % points.length];
        return y0 > y === y1 > y ? [] : [x0 + ((x1 - x0) * (y - y0)) / (y1 - y0)];
      });
      crossings.sort((one, other) => one - other);
      for (let pair = 0; pair < crossings.length; pair += 2) {
        const [left, right] = [crossings[pair], Math.min(crossings[pair + 1], this.width)];
        for (let x = Math.max(Math.floor(left), 0); x < right; x++) {
          covers[x] += (Math.min(x + 1, right) - Math.max(x, left)) / SUBLINES;
        }
      }
    }
    return covers;
  }

  #blend(column: number, row: number, paint: Paint, cover: number): void {
    const [color, opacity] =
      typeof paint === 'number' ? [paint, 1] : paint(column / this.#scale, row / this.#scale);
    const at = 4 * (row * this.width + column);
    const over = opacity * Math.min(cover, 1);
    const under = (this.rgba[at + 3] / 255) * (1 - over);
    if (over <= 0) return;
    SHIFTS.forEach((shift, channel) => {
      const sum = ((color >> shift) & 255) * over + this.rgba[at + channel] * under;
      this.rgba[at + channel] = Math.round(sum / (over + under));
    });
    this.rgba[at + 3] = Math.round(255 * (over + under));
  }
}
