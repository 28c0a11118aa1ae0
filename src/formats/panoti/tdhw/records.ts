/** A HelpWriter project as section 3 of its description lays it out. Sizes are as stored. */

import type { Size } from '../../../model/nodes.ts';
import type { Point, Sides } from '../../../model/style.ts';
import type { CodedText, Font } from '../coded-text.ts';
import type { StoredFile } from '../record-reader.ts';

/** One value for each language, or a single one that serves them all. */
export type PerLanguage<T> = [T, ...T[]];

export const OutlineFlag = {
  round: 0x01,
  shadow: 0x02,
  border: 0x04,
  background: 0x08,
  gradient: 0x10,
  language: 0x20,
  page: 0x40,
} as const;

export const TextFlag = {
  alignment: 0x07,
  language: 0x10,
  sizeable: 0x20,
  separator: 0x40,
} as const;

export const ImageFlag = {
  language: 0x01,
  fullscreen: 0x02,
  sizeable: 0x04,
  expanded: 0x08,
  download: 0x20,
} as const;

export const PlayerFlag = {
  language: 0x001,
  fullscreen: 0x002,
  sizeable: 0x004,
  expanded: 0x008,
  download: 0x010,
  repeat: 0x020,
  position: 0x040,
  volume: 0x080,
  streaming: 0x100,
} as const;

export const FieldFlag = {
  alignX: 0x0003,
  curve: 0x0004,
  shadow: 0x0008,
  alignY: 0x0030,
  background: 0x0040,
  border: 0x0080,
  frame: 0x0100,
  id: 0x0200,
  various: 0x0400,
  image: 0x0800,
  imageAnimate: 0x1000,
  imageForeground: 0x2000,
  imageShadow: 0x4000,
} as const;

/** Table 12.2, in the order of its numbers. */
export const PLAYER_TYPES = ['sound', 'sound', 'video', 'video', 'gif', 'animation'] as const;
export type PlayerType = (typeof PLAYER_TYPES)[number];

export interface FontRecord extends Font {
  letters: number[];
}

export interface ImageRecord extends Size, StoredFile {
  /** The frames lie side by side. */
  frameCount: number;
  path: string;
}

export interface PlayerFileRecord extends StoredFile {
  type: PlayerType;
}

export interface TextContent extends Size {
  flags: number;
  text: CodedText;
}

export interface ImageContent extends Size {
  flags: number;
  url: string;
  display: ImageRecord | undefined;
  original: ImageRecord | undefined;
}

export interface PlayerContent extends Size {
  flags: number;
  color: number;
  url: string;
  /** `remote` is the type of what lies at `url`. */
  source: { remote: PlayerType } | { file: PlayerFileRecord | undefined };
}

export type FieldContent =
  | ({ type: 'empty' } & Size)
  | { type: 'text'; texts: PerLanguage<TextContent> }
  | { type: 'image'; images: PerLanguage<ImageContent> }
  | { type: 'player'; posters?: PerLanguage<ImageContent>; players: PerLanguage<PlayerContent> };

/** What outlines and fields have in common. Their flags say which of it is in use. */
export interface BoxRecord {
  distance: Sides;
  frame: Sides;
  curve: Point;
  shadow: Point;
  shadowColor: number;
  borderColor: number;
  backColor: number;
}

export interface FieldImageUse {
  position: Point;
  image: ImageRecord | undefined;
  /** In milliseconds. */
  animation?: { startTime: number; displayTime: number };
}

export interface FieldSetting extends BoxRecord {
  flags: number;
  width: number;
  image?: FieldImageUse;
  imageShadow?: { offset: Point; color: number };
}

/** To the field with that ID, which is then centred across, down, both or neither. */
export interface Jump {
  id: string;
  across: boolean;
  down: boolean;
}

export interface VariousRecord {
  hover?: Point;
  jump?: Jump;
  tips?: PerLanguage<string>;
  links?: PerLanguage<string>;
}

export interface FieldRecord extends VariousRecord {
  offset: number;
  content: FieldContent;
  settings: PerLanguage<FieldSetting>;
  id?: string;
}

export interface LineRecord {
  heights: PerLanguage<number>;
  fields: FieldRecord[];
}

export interface OutlineText {
  color: number;
  font: Font | undefined;
  text: string;
}

export interface OutlineRecord extends BoxRecord {
  offset: number;
  flags: number;
  beginColor: number;
  endColor: number;
  texts: PerLanguage<OutlineText>;
  page?: LineRecord[];
  childCount: number;
}

export interface Project {
  preview?: StoredFile;
  icon?: StoredFile;
  info?: { producer: string; internet: string; mail: string };
  /** 0 for none. */
  backColor: number;
  pageDistance: Sides;
  factor: number;
  languages: { code: string; offset: number }[];
  fonts: FontRecord[];
  fieldImages: ImageRecord[];
  originalImages: ImageRecord[];
  displayImages: ImageRecord[];
  downloadImages: ImageRecord[];
  playerFiles: PlayerFileRecord[];
  /** In the order of the file: each outline is followed by its children. */
  outlines: OutlineRecord[];
}
