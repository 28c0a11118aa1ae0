import type { BoxStyle, Shadow } from '../../model/style.ts';
import { isColor } from './color.ts';
import { px, type Declaration } from './css.ts';
import { inkOn, isDark, lineOn, rimOn, THEME_GROUND, type Ground } from './ground.ts';

const ON_LIGHT = { text: '#000000', link: '#1a56c4' };
const ON_DARK = { text: '#f5f5f5', link: '#93b4ff' };

export function shadowValue(shadow: Shadow | undefined): string | undefined {
  if (!shadow || !isColor(shadow.color) || (shadow.x === 0 && shadow.y === 0)) return undefined;
  return `${px(shadow.x)} ${px(shadow.y)} 2px ${shadow.color}`;
}

export function paintDeclarations(box: BoxStyle, outside = THEME_GROUND): Declaration[] {
  const { radius, borderColor, background } = box;
  const stops = box.gradient?.filter(isColor) ?? [];
  const shadow = shadowValue(box.shadow);
  const rim = isColor(background) && !borderColor && rimOn(outside, background);
  return [
    radius && `border-radius:${px(radius.x)}/${px(radius.y)}`,
    (shadow ?? rim) &&
      `box-shadow:${[shadow, rim && `inset 0 0 0 1px ${rim}`].filter(Boolean).join()}`,
    isColor(borderColor) && `border:1px solid ${lineOn(outside, borderColor)}`,
    isColor(background) && `background-color:${background}`,
    stops.length > 0 &&
      `background-image:linear-gradient(${(stops.length > 1 ? stops : [...stops, ...stops]).join()})`,
  ];
}

/** A box so thin that it is a line. */
export function ruleDeclaration({ background }: BoxStyle, outside: Ground): Declaration {
  return isColor(background) && `background-color:${lineOn(outside, background)}`;
}

/** On a ground of the author's, the theme's own colours are replaced by ones that suit it. */
export function inkDeclarations(ground: Ground): Declaration[] {
  const inks = isDark(ground) ? ON_DARK : ON_LIGHT;
  const link = inkOn(ground, inks.link);
  return [
    `color:${inkOn(ground, inks.text)}`,
    `--color-link:${link}`,
    `--color-accent:${link}`,
    ground.painted && '--paper:transparent',
  ];
}
