import type { Cursor } from '../../binary/cursor.ts';
import type { Rectangle } from '../../model/nodes.ts';
import { between, plus, readPoint } from './geometry.ts';
import { boxInPixels, scaleOf } from './mapping.ts';
import type { Handlers, Player } from './player.ts';

const FAR = 1e6;
const EVERYWHERE: readonly Rectangle[] = [between({ x: -FAR, y: -FAR }, { x: FAR, y: FAR })];

function overlap(a: Rectangle, b: Rectangle): Rectangle[] {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? [{ x, y, width, height }] : [];
}

/** What lies above, below, left and right of the hole. */
function without(whole: Rectangle, hole: Rectangle): Rectangle[] {
  const [cut] = overlap(whole, hole);
  if (!cut) return [whole];
  const right = cut.x + cut.width;
  const bottom = cut.y + cut.height;
  return [
    { ...whole, height: cut.y - whole.y },
    { ...whole, y: bottom, height: whole.y + whole.height - bottom },
    { ...cut, x: whole.x, width: cut.x - whole.x },
    { ...cut, x: right, width: whole.x + whole.width - right },
  ].filter(({ width, height }) => width > 0 && height > 0);
}

function reshapeClip(player: Player, reshape: (part: Rectangle) => Rectangle[]): Rectangle[] {
  const { clip = EVERYWHERE } = player.state;
  player.canvas.spend('repeat count', clip.length - 1);
  return clip.flatMap(reshape);
}

export function clipWithin(player: Player, box: Rectangle): Rectangle[] {
  return reshapeClip(player, (part) => overlap(part, box));
}

export function regionInPixels({ state, canvas }: Player, region: Rectangle[]): Rectangle[] {
  canvas.spend('repeat count', region.length);
  return region.map((part) =>
    boxInPixels(state.mapping, part, plus(part, { x: part.width, y: part.height })),
  );
}

export function readBox({ state }: Player, record: Cursor): Rectangle {
  return boxInPixels(state.mapping, readPoint(record), readPoint(record));
}

export const clippingRecords: Handlers = {
  0x012c: function selectClipRegion(player, record) {
    const region = player.objects.get(record.u16());
    player.state.clip =
      region?.kind === 'region' ? regionInPixels(player, region.rectangles) : undefined;
  },
  0x0220: function offsetClipRegion(player, record) {
    if (!player.state.clip) return;
    const { x, y } = readPoint(record);
    const scale = scaleOf(player.state.mapping);
    const shift = { x: x * scale.x, y: y * scale.y };
    player.state.clip = reshapeClip(player, (part) => [{ ...part, ...plus(part, shift) }]);
  },
  0x0415: function excludeClipRectangle(player, record) {
    const hole = readBox(player, record);
    player.state.clip = reshapeClip(player, (part) => without(part, hole));
  },
  0x0416: function intersectClipRectangle(player, record) {
    player.state.clip = clipWithin(player, readBox(player, record));
  },
};
