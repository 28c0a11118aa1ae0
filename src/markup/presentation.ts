/** How an element looks by its name and attributes, as a browser's own stylesheet has it. */

import colorNames from 'color-name';
import type { Element } from 'hast';
import { type Color, type ParagraphFormat, rgb, type TextStyle } from '../model/style.ts';
import { attributeOf, type Presentation } from './state.ts';

/** In pixels, for `<font size>` from 1 to 7. */
const FONT_SIZES = [10, 13, 16, 18, 24, 32, 48];
const USUAL_FONT_SIZE = 3;
const STEP = 1.2;

export const BODY_STYLE = { size: 16 } as const satisfies TextStyle;

const FIXED_PITCH = /courier|consol|mono|fixed|terminal|typewriter/i;

const STYLES: readonly [tagNames: string, style: TextStyle][] = [
  ['b strong', { bold: true }],
  ['i em cite dfn var address', { italic: true }],
  ['u ins', { underline: 'single' }],
  ['s strike del', { strike: true }],
  ['code kbd samp tt', { generic: 'monospace' }],
  ['sub', { script: 'sub' }],
  ['sup', { script: 'super' }],
  ['mark', { background: '#ffff00' }],
];
const STYLE_BY_TAG = new Map(
  STYLES.flatMap(([tagNames, style]) => tagNames.split(' ').map((name) => [name, style])),
);

const ALIGNMENTS = new Map<string | undefined, ParagraphFormat['align']>([
  ['left', 'start'],
  ['center', 'center'],
  ['middle', 'center'],
  ['right', 'end'],
]);
/** On any other element, `align` places the element itself. */
const ALIGNS_ITS_TEXT = /^(p|div|h[1-6]|t[dhr])$/;

/** A name, or three or six hexadecimal digits, of which old pages often leave out the `#`. */
export function colorOf(text = ''): Color | undefined {
  const name = text.trim().toLowerCase();
  if (Object.hasOwn(colorNames, name)) return rgb(...colorNames[name as keyof typeof colorNames]);
  const digits = /^#?([\da-f]{6})$/.exec(name)?.[1] ?? /^#([\da-f]{3})$/.exec(name)?.[1];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

/** Of a list of faces, the first counts. */
export function genericOf(faces: string): TextStyle['generic'] {
  return FIXED_PITCH.test(faces.split(',')[0] ?? '') ? 'monospace' : 'sans-serif';
}

function fontStyleOf(element: Element): TextStyle {
  const [face, written = ''] = [attributeOf(element, 'face'), attributeOf(element, 'size')];
  const number = parseInt(written) + (/^\s*[+-]/.test(written) ? USUAL_FONT_SIZE : 0);
  const size = FONT_SIZES[Math.min(Math.max(number, 1), FONT_SIZES.length) - 1];
  const color = colorOf(attributeOf(element, 'color'));
  return {
    ...(face && { generic: genericOf(face) }),
    ...(size && { size }),
    ...(color && { color }),
  };
}

function textStyleOf(
  element: Element,
  { size = BODY_STYLE.size }: TextStyle,
): TextStyle | undefined {
  const { tagName } = element;
  if (tagName === 'font') return fontStyleOf(element);
  if (tagName === 'big') return { size: Math.round(size * STEP) };
  return tagName === 'small' ? { size: Math.round(size / STEP) } : STYLE_BY_TAG.get(tagName);
}

function formatOf(element: Element): ParagraphFormat | undefined {
  const { tagName } = element;
  const written = ALIGNS_ITS_TEXT.test(tagName) ? attributeOf(element, 'align') : undefined;
  const align = tagName === 'center' ? 'center' : ALIGNMENTS.get(written?.toLowerCase());
  const dir = attributeOf(element, 'dir')?.toLowerCase();
  const direction = dir === 'ltr' || dir === 'rtl' ? dir : undefined;
  const background = /^t(able|[dhr])$/.test(tagName) && colorOf(attributeOf(element, 'bgColor'));
  if (!align && !direction && !background) return undefined;
  return {
    ...(align && { align }),
    ...(direction && { direction }),
    ...(background && { background }),
  };
}

export function defaultPresentationOf(element: Element, inherited: TextStyle): Presentation {
  return {
    hidden: element.properties.hidden === true,
    text: textStyleOf(element, inherited),
    format: formatOf(element),
  };
}
