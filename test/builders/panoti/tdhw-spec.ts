/** A HelpWriter project as its author would think of it. A setting's flag follows from its use. */

import type { CharacterArrays, FontSpec, Run } from './text.ts';

/** One value for all languages, or a list with one for each. */
export type Localized<T> = T | T[];
export type SidesSpec = [left: number, top: number, right: number, bottom: number];
export type PointSpec = [x: number, y: number];
export type ShadowSpec = [x: number, y: number, color: number];

export interface ImageFile {
  bytes: Uint8Array;
  width: number;
  height: number;
  frames?: number;
  path?: string;
}

export const PLAYER_TYPES = ['sound', 'soundImage', 'silent', 'video', 'gif', 'animation'] as const;

interface Content {
  width?: number;
  height?: number;
  sizeable?: boolean;
}

/** A text as the file stores it: by positions in the project's `fonts`. */
export interface StoredText extends CharacterArrays {
  fonts: number[];
  letters: number[][];
  separators?: number[];
}

export interface TextSpec extends Content {
  runs: Run[] | StoredText;
  align?: 'left' | 'right' | 'center' | 'justify';
}

export interface ImageSpec extends Content {
  file: ImageFile;
  original?: ImageFile;
  enlarges?: boolean;
  /** Files the image among the downloaded ones. */
  url?: string;
}

export interface PlayerSpec extends Content {
  type: (typeof PLAYER_TYPES)[number];
  /** Without them, the player streams from `url`. */
  bytes?: Uint8Array;
  url?: string;
  color?: number;
  repeats?: boolean;
  hasControls?: boolean;
}

export interface BoxSpec {
  distance?: SidesSpec;
  frame?: SidesSpec;
  curve?: PointSpec;
  shadow?: ShadowSpec;
  border?: number;
  background?: number;
}

export interface SettingSpec extends BoxSpec {
  width?: number;
  alignX?: 'left' | 'center' | 'right';
  alignY?: 'top' | 'center' | 'bottom';
  decoration?: {
    file: ImageFile;
    at?: PointSpec;
    inFront?: boolean;
    shadow?: ShadowSpec;
    animation?: [startTime: number, displayTime: number];
  };
}

/** A field with no text, image or player is empty. An image beside a player is its poster. */
export interface FieldSpec extends SettingSpec {
  text?: Localized<string | TextSpec>;
  image?: Localized<ImageSpec>;
  player?: Localized<PlayerSpec>;
  emptySize?: PointSpec;
  /** What each language changes, where the content differs by language. */
  settings?: SettingSpec[];
  id?: string;
  jump?: string;
  centres?: { across?: boolean; down?: boolean };
  tip?: Localized<string>;
  link?: Localized<string>;
  hover?: PointSpec;
}

export type LineSpec = FieldSpec[] | { height: number; fields: FieldSpec[] };

export interface OutlineSpec extends BoxSpec {
  title: Localized<string>;
  font?: FontSpec;
  color?: number;
  gradient?: [begin: number, end: number];
  page?: LineSpec[];
  children?: OutlineSpec[];
}

export interface TdhwSpec {
  outlines: OutlineSpec[];
  languages?: string[];
  factor?: number;
  preview?: ImageFile;
  icon?: ImageFile;
  info?: { producer?: string; internet?: string; mail?: string };
  background?: number;
  pageDistance?: SidesSpec;
  /** Fonts to start the project's table with. Others join it as they are used. */
  fonts?: { font: FontSpec; letters: string[] }[];
  hasExpandIcon?: boolean;
  /** The other readings of what the description leaves open. */
  imageShadowOnlyWithImage?: boolean;
  lastPassDecides?: boolean;
  lacksFactor?: boolean;
  /** A title of one letter has an index array too, and `OutlineInfoIndexCount` says so. */
  alwaysIndexesTitles?: boolean;
}
