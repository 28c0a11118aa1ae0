/** The unist tree of one topic. It is plain data. */

import type { AssetName } from './assets.ts';
import type { BoxStyle, Color, ParagraphFormat, Point, Shadow, TextStyle } from './style.ts';
import type { Target } from './targets.ts';

export interface Size {
  width: number;
  height: number;
}

export interface Rectangle extends Size {
  x: number;
  y: number;
}

/** Spaces count as the author typed them; U+00AD is a soft hyphen. */
export interface Text {
  type: 'text';
  value: string;
  style?: TextStyle;
}

export interface Break {
  type: 'break';
}

export interface Tab {
  type: 'tab';
}

export interface Anchor {
  type: 'anchor';
  /** Unique in its topic, and made of letters, digits, `-` and `_`. `anchorIdOf` makes one of a name. */
  id: string;
}

/** Links do not nest. */
export interface Link {
  type: 'link';
  target: Target;
  /** `plain`: the author turned the viewer's link colour off. A `button` may have no children. */
  look?: 'plain' | 'button';
  children: Inline[];
}

/** A part of a picture that is a link, in the units of the picture's width and height. */
export interface Hotspot extends Rectangle {
  target: Target;
  name?: string;
  /** Within the rectangle: the ellipse that fills it, or a polygon's corners on the picture. */
  shape?: 'ellipse' | Point[];
}

export interface Picture extends Size {
  type: 'picture';
  asset: AssetName;
  alt?: string;
  float?: 'left' | 'right';
  hotspots?: Hotspot[];
  /** What a click on the picture shows. */
  enlarged?: AssetName;
  /** An animation that a click plays in place of the picture, which is its poster. */
  plays?: AssetName;
  /** The part of the asset to show, in the units of `of`, which is the asset's whole size. */
  crop?: Rectangle & { of: Size };
}

export interface Media extends Partial<Size> {
  type: 'media';
  kind: 'audio' | 'video';
  /** A `url` is fetched only when the reader presses play. */
  source: { asset: AssetName } | { url: string };
  name?: string;
  poster?: AssetName;
  background?: Color;
  loop?: boolean;
  /** Controls that the author left out. Play and pause are always there. */
  hiddenControls?: ('timeline' | 'volume' | 'fullscreen')[];
}

export interface Download {
  type: 'download';
  asset: AssetName;
  /** Shown, and offered as the name to save under. It never decides where the site keeps it. */
  name: string;
  byteLength: number;
  preview?: Picture;
}

/** Stands where a picture or an embedded window could not be brought across. */
export interface Placeholder {
  type: 'placeholder';
  name: string;
}

export type Inline = Text | Break | Tab | Anchor | Link | Picture | Media | Download | Placeholder;

export interface Paragraph {
  type: 'paragraph';
  format?: ParagraphFormat;
  children: Inline[];
}

export interface Heading {
  type: 'heading';
  depth: 1 | 2 | 3 | 4 | 5 | 6;
  /** It says the title a second time, and is not shown. */
  repeated?: boolean;
  format?: ParagraphFormat;
  children: Inline[];
}

export interface ListItem {
  type: 'listItem';
  /** The author's own bullet, where it is a picture or says more than a plain one would. */
  marker?: Inline[];
  children: Block[];
}

export interface List {
  type: 'list';
  /** Absent for bullets; otherwise as the `type` of HTML's `ol`. */
  numbering?: '1' | 'a' | 'A' | 'i' | 'I';
  start?: number;
  children: ListItem[];
}

export interface DefinitionTerm {
  type: 'definitionTerm';
  children: Inline[];
}

export interface DefinitionDetails {
  type: 'definitionDetails';
  children: Block[];
}

/** Each term is followed by its details, or by another term that shares them. */
export interface DefinitionList {
  type: 'definitionList';
  /** Its first term and details are the labels of two columns. */
  headed?: boolean;
  children: (DefinitionTerm | DefinitionDetails)[];
}

/** A note, tip or warning that the author set apart. Its label is part of its text. */
export interface Callout {
  type: 'callout';
  children: Block[];
}

export interface Quotation {
  type: 'quotation';
  children: Block[];
}

/** The line that is always shown of a folding section. */
export interface FoldLabel {
  type: 'foldLabel';
  children: Inline[];
}

/** A section that a click on its label unfolds. */
export interface Fold {
  type: 'fold';
  open?: boolean;
  children: [FoldLabel, ...Block[]];
}

