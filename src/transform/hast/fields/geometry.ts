/** Where the fields of a page lie in the author's own pixels, before anything gives way. */

import type { Field, Media, Picture, Rectangle, Row, Size } from '../../../model/nodes.ts';
import { textOf } from '../../../model/text.ts';

const SHARES = { start: 0, center: 0.5, end: 1 };
const NO_SIDES = { top: 0, right: 0, bottom: 0, left: 0 };

export const hasWords = (field: Field): boolean => textOf(field).trim() !== '';

export const isPainted = ({ box }: Field): boolean => !!(box?.borderColor ?? box?.background);

/** It only keeps other fields apart. */
export function isSpacer(field: Field): boolean {
  return field.children.length === 0 && !field.decoration && !isPainted(field);
}

/** The picture or player that a field is there to show. */
export function exhibitOf({ children: [block] }: Field): Picture | Media | undefined {
  const [node, other] = block?.type === 'paragraph' ? block.children : [];
  return !other && (node?.type === 'picture' || node?.type === 'media') ? node : undefined;
}

/** What padding and border add to the content. */
export function frameOf({ box }: Field): Size {
  const { top, right, bottom, left } = box?.padding ?? NO_SIDES;
  const borders = box?.borderColor ? 2 : 0;
  return { width: left + right + borders, height: top + bottom + borders };
}

function boxSizeOf(field: Field): Size {
  const frame = frameOf(field);
  const height = exhibitOf(field)?.height ?? field.minHeight ?? 0;
  return { width: (field.width ?? 0) + frame.width, height: height + frame.height };
}

/** With its margins, and the room that it has beside its box. */
export function outerSizeOf(field: Field): Size {
  const { top, right, bottom, left } = field.box?.margin ?? NO_SIDES;
  const width = (field.roomWidth ?? field.width ?? 0) + frameOf(field).width;
  return { width: left + width + right, height: top + boxSizeOf(field).height + bottom };
}

/** Where each field ends, from the start of its row. */
export function edgesOf({ children }: Row): number[] {
  let edge = 0;
  return children.map((field) => (edge += outerSizeOf(field).width));
}

export const widthOf = (row: Row): number => edgesOf(row).at(-1) ?? 0;

export function heightOf({ minHeight = 0, children }: Row): number {
  return children.reduce((most, field) => Math.max(most, outerSizeOf(field).height), minHeight);
}

/** Where the words or the picture of a field lie, from the corner of its box. */
export function contentAreaOf(field: Field): Rectangle {
  const { width: room = 0, minHeight = 0, alignX = 'start' } = field;
  const { top, left } = field.box?.padding ?? NO_SIDES;
  const { width = room, height = minHeight } = exhibitOf(field) ?? {};
  return { x: left + Math.max(room - width, 0) * SHARES[alignX], y: top, width, height };
}

export interface PlacedField {
  field: Field;
  row: Row;
  /** Of the row. It and the box are measured from the corner of the page. */
  top: number;
  box: Rectangle;
}

export function placeFields(rows: readonly Row[]): PlacedField[] {
  let bottom = 0;
  return rows.flatMap((row) => {
    const [edges, height, top] = [edgesOf(row), heightOf(row), bottom];
    bottom += height;
    return row.children.map((field, index) => {
      const { width = 0, roomWidth = width, alignX = 'start', alignY = 'start' } = field;
      const margin = field.box?.margin ?? NO_SIDES;
      const x = (edges[index - 1] ?? 0) + margin.left + (roomWidth - width) * SHARES[alignX];
      const y = top + margin.top + (height - outerSizeOf(field).height) * SHARES[alignY];
      return { field, row, top, box: { x, y, ...boxSizeOf(field) } };
    });
  });
}

/** The share of `one` that lies over `other`. */
export function overlap(one: Rectangle, other: Rectangle): number {
  const width = Math.min(one.x + one.width, other.x + other.width) - Math.max(one.x, other.x);
  const height = Math.min(one.y + one.height, other.y + other.height) - Math.max(one.y, other.y);
  return width > 0 && height > 0 ? (width * height) / (one.width * one.height) : 0;
}
