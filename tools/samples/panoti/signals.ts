/** Lamps, flags and sounds. */

import { wave } from '../../../test/builders/panoti/files.ts';
import type { ImageFile } from '../../../test/builders/panoti/tdhw-spec.ts';
import { Canvas, mix } from './canvas.ts';
import { LAMPLIGHT } from './scenes.ts';

export const LAMP_SIZE = 72;
const [RED, WHITE, BLUE, YELLOW] = [0xd6403a, 0xffffff, 0x1f55b5, 0xffcf33];
const SAMPLE_RATE = 11_025;

/** A strip of frames, in which the lamp is lit wherever `rhythm` has a star. */
export function lampFrames(rhythm: string, color = LAMPLIGHT): ImageFile {
  const canvas = new Canvas(LAMP_SIZE * rhythm.length, LAMP_SIZE, 2);
  [...rhythm].forEach((mark, frame) => {
    const [x, y] = [(frame + 0.5) * LAMP_SIZE, LAMP_SIZE / 2];
    canvas.oval(0x3a5180, x, y, 17).oval(0x0a1633, x, y, 15);
    if (mark !== '*') return;
    canvas
      .glow(color, x, y, 36)
      .oval(color, x, y, 15)
      .oval(mix(color, WHITE, 0.75), x, y, 8);
  });
  return { ...canvas.png(), frames: rhythm.length };
}

const FLAG_PATTERNS = {
  U: (flag: Canvas) => flag.box(WHITE, 0, 0, 4, 3).box(RED, 0, 0, 2, 1.5).box(RED, 2, 1.5, 2, 1.5),
  K: (flag: Canvas) => flag.box(YELLOW, 0, 0, 2, 3).box(BLUE, 2, 0, 2, 3),
  O: (flag: Canvas) => flag.box(YELLOW, 0, 0, 4, 3).polygon(RED, [0, 0], [4, 0], [4, 3]),
  V: (flag: Canvas) =>
    flag
      .box(WHITE, 0, 0, 4, 3)
      .polygon(RED, [-0.5, 0], [0.5, 0], [4.5, 3], [3.5, 3])
      .polygon(RED, [3.5, 0], [4.5, 0], [0.5, 3], [-0.5, 3]),
  W: (flag: Canvas) =>
    flag.box(BLUE, 0, 0, 4, 3).box(WHITE, 0.8, 0.6, 2.4, 1.8).box(RED, 1.6, 1.2, 0.8, 0.6),
};

export type FlagLetter = keyof typeof FLAG_PATTERNS;

export const flag = (letter: FlagLetter): ImageFile =>
  FLAG_PATTERNS[letter](new Canvas(4, 3, 80)).png();

export function emblem(): ImageFile {
  const canvas = new Canvas(30, 30, 1).oval(0x12305e, 15, 15, 15);
  canvas.polygon(LAMPLIGHT, [3, 6.5], [27, 12.5], [27, 6.5], [3, 12.5]);
  canvas.polygon(WHITE, [12, 12], [18, 12], [20, 27], [10, 27]);
  canvas.polygon(RED, [11.3, 17], [18.7, 17], [19.3, 22], [10.7, 22]);
  return canvas.polygon(RED, [11, 7], [15, 3], [19, 7]).box(WHITE, 13, 7, 4, 5).png();
}

function sound(seconds: number, level: (time: number) => number): Uint8Array {
  const samples = Uint8Array.from({ length: seconds * SAMPLE_RATE }, (_, index) =>
    Math.round(128 + 60 * level(index / SAMPLE_RATE)),
  );
  return wave(samples, SAMPLE_RATE);
}

const partials = (time: number, frequencies: number[]): number =>
  frequencies.reduce((sum, hertz, at) => sum + Math.sin(2 * Math.PI * hertz * time) / (at + 2), 0);

/** Two blasts. */
export const foghorn = (): Uint8Array =>
  sound(4, (time) => {
    const swell = Math.max(Math.min((time % 2) * 6, (1.5 - (time % 2)) * 3, 1), 0);
    return swell * partials(time, [131, 262, 393, 524, 655]);
  });

export const bell = (): Uint8Array =>
  sound(3, (time) => Math.exp(-1.8 * time) * partials(time, [660, 792, 990, 1320, 1782]));
