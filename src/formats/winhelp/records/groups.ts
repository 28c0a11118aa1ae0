import type { Cursor } from '../../../binary/cursor.ts';
import { FormatError } from '../../../model/diagnostics.ts';
import type { Container } from './container.ts';

const MAGIC = 0x000a3333;
const WITH_BITMAP = 2;
const HEADER_SIZE = 40;

/** A set of topics that a MediaView author named. */
export interface GroupRecord {
  fileName: string;
  firstTopic: number;
  lastTopic: number;
  /** One bit for each topic number. Without it, the whole range belongs to the group. */
  bitmap?: Uint8Array;
}

function readGroup(fileName: string, file: Cursor): GroupRecord {
  if (file.u32() !== MAGIC) throw new FormatError('its signature is wrong');
  const bitmapSize = file.u32();
  const lastTopic = file.u32();
  const firstTopic = file.u32();
  const hasBitmap = file.skip(8).u32() === WITH_BITMAP;
  const bitmap = hasBitmap ? file.seek(HEADER_SIZE).bytes(bitmapSize) : undefined;
  return { fileName, firstTopic, lastTopic, bitmap };
}

export function readGroups(container: Container): GroupRecord[] {
  return container.names
    .filter((name) => /\.grp$/i.test(name) && container.bytes(name)?.[0] === (MAGIC & 0xff))
    .flatMap((name) => container.read(name, (file) => readGroup(name, file)) ?? []);
}

export function isInGroup({ firstTopic, lastTopic, bitmap }: GroupRecord, number: number): boolean {
  if (number < firstTopic || number > lastTopic) return false;
  return bitmap === undefined || ((bitmap[number >> 3] ?? 0) & (1 << (number & 7))) !== 0;
}
