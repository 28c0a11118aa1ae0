/** How text and boxes look. Every length in the model is in CSS pixels. */

/** `#rrggbb` or `#rrggbbaa`, in lower case. */
export type Color = string;

export type GenericFamily = 'serif' | 'sans-serif' | 'monospace' | 'cursive' | 'fantasy';

/** Readers share one object among all runs that look alike, so never change one in place. */
export interface TextStyle {
  readonly face?: string;
  readonly generic?: GenericFamily;
  readonly size?: number;
  /** The least distance between the lines that hold this text. */
  readonly lineHeight?: number;
  /** What a soft hyphen shows at the end of a line, where that is no ordinary hyphen. */
  readonly hyphen?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: 'single' | 'double';
  readonly strike?: boolean;
  readonly smallCaps?: boolean;
  /** Absent where the author left the viewer's default. */
  readonly color?: Color;
  readonly background?: Color;
  readonly script?: 'sub' | 'super';
}

export type Side = 'top' | 'right' | 'bottom' | 'left';
export type Sides = Readonly<Record<Side, number>>;

export interface TabStop {
  /** From the edge of the page or cell, not from the paragraph's indent. */
  readonly position: number;
  readonly align: 'left' | 'center' | 'right';
}

/** Shared among paragraphs as `TextStyle` is among runs. */
export interface ParagraphFormat {
  /** `start` and `end` follow the paragraph's direction, as do the indents. */
  readonly align?: 'start' | 'center' | 'end' | 'justify';
  readonly direction?: 'ltr' | 'rtl';
  readonly spaceAbove?: number;
  readonly spaceBelow?: number;
  readonly lineHeight?: { readonly size: number; readonly exact: boolean };
  readonly indentStart?: number;
  readonly indentEnd?: number;
  /** Added to `indentStart` on the first line; negative for a hanging indent. */
  readonly indentFirstLine?: number;
  readonly noWrap?: boolean;
  readonly background?: Color;
  readonly border?: { readonly sides: readonly Side[]; readonly line: 'thin' | 'thick' | 'double' };
  readonly tabs?: readonly TabStop[];
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Shadow extends Point {
  readonly color: Color;
}

/** The box around a field, a contents entry or a page. */
export interface BoxStyle {
  readonly margin?: Sides;
  readonly padding?: Sides;
  readonly radius?: Point;
  readonly borderColor?: Color;
  readonly background?: Color;
  /** Evenly spaced stops from top to bottom, painted over `background`. */
  readonly gradient?: readonly Color[];
  readonly shadow?: Shadow;
}

/** Channels are 0 to 255. */
export function rgb(red: number, green: number, blue: number, alpha = 255): Color {
  const channels = alpha === 255 ? [red, green, blue] : [red, green, blue, alpha];
  return `#${channels.map((channel) => (channel & 255).toString(16).padStart(2, '0')).join('')}`;
}
