/** Where a popup stands, in the window's coordinates. Nothing here touches the page. */

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Placement {
  left: number;
  top: number;
  maxHeight: number;
}

const GAP = 6;

/** With less room than this on both sides of its link, a popup covers the link instead. */
const LEAST_HEIGHT = 160;

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** Below the link if it fits there, and otherwise on the side that has more room. */
export function placeBeside(
  link: Box,
  { width, height }: { width: number; height: number },
  room: Box,
  isRightToLeft: boolean,
): Placement {
  const left = clamp(isRightToLeft ? link.right - width : link.left, room.left, room.right - width);
  const below = room.bottom - link.bottom - GAP;
  const above = link.top - room.top - GAP;
  if (Math.max(below, above) < Math.min(height, LEAST_HEIGHT)) {
    const top = clamp(link.top, room.top, room.bottom - height);
    return { left, top, maxHeight: room.bottom - top };
  }
  if (height <= below || below >= above) return { left, top: link.bottom + GAP, maxHeight: below };
  return { left, top: link.top - GAP - Math.min(height, above), maxHeight: above };
}
