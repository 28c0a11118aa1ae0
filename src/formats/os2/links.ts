/** Where the codes for links lead, in text and on pictures. */

import type { Cursor } from '../../binary/cursor.ts';
import type { Hotspot, Picture } from '../../model/nodes.ts';
import { type Target, webAddress } from '../../model/targets.ts';
import { latin1 } from '../../text/code-pages.ts';
import { Escape } from './tokens.ts';

export interface Places {
  /** A link to a panel of this file. */
  targetOf(panel: number, isFootnote?: boolean): Target;
  files: string[];
  decode(bytes: Uint8Array): string;
}

const OPENS_BY_ITSELF = 0x40;
const OnPicture = { partToPanel: 1, partToFootnote: 2, toPanel: 4, toFootnote: 5 };

/** The panel that a link opens as soon as its own panel shows. */
export function automaticPanelOf(code: number, data: Uint8Array): number | undefined {
  const [low = 0, high = 0, flags = 0] = data;
  return code === Escape.link && flags & OPENS_BY_ITSELF ? low | (high << 8) : undefined;
}

/** Authors linked to the web by starting a browser. */
function launchTarget(command: string): Target {
  const url = command.split(/[ "]/).map(webAddress).find(Boolean);
  return url ? { kind: 'web', url } : { kind: 'inert', reason: 'program', detail: command.trim() };
}

/** Undefined for a code that starts no link. */
export function linkTarget(code: number, data: Cursor, places: Places): Target | undefined {
  switch (code) {
    case Escape.link:
    case Escape.footnote:
      return places.targetOf(data.u16(), code === Escape.footnote);
    case Escape.launch:
      return launchTarget(latin1(data.skip(1).zeroTerminated()));
    case Escape.inform:
      return { kind: 'inert', reason: 'viewer', detail: `inform ${data.u16()}` };
    case Escape.externalResource:
    case Escape.externalName: {
      const place = data.u8();
      const file = places.files[place] ?? `file ${place + 1}`;
      const address =
        code === Escape.externalName
          ? { contextName: places.decode(data.bytes(data.u8())) }
          : { mapNumber: data.u16() };
      return { kind: 'topic', file, address };
    }
    default:
      return undefined;
  }
}

/** Undefined for a kind of link that is not known. */
export function hotspotOf(
  kind: number,
  data: Cursor,
  picture: Picture,
  places: Places,
): Hotspot | undefined {
  if (!Object.values(OnPicture).includes(kind)) return undefined;
  const isFootnote = kind === OnPicture.partToFootnote || kind === OnPicture.toFootnote;
  const target = places.targetOf(data.u16(), isFootnote);
  const whole = { x: 0, y: 0, width: picture.width, height: picture.height, target };
  if (kind >= OnPicture.toPanel) return whole;
  // OS/2 measures from the bottom.
  const [x, bottom, width, height] = [data.u16(), data.u16(), data.u16(), data.u16()];
  const y = Math.max(picture.height - bottom - height, 0);
  return {
    x,
    y,
    width: Math.min(width, picture.width - x),
    height: picture.height - bottom - y,
    target,
  };
}