/** Lines of code, parted by `break` nodes. */
export interface Code {
  type: 'code';
  /** A drawing or table made of characters: its lines touch, and a wide character takes two columns. */
  grid?: boolean;
  format?: ParagraphFormat;
  children: Inline[];
}

export interface TableCell {
  type: 'tableCell';
  /** As in HTML: the cells that it covers are left out of their rows. */
  columnSpan?: number;
  rowSpan?: number;
  /** It names its row. */
  header?: boolean;
  background?: Color;
  children: Block[];
}

export interface TableRow {
  type: 'tableRow';
  header?: boolean;
  /** Rows of one table may differ in their columns. Pixels, or shares where the table says so. */
  widths?: number[];
  children: TableCell[];
}

export interface Table {
  type: 'table';
  /** The rows' widths are shares of the page's width, and add up to 1. */
  proportional?: boolean;
  children: TableRow[];
}

/** The top of a topic, which the original viewer did not scroll. */
export interface Banner {
  type: 'banner';
  background?: Color;
  children: Block[];
}

/** A remark that a reader of the original added to a topic. */
export interface Note {
  type: 'note';
  children: Block[];
}

/** A picture behind or before a field's content; with `frames`, a strip of them side by side. */
export interface Decoration extends Size {
  asset: AssetName;
  /** From the field's top left corner. */
  position: Point;
  layer: 'behind' | 'before';
  shadow?: Shadow;
  /** `width` is one frame's, `duration` one cycle's. In milliseconds; with none, it stands still. */
  frames?: { count: number; delay?: number; duration?: number };
}

/** An anchor that brings its field to the middle of the window, across, down or both. */
export interface CentringAnchor {
  /** It may be the field's own `id`. */
  id: string;
  across: boolean;
  down: boolean;
}

/** One box in a row. Its text keeps the author's fonts and sizes. */
export interface Field {
  type: 'field';
  /** Its room in the row, where that is more than its box takes. `alignX` places the box in it. */
  roomWidth?: number;
  /** As an anchor's `id`. */
  id?: string;
  centringAnchors?: CentringAnchor[];
  /** Of the content, without the box's padding. */
  width?: number;
  minHeight?: number;
  /** The field takes its share of the room that is left in the row. */
  stretch?: boolean;
  alignX?: 'start' | 'center' | 'end';
  alignY?: 'start' | 'center' | 'end';
  box?: BoxStyle;
  decoration?: Decoration;
  hoverShift?: Point;
  tooltip?: string;
  /** Makes the whole field a link. */
  target?: Target;
  /** Makes it a link to a file instead. */
  download?: Download;
  children: Block[];
}

export interface Row {
  type: 'row';
  /** With the margins of its fields. */
  minHeight?: number;
  children: Field[];
}

/** One item of a gallery. With a target, the whole item is a link. */
export interface Figure {
  type: 'figure';
  caption: string;
  target?: Target;
  children: Inline[];
}

export interface Gallery {
  type: 'gallery';
  children: Figure[];
  /** The names of groups that hold no figure, and so have no gallery of their own. */
  emptyGroups?: string[];
}

/** A picture that is a page of its own: fitted to the window, zoomable, offered for download. */
export interface Drawing extends Size {
  type: 'drawing';
  asset: AssetName;
  name: string;
  /** The lines of text in the picture, so that they can be read aloud and searched. */
  lines: string[];
}

export type Block =
  | Paragraph
  | Heading
  | List
  | DefinitionList
  | Callout
  | Quotation
  | Fold
  | Code
  | Table
  | Banner
  | Note
  | Row
  | Gallery
  | Drawing;

export interface Root {
  type: 'root';
  /**
   * `flow`: the text has only fonts and indents, so its structure is worked out and it takes the
   * site's type. `stated`: the author said what each block is, and nothing overrules that; it takes
   * the site's type too. `designed`: it is shown as the author laid it out.
   */
  layout: 'flow' | 'stated' | 'designed';
  /** The page behind the content. */
  box?: BoxStyle;
  /** The width that the author wrapped the text to. */
  width?: number;
  children: Block[];
}

export type Node =
  | Root
  | Block
  | Inline
  | ListItem
  | DefinitionTerm
  | DefinitionDetails
  | FoldLabel
  | TableRow
  | TableCell
  | Field
  | Figure;
