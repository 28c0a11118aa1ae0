import type { Edition } from '../../link/types.ts';
import { cached } from '../../model/collections.ts';
import { StyleSheet } from '../../transform/index.ts';

/** Each edition's stylesheet, to which its articles and its contents entries add their classes. */
export class EditionStyles {
  readonly #sheets = new Map<Edition, StyleSheet>();

  of(edition: Edition): StyleSheet {
    return cached(this.#sheets, edition, () => new StyleSheet());
  }
}
