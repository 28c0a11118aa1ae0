/** Writes the sample drawings and sprites to content/drawings/. */

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as draw from '../../test/builders/drawfile.ts';
import { sprite, spriteFile } from '../../test/builders/sprite.ts';

const [NAVY, SEA, RED, GOLD, CREAM, WHITE] = [
  0x1b2a49, 0x24476b, 0xc8402f, 0xf4c152, 0xfbf4e4, 0xffffff,
];
const FONTS = draw.fontTable(
  'Trinity.Bold',
  'Trinity.Medium.Italic',
  'Homerton.Medium',
  'Corpus.Bold',
);
const [TITLE, ITALIC, LABEL, FIGURES] = [1, 2, 3, 4];

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const polygon = (points, options) =>
  draw.path(`M ${points.map((point) => point.join(' ')).join(' L ')} Z`, options);

function circle(x, y, radius, options) {
  const [r, k] = [radius, 0.5523 * radius];
  const quarters = [
    [r, k, k, r, 0, r],
    [-k, r, -r, k, -r, 0],
    [-r, -k, -k, -r, 0, -r],
    [k, -r, r, -k, r, 0],
  ].map((curve) => `C ${curve.map((value, index) => value + (index % 2 ? y : x)).join(' ')}`);
  return draw.path(`M ${x + r} ${y} ${quarters.join(' ')} Z`, options);
}

