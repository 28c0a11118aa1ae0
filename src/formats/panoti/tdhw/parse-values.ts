import type { Point, Sides } from '../../../model/style.ts';
import type { Range, RecordReader } from '../record-reader.ts';
import type { PerLanguage, Project } from './records.ts';

/** One answer to each point that the description leaves open. */
export interface Reading {
  /** Whether a field without an image still stores that image's shadow. */
  imageShadow: 'always' | 'with-image';
  /** Which language's flags say that an ID and a "various" record follow. */
  decidingPass: 'first' | 'last';
  /** Which count says that a coded title has an index array. */
  titleIndex: 'OutlineLetterIndexCount' | 'OutlineInfoIndexCount';
  /** Whether the header has the document factor, which version 2 added. */
  hasFactor: boolean;
}

export interface ParseState {
  reader: RecordReader;
  reading: Reading;
  project: Project;
}

export function readSides(reader: RecordReader, name: string, range: Range): Sides {
  const side = (): number => reader.value('i32', name, range);
  return { left: side(), top: side(), right: side(), bottom: side() };
}

export function readPoint(reader: RecordReader, name: string, range: Range): Point {
  return { x: reader.value('i32', name, range), y: reader.value('i32', name, range) };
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
