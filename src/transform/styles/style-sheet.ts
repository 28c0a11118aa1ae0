import { fingerprint } from '../../model/assets.ts';
import type { ContentsEntry } from '../../model/book.ts';
import { inkDeclarations, paintDeclarations } from './box.ts';
import type { Declaration } from './css.ts';
import { groundInside, THEME_GROUND } from './ground.ts';
import { inkDeclaration, lineDeclarations } from './text.ts';

/** Gathers the classes that the pages of one book share. Each is named by what it says. */
export class StyleSheet {
  readonly #names = new Map<string, string>();

  /** Empty where there is nothing to declare. */
  classOf(declarations: readonly Declaration[]): string {
    const rule = declarations.filter(Boolean).join(';');
    if (!rule) return '';
    let name = this.#names.get(rule);
    if (!name) this.#names.set(rule, (name = `s${fingerprint(rule, 8)}`));
    return name;
  }

  /** A contents entry keeps its paint and emphasis, and takes the site's type and spacing. */
  classOfLook(look: ContentsEntry['look']): string {
    const { box = {}, text = {} } = look ?? {};
    const ground = groundInside(box, THEME_GROUND);
    return this.classOf([
      ...paintDeclarations(box),
      ...(ground === THEME_GROUND ? [] : inkDeclarations(ground)),
      inkDeclaration(text, ground),
      text.bold && 'font-weight:600',
      text.italic && 'font-style:italic',
      ...lineDeclarations(text),
    ]);
  }

  /** Each class is written twice in its selector, to outweigh the site's rules for elements. */
  toString(): string {
    return [...this.#names]
      .map(([rule, name]) => `.${name}.${name}{${rule}}\n`)
      .sort()
      .join('');
  }
}
