import { text } from '../layout/strings.ts';
import { element, iconButton } from '../page/elements.ts';

export interface Point {
  x: number;
  y: number;
}

export const ZOOM_STEP = 1.5;
const MOST = 32;

/** Scales a picture's frame inside a box that scrolls. The frame has no margins of its own. */
export class Zoom {
  private scale = 1;
  /** Screen pixels for each of the picture's, where it is fitted to the box. */
  private fitted = 1;
  private size = { width: 0, height: 0, isVector: false };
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
    readonly frame: HTMLElement,
  ) {}

  get isZoomed(): boolean {
    return this.scale > 1;
  }

  /** Tells it the picture's own size. The zoom stays. */
  resize(size = this.size): void {
    this.size = size;
    const room = Math.min(this.view.offsetWidth / size.width, this.view.offsetHeight / size.height);
    // Whole multiples keep a small bitmap's pixels even.
    this.fitted = size.isVector || room < 2 ? room : Math.floor(room);
    this.setScale(this.scale);
  }

  fit(): void {
    this.setScale(1);
  }

  /** The part of the picture under `around`, by default the middle of the box, stays in place. */
  by(factor: number, around?: Point): void {
    const scale = Math.min(this.scale * factor, MOST);
    if (scale < 1.01) return this.fit();
    const box = this.view.getBoundingClientRect();
    const before = this.frame.getBoundingClientRect();
    const { x, y } = around ?? { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    this.setScale(scale);
    const after = this.frame.getBoundingClientRect();
    this.view.scrollBy(
      after.x + ((x - before.x) * after.width) / before.width - x,
      after.y + ((y - before.y) * after.height) / before.height - y,
    );
  }

  private setScale(scale: number): void {
    const { frame, size } = this;
    const shown = this.fitted * scale;
    this.scale = scale;
    frame.style.width = `${size.width * shown}px`;
    frame.style.height = `${size.height * shown}px`;
    frame.classList.toggle('magnified', !size.isVector && shown >= 2);
    this.view.classList.toggle('zoomed', this.isZoomed);
    this.level.value = `${Math.round(scale * 100)}%`;
    // A button that is really disabled would drop the keyboard's focus.
    this.zoomOut.ariaDisabled = String(!this.isZoomed);
    this.zoomIn.ariaDisabled = String(scale === MOST);
  }
}
