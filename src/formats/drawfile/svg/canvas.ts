import type { Element } from 'hast';
import type { Reporter } from '../../../model/diagnostics.ts';
import type { Box } from '../geometry.ts';
import type { Font } from '../text/fonts.ts';

/** A class that the drawing's stylesheet defines. */
export const HAIRLINE = 'h';

/** What the objects of one drawing share while they are drawn. */
export interface Canvas {
  report: Reporter;
  fontNames: ReadonlyMap<number, string>;
  fontNamed(name: string): Font;
  definitions: Element[];
  /** The classes in use, other than those of sprites and fonts. */
  classes: Set<string>;
  /** For each class of sprites, how many pixels of the drawing one of theirs covers at least. */
  spriteClasses: Map<string, number>;
  /** By font stack. */
  fontClasses: Map<string, string>;
  /** By the fingerprint of their bytes: icons are often pasted many times. */
  sprites: Map<string, SpriteImage | undefined>;
  jpegs: Map<string, Image>;
  lines: Set<string>;
  /** How many shapes a browser has to paint so far, and how many of them are repeats. */
  shapeCount: number;
  repeatCount: number;
  /** What the dashes that were cut out one by one have cost. */
  dashCost: number;
}

/** A bitmap among the definitions. */
export interface Image {
  href: string;
  box: Box;
}

export interface SpriteImage extends Image {
  /** What it covers at its own resolution. */
  natural: Box;
}

/** Gives the reference to a new definition. */
export function define({ definitions }: Canvas, definition: Element): string {
  const id = `d${definitions.length}`;
  definitions.push({ ...definition, properties: { id, ...definition.properties } });
  return `#${id}`;
}
