/** An .ann file: the remarks that a reader added to the topics of a help file. */

import type { Reporter } from '../../../model/diagnostics.ts';
import { Container } from './container.ts';

export interface Annotation {
  offset: number;
  text: Uint8Array;
}

/** Each text is named after its topic's offset, so the list in @LINK adds nothing. */
export function readAnnotations(bytes: Uint8Array, report: Reporter): Annotation[] {
  const container = new Container(bytes, report);
  return container.names.flatMap((name) => {
    const offset = /^(\d+)!-?\d+$/.exec(name)?.[1];
    const text =
      offset === undefined ? undefined : container.read(name, (file) => file.zeroTerminated());
    return text ? { offset: Number(offset), text } : [];
  });
}
