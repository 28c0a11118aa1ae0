/** Values of a document as CSS. Whatever they hold, they stay one value. */

import type { GenericFamily, Sides } from '../../model/style.ts';

/** `property:value`; anything else in a list of declarations is skipped. */
export type Declaration = string | false | undefined;

const SITE_FAMILIES = new Map<GenericFamily | undefined, string>([
  ['serif', 'serif'],
  ['monospace', 'var(--font-mono)'],
  ['cursive', 'cursive'],
  ['fantasy', 'fantasy'],
]);

/** The margins that place a box at the start, middle or end of its room. */
export const ROOM_BESIDE = { start: '0 auto', center: 'auto', end: 'auto 0' };

export function decimal(value: number): number {
  return Number.isFinite(value) ? Math.round(value * 100) / 100 : 0;
}

export function px(length: number): string {
  return decimal(length) === 0 ? '0' : `${decimal(length)}px`;
}

export function percent(part: number, whole: number): string {
  return `${decimal((100 * part) / whole)}%`;
}

/** Across the page a length gives way on a narrow screen. */
export function yielding(length: number): string {
  return length > 16 ? `min(${px(length)},${decimal(length / 8)}vw)` : px(length);
}

export function sides({ top, right, bottom, left }: Sides, least = 0): string {
  const down = (length: number): string => px(Math.max(length, least));
  const across = (length: number): string => yielding(Math.max(length, least));
  return `${down(top)} ${across(right)} ${down(bottom)} ${across(left)}`;
}

export function quote(text: string): string {
  const escape = (character: string): string => `\\${character.codePointAt(0)?.toString(16)} `;
  return `"${text.replace(/[^\p{L}\p{N} _-]/gu, escape)}"`;
}

export function fontStack(face: string | undefined, generic: GenericFamily | undefined): string {
  const fallback = SITE_FAMILIES.get(generic) ?? 'var(--font-body)';
  return face ? `${quote(face)},${fallback}` : fallback;
}
