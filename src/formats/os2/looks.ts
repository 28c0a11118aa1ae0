/** The type that a panel's text is in, as its codes change it. */

import { cached } from '../../model/collections.ts';
import type { Color, TextStyle } from '../../model/style.ts';
import { canonicalEncoding, isDoubleByte, latin1 } from '../../text/code-pages.ts';
import type { Font } from './records.ts';
import { Escape } from './tokens.ts';

/** Presentation Manager's standard colours. 0 and 7 are the window's own. */
const COLORS: readonly (Color | undefined)[] = [
  ...[undefined, '#0000ff', '#ff0000', '#ff00ff', '#00ff00', '#00ffff', '#ffff00', undefined],
  ...['#808080', '#000080', '#800000', '#800080', '#008000', '#008080', '#808000', '#cccccc'],
];
const HIGHLIGHTS = [undefined, '#0000ff', '#ff0000', '#ff00ff'];
const FIXED_PITCH = /courier|mono|vio/i;
const BODY_SIZE = 16;
/** Authors asked for a height in points, of which the viewer's own type has about this many. */
const BODY_HEIGHT = 18;

/** IBM's numbers for the code pages that Microsoft's are supersets of, or near enough. */
const KIN: Readonly<Record<number, number>> = {
  934: 949,
  938: 950,
  942: 932,
  943: 932,
  944: 949,
  946: 936,
  948: 950,
  1004: 1252,
  1363: 949,
  1381: 936,
  1386: 936,
};

export function encodingOf(codePage: number | undefined): string | undefined {
  const encoding = codePage ? canonicalEncoding(String(KIN[codePage] ?? codePage)) : undefined;
  return encoding?.startsWith('utf-16') ? undefined : encoding;
}

export interface Typography {
  fonts: Font[];
  encoding: string;
  /** The file's own. A font with another has its text in that. */
  codePage: number | undefined;
  styles: Map<string, TextStyle>;
}

export class Pen {
  readonly #book: Typography;
  #emphasis = 0;
  #color: Color | undefined;
  #background: Color | undefined;
  #font: Font | undefined;

  constructor(book: Typography) {
    this.#book = book;
  }

  get encoding(): string {
    const { encoding, codePage } = this.#book;
    const own = this.#font?.codePage;
    if (own === codePage || codePage === undefined || isDoubleByte(encoding)) return encoding;
    return encodingOf(own) ?? encoding;
  }

  get isFixedPitch(): boolean {
    return !!this.#font && FIXED_PITCH.test(latin1(this.#font.face));
  }

  /** An example takes the site's type for code, whatever its font. */
  style(isExample: boolean): TextStyle {
    // The underlined styles are 4 to 6, of which the first is neither italic nor bold.
    const face = this.#emphasis > 3 ? this.#emphasis - 4 : this.#emphasis;
    const height = (!this.isFixedPitch && !isExample && this.#font?.height) || BODY_HEIGHT;
    const style: TextStyle = {
      size: Math.round((BODY_SIZE * Math.max(height, 14)) / BODY_HEIGHT),
      ...(this.isFixedPitch && !isExample && { generic: 'monospace' }),
      ...(face & 1 && { italic: true }),
      ...(face & 2 && { bold: true }),
      ...(this.#emphasis > 3 && { underline: 'single' }),
      ...(this.#color && { color: this.#color }),
      ...(this.#background && { background: this.#background }),
    };
    return cached(this.#book.styles, JSON.stringify(style), () => style);
  }

  /** Any other code changes nothing. */
  obey(code: number, value: number): void {
    if (code === Escape.style) this.#emphasis = value;
    else if (code === Escape.highlight) this.#color = HIGHLIGHTS[value];
    else if (code === Escape.color) this.#color = COLORS[value];
    else if (code === Escape.background) this.#background = COLORS[value];
    else if (code === Escape.font) this.#font = value > 0 ? this.#book.fonts[value] : undefined;
  }
}
