import { text } from '../layout/strings.ts';
import { element, iconButton } from '../page/elements.ts';

export interface Point {
  x: number;
  y: number;
}

export const ZOOM_STEP = 1.5;
const MOST = 32;

/** Scales a picture inside a box that scrolls. At a scale of 1 the stylesheet fits it to the box. */
export class Zoom {
  private scale = 1;
  private fitted = { width: 0, height: 0 };
  private readonly level = element('output');
  private readonly zoomOut = iconButton('minus', text('zoomOut'), () => this.by(1 / ZOOM_STEP));
  private readonly zoomIn = iconButton('plus', text('zoomIn'), () => this.by(ZOOM_STEP));
  readonly tools = element(
    'div',
    { class: 'zoom-tools' },
    this.zoomOut,
    this.level,
    this.zoomIn,
    iconButton('fit', text('zoomFit'), () => this.fit()),
  );

  constructor(
    readonly view: HTMLElement,
    private readonly picture: HTMLImageElement,
  ) {
    picture.draggable = false;
    this.fit();
  }

  get isZoomed(): boolean {
    return this.scale > 1;
  }

  fit(): void {
    this.view.style.height = this.picture.style.width = this.picture.style.height = '';
    this.setScale(1);
  }

  /** The part of the picture under `around`, by default the middle of the box, stays in place. */
  by(factor: number, around?: Point): void {
    const scale = Math.min(this.scale * factor, MOST);
    if (scale < 1.01) return this.fit();
    const { view, picture } = this;
    const frame = view.getBoundingClientRect();
    const before = picture.getBoundingClientRect();
    const { x, y } = around ?? { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 };
    if (!this.isZoomed) {
      this.fitted = before;
      view.style.height = `${frame.height}px`;
    }
    this.setScale(scale);
    picture.style.width = `${this.fitted.width * scale}px`;
    picture.style.height = `${this.fitted.height * scale}px`;
    const after = picture.getBoundingClientRect();
    view.scrollBy(
      after.x + ((x - before.x) * after.width) / before.width - x,
      after.y + ((y - before.y) * after.height) / before.height - y,
    );
  }

  private setScale(scale: number): void {
    this.scale = scale;
    this.view.classList.toggle('zoomed', this.isZoomed);
    this.level.value = `${Math.round(scale * 100)}%`;
    // A button that is really disabled would drop the keyboard's focus.
    this.zoomOut.ariaDisabled = String(!this.isZoomed);
    this.zoomIn.ariaDisabled = String(scale === MOST);
  }
}