function blend(from, to, share) {
  const channel = (shift) =>
    Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** Each gives the colour of a pixel, as an index into the palette below; 0 is cut away. */
const SIGNAL_FLAGS = {
  hotel: (x) => (x < 12 ? 1 : 2),
  echo: (x, y) => (y < 9 ? 3 : 2),
  lima: (x, y) => (x < 12 === y < 9 ? 4 : 5),
  papa: (x, y) => (x >= 8 && x < 16 && y >= 6 && y < 12 ? 1 : 3),
  alfa: (x, y) => (x > 16 + Math.abs(y - 8.5) ? 0 : x < 11 ? 1 : 3),
  oscar: (x, y) => (x * 3 > y * 4 ? 2 : 4),
};

const flags = Object.entries(SIGNAL_FLAGS).map(([name, colorAt]) => {
  const rows = times(18, (y) => times(24, (x) => colorAt(x, y)));
  const palette = [0, 0xffffff, 0xd7342a, 0x2356b5, 0xf7d117, 0x151515];
  return sprite({ name, rows, mask: rows, palette });
});

function seascape() {
  const sky = times(28, (band) => {
    const fill =
      band < 10 ? blend(0xf9cf8a, 0xd9787a, band / 10) : blend(0xd9787a, NAVY, (band - 10) / 17);
    return draw.rectangle([30, 260 + 13 * band, 770, 624], { fill });
  });
  const stars = times(24, (n) =>
    circle(50 + ((n * 283) % 700), 530 + ((n * n * n * 31 + n * 47) % 83), 0.7 + (n % 3) * 0.3, {
      fill: CREAM,
    }),
  );
  const glitter = times(7, (row) =>
    draw.path(`M ${590 + row * 5} ${252 - row * 10} L ${710 - row * 6} ${252 - row * 10}`, {
      stroke: blend(GOLD, SEA, row / 9),
      width: 2.5,
      cap: 'round',
      dashes: [26 - 2 * row, 8, 9, 7],
      dashOffset: 11 * row,
    }),
  );
  return draw.group(
    ...sky,
    ...stars,
    circle(650, 268, 44, { fill: 0xfff0c2 }),
    draw.rectangle([30, 170, 770, 260], { fill: SEA }),
    ...glitter,
    polygon([[478, 246], [536, 246], [526, 235], [486, 235]], { fill: NAVY }),
    draw.path('M 503 249 L 503 308 C 520 290 530 270 532 249 Z M 499 249 L 499 298 L 478 249 Z', { fill: CREAM }),
    draw.path('M 30 170 L 30 232 C 80 240 100 282 160 284 L 290 284 C 340 276 336 226 384 212 C 410 204 420 186 440 170 Z', { fill: 0x16213a }),
  ); // prettier-ignore
}

function tower() {
  const edge = (level, side) => [230 + side * (42 - 3.2 * level), 282 + 40 * level];
  const bands = times(5, (level) =>
    polygon([edge(level, -1), edge(level, 1), edge(level + 1, 1), edge(level + 1, -1)], {
      fill: level % 2 ? RED : CREAM,
    }),
  );
  const bunting = flags
    .slice(0, 4)
    .map((flag, n) =>
      draw.transformedSprite(flag, [0.518, 0.856, -0.856, 0.518, 185 - 20.7 * n, 405.6 - 34.2 * n]),
    );
  return draw.group(
    polygon([[230, 510], [770, 560], [770, 474]], { fill: 0xf3d9a4 }),
    polygon([[230, 510], [770, 536], [770, 498]], { fill: 0xfdf0cb }),
    draw.path('M 60 236 L 204 474', { stroke: NAVY, width: 1.2 }),
    ...bunting,
    ...bands,
    draw.path('M 219 282 L 219 302 C 219 316 241 316 241 302 L 241 282 Z', { fill: NAVY }),
    ...[375, 455].map((y) => draw.rectangle([225, y, 235, y + 15], { fill: NAVY })),
    draw.rectangle([212, 488, 248, 530], { fill: GOLD, stroke: 0x16213a, width: 3 }),
    circle(230, 510, 9, { fill: WHITE }),
    draw.rectangle([194, 480, 266, 488], { fill: 0x16213a }),
    draw.path('M 195 494 L 265 494', { stroke: 0x16213a, width: 12, dashes: [2, 6.5] }),
    draw.path('M 194 500 L 266 500', { stroke: 0x16213a, width: 2 }),
    draw.path('M 206 531 C 210 560 250 560 254 531 Z', { fill: RED }),
    draw.path('M 230 552 L 230 564', { stroke: RED, width: 2.5, endCap: 'triangle', triangle: [1.5, 4] }),
  ); // prettier-ignore
}

function callout(label, [x, y], curve, color) {
  return draw.group(
    draw.text(label, { at: [x, y], font: LABEL, size: 14, color }),
    draw.path(`M ${x - 8} ${y + 5} ${curve}`, {
      stroke: color,
      width: 1.5,
      startCap: 'round',
      endCap: 'triangle',
      triangle: [2.5, 6],
    }),
  );
}

const CAPTION = [
  '\\! 1\n\\F0 Trinity.Medium 11\n\\F1 Trinity.Medium.Italic 11\n\\L14\n\\P0\n\\0\\AD',
  'Every lighthouse has a \\1character\\0: a pattern of flashes that no neigh\\-bour shares. A navi\\-gator ',
  'counts the flashes, times the pause, and finds the pattern on the chart. By day the paint does the ',
  'same work, and the tower is known by its \\C200 64 47/red and white bands\\C27 42 73/. The flags on ',
  'the stay spell a word: look them up among the \\U-30 12/signal flags\\U./ in this gal\\-lery.\n',
].join('');

const lighthouse = draw.drawfile(
  [
    FONTS,
    draw.rectangle([0, 0, 800, 654], { fill: CREAM }),
    seascape(),
    tower(),
    callout('Lantern and lens', [330, 580], 'C 290 585 272 565 260 541', CREAM),
    callout('Gallery', [340, 440], 'C 305 445 290 456 276 472', WHITE),
    callout('Daymark bands', [350, 330], 'C 320 335 305 342 282 342', NAVY),
    draw.text('Reading a lighthouse', { at: [30, 122], font: TITLE, size: 32, color: NAVY }),
    draw.text('Two flashes every ten seconds', {
      at: [562, 122],
      font: ITALIC,
      size: 17,
      color: RED,
    }),
    draw.path('M 30 108 L 770 108', { stroke: NAVY }),
    draw.textArea(CAPTION, [[29, 36, 385, 100], [415, 36, 771, 100]], { color: NAVY }), // prettier-ignore
  ],
  { box: [0, 0, 800, 654] },
);

/** Bearings are in degrees, clockwise from north, about the middle of the compass rose. */
function towards(bearing, radius) {
  const angle = (bearing * Math.PI) / 180;
  return [300 + radius * Math.sin(angle), 300 + radius * Math.cos(angle)];
}

function compassPoint(bearing, length, color) {
  const half = (side, fill) =>
    polygon([towards(0, 0), towards(bearing, length), towards(bearing + side * 45, length / 5)], {
      fill,
      stroke: NAVY,
      width: 1,
      join: 'round',
    });
  return draw.group(half(-1, WHITE), half(1, color));
}

/** Centres text in the fixed-pitch font on a bearing, upright as seen from the middle. */
function rimText(label, bearing, radius, size, color) {
  const [cos, sin] = [Math.cos((bearing * Math.PI) / 180), Math.sin((bearing * Math.PI) / 180)];
  const [x, y] = towards(bearing, radius);
  const half = 0.3 * size * label.length;
  return draw.text(label, {
    at: [x - half * cos, y + half * sin],
    font: FIGURES,
    size,
    color,
    matrix: [cos, -sin, sin, cos],
  });
}

const ticks = times(
  180,
  (n) => `M ${towards(2 * n, 244).join(' ')} L ${towards(2 * n, n % 5 ? 237 : 229).join(' ')}`,
);

const compassRose = draw.drawfile(
  [
    FONTS,
    circle(300, 300, 290, { fill: NAVY }),
    circle(300, 300, 282, { stroke: GOLD, width: 1.5 }),
    circle(300, 300, 246, { fill: CREAM, stroke: GOLD, width: 4 }),
    draw.path(ticks.join(' '), { stroke: NAVY }),
    ...times(12, (n) => rimText(String(30 * n).padStart(3, '0'), 30 * n, 259, 20, GOLD)),
    circle(300, 300, 150, { stroke: SEA, width: 3, cap: 'round', dashes: [0.1, 9.32] }),
    ...times(8, (n) => compassPoint(22.5 + 45 * n, 122, GOLD)),
    ...times(4, (n) => compassPoint(45 + 90 * n, 165, SEA)),
    ...times(4, (n) => compassPoint(90 * n, 196, n === 0 ? RED : NAVY)),
    ...['North', 'East', 'South', 'West'].map((name, n) =>
      rimText(name, 90 * n, 205, 22, n === 0 ? RED : NAVY),
    ),
    circle(300, 300, 9, { fill: GOLD, stroke: NAVY, width: 2 }),
  ],
  { box: [0, 0, 600, 600] },
);

const folder = join(import.meta.dirname, '../../content/drawings');
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'Lighthouse,aff'), lighthouse);
writeFileSync(join(folder, 'Compass,aff'), compassRose);
writeFileSync(join(folder, 'Flags,ff9'), spriteFile(...flags));
