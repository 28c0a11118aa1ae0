import type { TextStyle } from '../../model/style.ts';
import { isColor } from './color.ts';
import { decimal, fontStack, quote, type Declaration } from './css.ts';
import { inkOn, isOrdinaryInk, THEME_GROUND, type Ground } from './ground.ts';

const ROOT_SIZE = 16;

export function lineDeclarations({ underline, strike, smallCaps }: TextStyle): Declaration[] {
  const lines = [underline && 'underline', strike && 'line-through'].filter(Boolean).join(' ');
  return [
    lines && `text-decoration:${lines}${underline === 'double' ? ' double' : ''}`,
    smallCaps && 'font-variant-caps:small-caps',
  ];
}

export function inkDeclaration({ color }: TextStyle, ground: Ground): Declaration {
  if (!isColor(color) || (ground === THEME_GROUND && isOrdinaryInk(color))) return undefined;
  return `color:${inkOn(ground, color)}`;
}

/** The author's own face, size and spacing. Very large type gives way on a narrow screen. */
export function fontDeclarations(style: TextStyle): Declaration[] {
  const { face, generic, size, lineHeight, hyphen } = style;
  const rems = size && `${decimal(size / ROOT_SIZE)}rem`;
  return [
    (face ?? generic) && `font-family:${fontStack(face, generic)}`,
    !!size && `font-size:${size > 2 * ROOT_SIZE ? `min(${rems},12vw)` : rems}`,
    !!size && !!lineHeight && `line-height:${Math.round((1000 * lineHeight) / size) / 1000}`,
    hyphen && `hyphenate-character:${quote(hyphen)}`,
  ];
}

/** Steps between small screen fonts are coarse, so the ratio is softened for the site's type. */
export function relativeSizeDeclaration(size?: number, bodySize?: number): Declaration {
  if (!size || !bodySize) return undefined;
  const scale = Math.min(Math.max((size / bodySize) ** 0.6, 0.8), 2);
  return Math.abs(scale - 1) > 0.07 && `font-size:${decimal(Math.round(scale * 20) / 20)}em`;
}
