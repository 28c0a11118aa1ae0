/** What each field image lies over decides how it behaves when the page gives way. */

import type { Decoration, Field, Rectangle, Row, Size } from '../../../model/nodes.ts';
import { cached } from '../../../model/collections.ts';
import {
  contentAreaOf,
  exhibitOf,
  frameOf,
  hasWords,
  overlap,
  placeFields,
  widthOf,
  type PlacedField,
} from './geometry.ts';

/** An image no larger than this is a bullet or an icon, which no word needs as its ground. */
export const LARGEST_ICON = 48;

/**
 * `backdrop`: under all of its field's words. `underlay`: under some of them. `watermark`: an icon
 * under some of them. `ornament`: beside or over them, or in a field without any.
 */
export type Role = 'backdrop' | 'underlay' | 'watermark' | 'ornament';

export interface OwnImage {
  decoration: Decoration;
  role: Role;
  /** For an image that leaves its field sideways: the width of page that it needs. */
  span?: number;
}

export interface ImagePlan {
  own: Map<Field, OwnImage>;
  /** The images over a field's picture, each placed from that picture's corner. */
  overlays: Map<Field, Decoration[]>;
  /** Larger copies of the fields that were too small for their images. */
  grown: Map<Field, Field>;
}

export const isIcon = ({ width, height }: Size): boolean => Math.max(width, height) <= LARGEST_ICON;

function showsPicture(field: Field): boolean {
  const exhibit = exhibitOf(field);
  return !!exhibit?.width && (exhibit.type === 'picture' || exhibit.kind === 'video');
}

function contentOn({ field, box }: PlacedField): Rectangle {
  const area = contentAreaOf(field);
  return { ...area, x: box.x + area.x, y: box.y + area.y };
}

function roleOf({ layer }: Decoration, area: Rectangle, owner: PlacedField): Role {
  if (layer === 'before' || !hasWords(owner.field)) return 'ornament';
  const covered = overlap(contentOn(owner), area);
  if (covered > 0.9) return 'backdrop';
  if (covered === 0) return 'ornament';
  return isIcon(area) ? 'watermark' : 'underlay';
}

/** An image lies only right of and below its field's corner, so it can meet only later fields. */
function fieldsUnder(area: Rectangle, placed: PlacedField[], index: number): PlacedField[] {
  const found: PlacedField[] = [];
  for (let at = index + 1, next = placed[at]; next; next = placed[++at]) {
    if (next.top >= area.y + area.height) break;
    if (overlap(area, contentOn(next)) > 0) found.push(next);
  }
  return found;
}

function grownToHold(field: Field, { position, width, height }: Decoration): Field {
  const frame = frameOf(field);
  const grown = {
    ...field,
    width: Math.max(field.width ?? 0, position.x + width - frame.width),
    minHeight: Math.max(field.minHeight ?? 0, position.y + height - frame.height),
  };
  if ((grown.roomWidth ?? Infinity) <= grown.width) delete grown.roomWidth;
  return grown;
}

function planImage(
  plan: ImagePlan,
  decoration: Decoration,
  owner: PlacedField,
  under: (area: Rectangle) => PlacedField[],
): void {
  const { field, row, box } = owner;
  const { position, width, height, layer } = decoration;
  const area = { x: box.x + position.x, y: box.y + position.y, width, height };
  const sticksOut = overlap(area, box) < 0.98;
  const others = sticksOut ? under(area) : [];
  const host =
    others.find((other) => showsPicture(other.field) && overlap(area, contentOn(other)) > 0.5) ??
    (showsPicture(field) ? owner : undefined);
  if (host) {
    const { x, y } = contentOn(host);
    const overlay = { ...decoration, position: { x: area.x - x, y: area.y - y } };
    cached(plan.overlays, host.field, () => []).push(overlay);
    return;
  }
  const role = roleOf(decoration, area, owner);
  // Under another field's words an image would make them illegible, so it gets room of its own.
  const staysOut = others.length > 0 && (layer === 'before' || role === 'backdrop');
  if (sticksOut && !staysOut && !isIcon(area)) {
    const grown = grownToHold(field, decoration);
    plan.grown.set(field, grown);
    plan.own.set(grown, { decoration, role });
    return;
  }
  const isWider = role !== 'backdrop' && position.x + width > box.width + 1;
  const span = isWider ? Math.max(widthOf(row), area.x + width) : undefined;
  plan.own.set(field, { decoration, role, span });
}

export function planImages(rows: readonly Row[]): ImagePlan {
  const plan: ImagePlan = { own: new Map(), overlays: new Map(), grown: new Map() };
  if (!rows.some((row) => row.children.some((field) => field.decoration))) return plan;
  const placed = placeFields(rows);
  placed.forEach((owner, index) => {
    const { decoration } = owner.field;
    if (decoration) planImage(plan, decoration, owner, (area) => fieldsUnder(area, placed, index));
  });
  return plan;
}

/** The row with the fields that the plan speaks of. */
export function asPlanned(row: Row, { grown }: ImagePlan): Row {
  if (grown.size === 0) return row;
  return { ...row, children: row.children.map((field) => grown.get(field) ?? field) };
}
