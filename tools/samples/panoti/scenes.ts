/** The lighthouse, at four times of day. */

import { Canvas, downwards, mix, tint, type Paint, type Point } from './canvas.ts';

export interface Hour {
  sky: [top: number, horizon: number];
  sea: [far: number, near: number];
  /** The sun or the moon, with `x` as a share of the width. */
  disc: { color: number; x: number; y: number };
  /** From 0 by day to 1 at night. */
  darkness: number;
}

export const HOURS = {
  dawn: {
    sky: [0x6f8fc9, 0xffd3a8],
    sea: [0xa9a9c6, 0x3f5f8f],
    disc: { color: 0xfff0c9, x: 0.22, y: 190 },
    darkness: 0.2,
  },
  noon: {
    sky: [0x3f9be0, 0xd2efff],
    sea: [0x3aa6c9, 0x13678f],
    disc: { color: 0xfffbe0, x: 0.25, y: 62 },
    darkness: 0,
  },
  dusk: {
    sky: [0x23265f, 0xff9566],
    sea: [0x8a5577, 0x1b2550],
    disc: { color: 0xffd98a, x: 0.28, y: 204 },
    darkness: 0.55,
  },
  night: {
    sky: [0x070f2b, 0x24447c],
    sea: [0x18335f, 0x081430],
    disc: { color: 0xe9f0ff, x: 0.17, y: 150 },
    darkness: 0.8,
  },
} satisfies Record<string, Hour>;

export const SCENE_HEIGHT = 320;
export const LAMPLIGHT = 0xffe9a3;
const HORIZON = 218;
const LAMP_Y = 78;

/** Numbers from 0 to 1 that look random, and are the same on every run. */
function scatter(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48_271) % 0x7fffffff) / 0x7fffffff;
}

function paintSkyAndSea(canvas: Canvas, width: number, { sky, sea, disc, darkness }: Hour): void {
  const next = scatter(1_234_567);
  canvas.box(downwards(0, HORIZON, ...sky), 0, 0, width, SCENE_HEIGHT);
  for (let star = 0; darkness > 0.5 && star < width / 7; star++) {
    const y = next() * 150;
    canvas.oval(tint(0xffffff, darkness * (1 - y / 170)), next() * width, y, 0.5 + next() * 0.8);
  }
  const x = disc.x * width;
  canvas.glow(disc.color, x, disc.y, darkness > 0.7 ? 34 : 80).oval(disc.color, x, disc.y, 17);
  const cloud = mix(0xffffff, sky[1], 2.5 * darkness);
  for (const [share, y] of darkness < 0.5
    ? [
        [0.1, 118],
        [0.44, 84],
        [0.92, 58],
      ]
    : []) {
    const left = share * width;
    canvas.oval(cloud, left, y, 36, 7).oval(cloud, left - 9, y - 7, 15, 10);
    canvas.oval(cloud, left + 10, y - 5, 13, 8);
  }
  const coast = mix(sky[1], sea[1], 0.45);
  canvas.oval(coast, 0, HORIZON, width * 0.13, 14).oval(coast, width, HORIZON, width * 0.2, 9);
  canvas.box(downwards(HORIZON, SCENE_HEIGHT, ...sea), 0, HORIZON, width, SCENE_HEIGHT);
  for (let ripple = 0; ripple < width / 9; ripple++) {
    const depth = next();
    canvas.oval(
      tint(0xffffff, 0.13),
      next() * width,
      HORIZON + 4 + depth * 98,
      6 + depth * 18,
      0.9,
    );
  }
  for (let y = HORIZON + 4; y < SCENE_HEIGHT; y += 7) {
    const glitter = tint(disc.color, (0.7 * (SCENE_HEIGHT - y)) / 100);
    canvas.oval(glitter, x + (next() - 0.5) * 18, y, 10 + next() * 18, 1.3);
  }
}

/** `reach` is how far the beam goes to the right of the lamp. */
function paintBeam(canvas: Canvas, x: number, reach: number): void {
  const fading: Paint = (at) => [LAMPLIGHT, 0.7 * Math.max(1 - (at - x) / reach, 0) ** 1.4];
  canvas.polygon(fading, [x, LAMP_Y - 5], [x + reach, 38], [x + reach, 114], [x, LAMP_Y + 5]);
}

function paintStation(canvas: Canvas, x: number, { darkness }: Hour): void {
  const shaded = (color: number): number => mix(color, 0x141d3f, darkness * 0.62);
  const [white, red, iron] = [0xfdfaf2, 0xd6403a, 0x22304a].map(shaded);
  const glass = darkness > 0.5 ? LAMPLIGHT : shaded(0xa8dcf0);
  const shape = (paint: Paint, ...numbers: number[]): Canvas =>
    canvas.polygon(
      paint,
      ...numbers.flatMap((along, at): Point[] => (at % 2 ? [] : [[x + along, numbers[at + 1]]])),
    );
  const half = (y: number): number => 15 + (y - 96) / 14;

  canvas.box(white, x + 18, 206, 52, 32).box(glass, x + 34, 214, 9, 10);
  canvas.box(glass, x + 52, 214, 9, 10).box(iron, x + 54, 183, 6, 14);
  shape(red, 18, 190, 64, 190, 76, 207, 18, 207);
  for (let band = 0; band < 5; band++) {
    const top = 96 + 28 * band;
    shape(band % 2 ? red : white, -half(top), top, half(top), top, half(238), 238, -half(238), 238);
  }
  shape(tint(0x141d3f, 0.16), 5, 96, half(96), 96, half(238), 238, 9, 238);
  canvas.box(iron, x - 5, 218, 10, 20).oval(iron, x, 218, 5);
  canvas.oval(iron, x, 166, 3, 5).oval(iron, x, 110, 3, 5);
  canvas
    .box(glass, x - 12, 66, 24, 26)
    .box(iron, x - 22, 91, 44, 6)
    .box(iron, x - 22, 83, 44, 1.4);
  for (const post of [-22, -13, 11.6, 20.6]) canvas.box(iron, x + post, 83, 1.4, 9);
  for (const bar of [-13, -5, 3.6, 11.6]) canvas.box(iron, x + bar, 66, 1.4, 26);
  shape(red, -17, 67, 0, 48, 17, 67).oval(iron, x, 47, 2.6);
  if (darkness > 0.5) canvas.glow(0xfff6d6, x, LAMP_Y, 36);

  canvas.oval(tint(0xffffff, 0.3 - darkness / 5), x + 10, 272, 142, 7);
  shape(shaded(0x59657a), -116, 272, -88, 250, -58, 238, 84, 238, 108, 252, 136, 272);
  shape(shaded(0x414c61), 6, 272, 34, 248, 84, 238, 108, 252, 136, 272);
  shape(shaded(0x737f93), -116, 272, -88, 250, -58, 238, -46, 254, -70, 272);
  shape(shaded(0x6fae62), -66, 242, -50, 234, 78, 234, 90, 242, 30, 246, -20, 244);
}

/** `turn` is how far the lens has turned, from 0 to 1. */
export function lighthouse(hour: Hour, width: number, scale: number, turn = 0.5): Canvas {
  const canvas = new Canvas(width, SCENE_HEIGHT, scale);
  const x = width * 0.66;
  paintSkyAndSea(canvas, width, hour);
  const reach = 0.62 * width * Math.cos(2 * Math.PI * turn);
  if (hour.darkness > 0.5 && Math.abs(reach) > 1) paintBeam(canvas, x, reach);
  paintStation(canvas, x, hour);
  return canvas;
}
