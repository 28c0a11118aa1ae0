/** Fields that hold only the number or bullet of the field after them. */

import type { Field, Row } from '../../../model/nodes.ts';
import { textOf } from '../../../model/text.ts';
import { exhibitOf, hasWords, isSpacer } from './geometry.ts';

/** A field no wider than this holds a sign, and keeps its width on any screen. */
export const NARROW = 56;
const LARGEST_BULLET = 26;

const NUMBER = /^\(?(?:(\d{1,3})|([a-z]))[.)]$/i;
/** Dots, dashes, shapes and arrowheads. A tick or a warning sign says more than a bullet. */
const BULLET = /^[•·∙‣⁃»*–—❖■-◿➔-➾-]$/;
/** Such as `2`, `4.1.3`, `iv)` or a sign. */
const LABEL = /^\(?(?:\d+(?:\.\d+)*[.):]?|[a-z]{1,4}[.)]|\p{So})$/iu;

/** What the items of one list share, and where this one stands in it. */
export interface Item {
  marker: Field;
  numbering?: '1' | 'a' | 'A';
  value?: number;
}

function signOf(field: Field): Omit<Item, 'marker'> | undefined {
  const words = textOf(field).trim();
  if (!words) {
    const exhibit = exhibitOf(field);
    const image = exhibit?.type === 'picture' ? exhibit : !exhibit && field.decoration;
    return image && Math.max(image.width, image.height) <= LARGEST_BULLET ? {} : undefined;
  }
  const [, digits, letter] = NUMBER.exec(words) ?? [];
  if (digits) return { numbering: '1', value: Number(digits) };
  if (letter) return { numbering: letter < 'a' ? 'A' : 'a', value: parseInt(letter, 36) - 9 };
  return BULLET.test(words) ? {} : undefined;
}

function isMarker(field: Field): boolean {
  if (isSpacer(field)) return false;
  return (field.width ?? Infinity) <= NARROW || !!signOf(field) || LABEL.test(textOf(field).trim());
}

/** A number or bullet can mark anything, but a small picture only words. */
export function isMarkerOf(field: Field, next: Field): boolean {
  return isMarker(field) && !isMarker(next) && (hasWords(field) || hasWords(next));
}

/** A line of a marker and its words, and nothing else. */
export function itemOf(row: Row): Item | undefined {
  const [marker, body, other] = row.children.filter((field) => !isSpacer(field));
  if (!marker || !body || other || !hasWords(body)) return undefined;
  // Boxed markers are the cells of a table, and one that does something is more than a marker.
  if (marker.box?.borderColor ?? marker.target ?? marker.download ?? marker.tooltip)
    return undefined;
  const sign = signOf(marker);
  return sign && { marker, ...sign };
}
