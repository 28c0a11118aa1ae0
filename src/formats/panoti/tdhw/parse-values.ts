import type { Size } from '../../../model/nodes.ts';
import type { Point, Sides } from '../../../model/style.ts';
import type { RecordReader } from '../record-reader.ts';
import {
  PLAYER_TYPES,
  type FontRecord,
  type PerLanguage,
  type PlayerType,
  type Project,
} from './records.ts';

/** One answer to each point that the description leaves open. */
export interface Reading {
  /** Whether a field without an image still stores that image's shadow. */
  imageShadow: 'always' | 'with-image';
  /** Which language's flags say that an ID and a "various" record follow. */
  decidingPass: 'first' | 'last';
}

export interface ParseState {
  reader: RecordReader;
  reading: Reading;
  project: Project;
}

export function readSides(reader: RecordReader, name: string, max: number): Sides {
  const side = (): number => reader.value('i32', name, 0, max);
  return { left: side(), top: side(), right: side(), bottom: side() };
}

export function readPoint(reader: RecordReader, name: string, max: number): Point {
  return { x: reader.value('i32', name, 0, max), y: reader.value('i32', name, 0, max) };
}

export function readSize(reader: RecordReader, prefix: string, max: number, min = 1): Size {
  return {
    width: reader.value('i32', `${prefix}Width`, min, max),
    height: reader.value('i32', `${prefix}Height`, min, max),
  };
}

export function readPlayerType(reader: RecordReader, type: 'u8' | 'i32', name: string): PlayerType {
  return PLAYER_TYPES[reader.value(type, name, 0, PLAYER_TYPES.length - 1)] ?? 'sound';
}

/** Reads one pass, then one for each further language if that first pass asks for it. */
export function readPerLanguage<T>(
  { reader, project }: ParseState,
  readPass: () => T,
  repeats: (first: T) => boolean,
): PerLanguage<T> {
  const passes: PerLanguage<T> = [readPass()];
  if (repeats(passes[0])) reader.list(project.languages.length - 1, readPass, passes);
  return passes;
}

/** Positions in a list, each of which may occur once. */
export function readIndexSet(
  reader: RecordReader,
  name: string,
  length: number,
  choices: number,
): number[] {
  const { offset } = reader;
  const indexes = reader.list(length, () => reader.index(name, choices));
  if (new Set(indexes).size < length) reader.note(name, `${name} lists an index twice`, offset);
  return indexes;
}

/** `<name>Count`, then that many positions in a font's table of letters. */
export function readLetterSet(
  reader: RecordReader,
  name: string,
  font: FontRecord | undefined,
): number[] {
  const choices = font?.letters.length ?? 0x10000;
  return readIndexSet(reader, name, reader.layout('i32', `${name}Count`, 1, choices), choices);
}
