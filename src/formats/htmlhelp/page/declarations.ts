/** The few CSS properties that carry meaning. All others are for a look that the site replaces. */

import type { CssNode, List } from 'css-tree';
import { genericOf } from '../../../markup/presentation.ts';
import type { ParagraphFormat, TextStyle } from '../../../model/style.ts';

/** In pixels, or as a share of the size of the text around. */
export type Length = number | { share: number };

export interface Declarations {
  display?: 'none' | 'block' | 'inline' | 'other';
  isInvisible?: boolean;
  keepsSpaces?: boolean;
  bold?: boolean;
  italic?: boolean;
  script?: TextStyle['script'];
  face?: string;
  generic?: TextStyle['generic'];
  size?: Length;
  align?: ParagraphFormat['align'];
  marginTop?: Length;
  marginBottom?: Length;
  marginLeft?: Length;
  paddingLeft?: Length;
  textIndent?: Length;
}

const PIXELS: Readonly<Record<string, number>> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 37.8,
  mm: 3.78,
  rem: 16,
};
const SHARES: Readonly<Record<string, number>> = { em: 1, ex: 0.5, '%': 0.01 };
const SIZES = new Map<string, Length>([
  ['xx-small', 10],
  ['x-small', 13],
  ['small', 14],
  ['medium', 16],
  ['large', 18],
  ['x-large', 24],
  ['xx-large', 32],
  ['smaller', { share: 1 / 1.2 }],
  ['larger', { share: 1.2 }],
]);
const ALIGNMENTS = new Map<string, Declarations['align']>([
  ['left', 'start'],
  ['justify', 'start'],
  ['center', 'center'],
  ['right', 'end'],
]);

function lengthOf(text = ''): Length | undefined {
  const [, digits, unit = ''] = /^([+-]?[\d.]+)(px|pt|pc|in|cm|mm|r?em|ex|%)?$/.exec(text) ?? [];
  const number = Number(digits);
  if (!Number.isFinite(number)) return undefined;
  return unit in SHARES ? { share: number * (SHARES[unit] ?? 1) } : number * (PIXELS[unit] ?? 1);
}

/** A margin in percent is a share of the window, which is not known. */
const marginOf = (text = ''): Length => (text.endsWith('%') ? 0 : (lengthOf(text) ?? 0));
const isBold = (text: string): boolean => /\b(bold|bolder|[6-9]00)\b/.test(text);
const isItalic = (text: string): boolean => /\b(italic|oblique)\b/.test(text);

function familyOf(faces: string): Declarations {
  const face = faces.split(',')[0]?.replace(/["']/g, '').trim();
  if (!face || face === 'inherit') return {};
  return { face, generic: /\bmonospace\b/.test(faces) ? 'monospace' : genericOf(face) };
}

function sidesOf(value: string): Record<'top' | 'bottom' | 'left', Length> {
  const [top, right = top, bottom = top, left = right] = value.split(/\s+/);
  return { top: marginOf(top), bottom: marginOf(bottom), left: marginOf(left) };
}

function fontOf(value: string): Declarations {
  const [, before = '', size, faces = ''] =
    /^(.*?)([\d.]+(?:[a-z]+|%)|(?:x+-)?(?:small|large)|medium)(?:\s?\/\s?\S+)?\s(.*)$/s.exec(
      value,
    ) ?? [];
  if (!size) return {};
  const style = { bold: isBold(before), italic: isItalic(before) };
  return { ...style, size: SIZES.get(size) ?? lengthOf(size), ...familyOf(faces) };
}

const PROPERTIES = new Map<string, (value: string) => Declarations>(
  Object.entries({
    display: (value) => ({
      display: value === 'none' || value === 'block' || value === 'inline' ? value : 'other',
    }),
    visibility: (value) => ({ isInvisible: value === 'hidden' }),
    'white-space': (value) => ({ keepsSpaces: value === 'pre' || value === 'pre-wrap' }),
    font: fontOf,
    'font-weight': (value) => ({ bold: isBold(value) }),
    'font-style': (value) => ({ italic: isItalic(value) }),
    'font-family': familyOf,
    'font-size': (value) => ({ size: SIZES.get(value) ?? lengthOf(value) }),
    'vertical-align': (value) => (value === 'sub' || value === 'super' ? { script: value } : {}),
    'text-align': (value) => ({ align: ALIGNMENTS.get(value) }),
    'text-indent': (value) => ({ textIndent: marginOf(value) }),
    margin(value) {
      const { top, bottom, left } = sidesOf(value);
      return { marginTop: top, marginBottom: bottom, marginLeft: left };
    },
    'margin-top': (value) => ({ marginTop: marginOf(value) }),
    'margin-bottom': (value) => ({ marginBottom: marginOf(value) }),
    'margin-left': (value) => ({ marginLeft: marginOf(value) }),
    padding: (value) => ({ paddingLeft: sidesOf(value).left }),
    'padding-left': (value) => ({ paddingLeft: marginOf(value) }),
  } satisfies Record<string, (value: string) => Declarations>),
);

const LONGEST_VALUE = 300;

/** Undefined where none of them matters. */
export function declarationsOf(nodes: List<CssNode>): Declarations | undefined {
  let found: Declarations | undefined;
  for (const node of nodes) {
    if (node.type !== 'Declaration' || node.value.type !== 'Raw') continue;
    const read = PROPERTIES.get(node.property.toLowerCase());
    const value = node.value.value.slice(0, LONGEST_VALUE).trim().toLowerCase();
    if (read && value !== 'inherit') found = Object.assign(found ?? {}, read(value));
  }
  return found;
}
