/** Measures and cuts the segments of a path. */

import { cached } from '../../../model/collections.ts';
import type { Point } from '../../../model/style.ts';
import type { Dashes, Segment, Subpath } from '../records/objects.ts';

const CHORDS_PER_CURVE = 24;

const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);

function between(a: Point, b: Point, t: number): Point {
  return { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t };
}

/** The curve's blossom: de Casteljau's steps, each with a parameter of its own. */
function blossom({ from, controls, to }: Segment, r: number, s: number, t: number): Point {
  if (!controls) return between(from, to, t);
  const [first, second] = controls;
  const middle = between(first, second, r);
  return between(
    between(between(from, first, r), middle, s),
    between(middle, between(second, to, r), s),
    t,
  );
}

const pointAt = (segment: Segment, t: number): Point => blossom(segment, t, t, t);

function part(segment: Segment, start: number, end: number): Segment {
  const ends = { from: pointAt(segment, start), to: pointAt(segment, end) };
  if (!segment.controls) return ends;
  return {
    ...ends,
    controls: [blossom(segment, start, start, end), blossom(segment, start, end, end)],
  };
}

/** Where a cubic with these coordinates turns back. */
function turningPoints(p0: number, p1: number, p2: number, p3: number): number[] {
  const [a, b, c] = [p3 - p0 + 3 * (p1 - p2), p0 - 2 * p1 + p2, p1 - p0];
  const root = Math.sqrt(b * b - a * c);
  const roots = a === 0 ? [-c / (2 * b)] : [(root - b) / a, (-root - b) / a];
  return roots.filter((t) => t > 0 && t < 1);
}

/** Points that have the same bounding box as the subpaths. */
export function* extremesOf(subpaths: Subpath[]): Generator<Point> {
  for (const { segments } of subpaths) {
    for (const segment of segments) {
      const { from, controls, to } = segment;
      yield from;
      yield to;
      if (!controls) continue;
      for (const axis of ['x', 'y'] as const) {
        const turns = turningPoints(from[axis], controls[0][axis], controls[1][axis], to[axis]);
        for (const t of turns) yield pointAt(segment, t);
      }
    }
  }
}

/** One end of some segments, with the unit vector that points out of them there. */
export interface End {
  at: Point;
  outward: Point;
}

/** Undefined where the segments have no length. */
export function endOf(segments: Segment[], which: 'start' | 'end'): End | undefined {
  const points = segments.flatMap(({ from, controls = [], to }) => [from, ...controls, to]);
  if (which === 'end') points.reverse();
  const [at] = points;
  const inner = at && points.find((point) => distance(point, at) > 1e-3);
  if (!inner) return undefined;
  const length = distance(inner, at);
  return { at, outward: { x: (at.x - inner.x) / length, y: (at.y - inner.y) / length } };
}

/** The length of a segment up to each of some evenly spaced values of its parameter. */
function lengthsAlong(segment: Segment): number[] {
  const chords = segment.controls ? CHORDS_PER_CURVE : 1;
  let [total, previous] = [0, segment.from];
  return Array.from({ length: chords + 1 }, (_, index) => {
    const point = pointAt(segment, index / chords);
    total += distance(previous, point);
    previous = point;
    return total;
  });
}

function parameterAt(lengths: number[], length: number): number {
  const chord = lengths.findIndex((reached) => reached > length);
  if (chord < 0) return 1;
  const [before = 0, after = 0] = lengths.slice(chord - 1);
  return (chord - 1 + (length - before) / (after - before)) / (lengths.length - 1);
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** At most how many steps `cutIntoDashes` takes, found without taking them. */
export function countDashes(subpaths: Subpath[], { lengths }: Dashes): number {
  const period = sum(lengths);
  const lengthOf = (segment: Segment): number => lengthsAlong(segment).at(-1) ?? 0;
  const periods = subpaths.map(({ segments }) => sum(segments.map(lengthOf)) / period + 2);
  return sum(periods) * lengths.length;
}

export function cutIntoDashes({ segments }: Subpath, { offset, lengths }: Dashes): Subpath[] {
  // A pattern of odd length swaps its dashes and gaps each time round.
  const period = 2 * sum(lengths);
  const dashes = new Map<number, Segment[]>();
  let index = 0;
  // Where the dash or gap of that index begins, from the start of the segment in hand.
  let position = -(((offset % period) + period) % period);
  for (const segment of segments) {
    const along = lengthsAlong(segment);
    const length = along.at(-1) ?? 0;
    for (;;) {
      const end = position + (lengths[index % lengths.length] ?? 0);
      const [from, to] = [Math.max(position, 0), Math.min(end, length)];
      if (index % 2 === 0 && to > from) {
        cached(dashes, index, () => []).push(
          part(segment, parameterAt(along, from), parameterAt(along, to)),
        );
      }
      if (end >= length) break;
      position = end;
      index++;
    }
    position -= length;
  }
  return [...dashes.values()].map((pieces) => ({ segments: pieces, closed: false }));
}
