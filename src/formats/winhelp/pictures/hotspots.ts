import { decode } from '../../../text/code-pages.ts';
import { Cursor } from '../../../binary/cursor.ts';
import type { Reporter } from '../../../model/diagnostics.ts';
import type { Hotspot, Rectangle } from '../../../model/nodes.ts';
import type { Target } from '../../../model/targets.ts';
import { tidy } from '../../../model/text.ts';
import { targetOfMacro } from '../macros/evaluate.ts';
import { targetOfReference } from '../macros/references.ts';

const ENTRY_SIZE = 15;
const MACRO_KINDS = [0xc8, 0xcc];
const LOCAL_KINDS = [0xe2, 0xe3, 0xe6, 0xe7];
const EXTERNAL_KINDS = [0xea, 0xeb, 0xee, 0xef];

/** What the hotspot editor calls a hotspot that its author did not name. */
const DEFAULT_NAME = /^(hot ?spot ?\d*)?$/i;

interface Entry extends Rectangle {
  kind: number;
  hash: number;
}

function readEntry(cursor: Cursor): Entry {
  return {
    kind: cursor.u8(),
    x: cursor.skip(2).i16(),
    y: cursor.i16(),
    width: cursor.u16(),
    height: cursor.u16(),
    hash: cursor.i32(),
  };
}

/** In the units that the file gives them in: pixels on a bitmap, 0.01 mm on a metafile. */
export function readHotspots(bytes: Uint8Array, encoding: string, report: Reporter): Hotspot[] {
  const cursor = new Cursor(bytes).skip(1);
  const count = cursor.u16();
  const macroDataSize = cursor.u32();
  cursor.need(count * ENTRY_SIZE);
  const entries = Array.from({ length: count }, () => readEntry(cursor));
  cursor.skip(Math.min(macroDataSize, cursor.remaining));

  const targetOf = (kind: number, hash: number, text: string): Target | undefined => {
    const popup = (kind & 1) === 0;
    if (LOCAL_KINDS.includes(kind)) {
      return { kind: 'topic', address: { context: hash }, ...(popup && { popup }) };
    }
    if (text && MACRO_KINDS.includes(kind)) return targetOfMacro(text, { encoding, report });
    if (text && EXTERNAL_KINDS.includes(kind))
      return targetOfReference(text, popup, { encoding, report });
    report.warn('damaged', `a picture's hotspot of kind 0x${kind.toString(16)} leads nowhere`);
    return undefined;
  };

  return entries.flatMap(({ kind, hash, ...place }) => {
    const name = tidy(decode(cursor.zeroTerminated(), encoding));
    const target = targetOf(kind, hash, decode(cursor.zeroTerminated(), encoding));
    return target ? [{ ...place, target, ...(!DEFAULT_NAME.test(name) && { name }) }] : [];
  });
}
