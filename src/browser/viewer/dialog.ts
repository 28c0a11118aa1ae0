/** The viewer itself: one picture at a time, over the whole window. */

import { text } from '../layout/strings.ts';
import { element, iconButton, iconLink } from '../page/elements.ts';
import { listenToGestures } from './gestures.ts';
import { neighbourOf, shownBy } from './pictures.ts';
import { saveCrop } from './save.ts';
import { Zoom } from './zoom.ts';

export interface ViewerEvents {
  /** The reader asks for a neighbour: another picture's link, or a page's. */
  onStep(to: HTMLAnchorElement): void;
  onClose(): void;
}

export class Viewer {
  private readonly frame = element('div', { class: 'viewer-picture' });
  private readonly view = element(
    'div',
    { class: 'viewer-view', tabindex: '0', autofocus: '' },
    this.frame,
  );
  readonly zoom = new Zoom(this.view, this.frame);
  private readonly caption = element('p', {
    id: 'viewer-caption',
    dir: 'auto',
    'aria-live': 'polite',
  });
  private readonly previous = iconButton('previous', text('previous'), () => this.step(-1));
  private readonly next = iconButton('next', text('next'), () => this.step(1));
  private readonly save = iconLink('save', text('download'), '');
  private readonly dialog = element(
    'dialog',
    { class: 'viewer', role: 'dialog', 'aria-labelledby': this.caption.id },
    element(
      'div',
      { class: 'viewer-tools' },
      this.zoom.tools,
      this.save,
      iconButton('close', text('close'), () => this.dialog.close()),
    ),
    this.view,
    element('div', { class: 'viewer-steps' }, this.previous, this.caption, this.next),
  );
  private readonly lifetime = new AbortController();

  constructor(
    private link: HTMLAnchorElement,
    private readonly events: ViewerEvents,
  ) {
    const { dialog, view, zoom } = this;
    const { signal } = this.lifetime;
    listenToGestures(zoom, (step) => this.step(step), signal);
    addEventListener('resize', () => zoom.resize(), { signal });
    // The second half of a double click on the thumbnail may land beside the picture.
    view.addEventListener('click', ({ target, detail }) => {
      if (target === view && detail < 2) dialog.close();
    });
    this.save.addEventListener('click', (event) => {
      const picture = this.frame.querySelector('img');
      if (!picture || !shownBy(this.link).isCrop) return;
      event.preventDefault();
      void saveCrop(this.save, picture);
    });
    dialog.addEventListener('close', () => events.onClose(), { signal });
    document.body.appendChild(dialog).showModal();
    this.show(link);
  }

  show(link: HTMLAnchorElement): void {
    const { href, caption, name, extension, thumbnail, isCrop } = shownBy(link);
    const picture = element('img', { src: href, alt: caption, draggable: 'false' });
    const isVector = extension === 'svg';
    const onPage = {
      width: Number(thumbnail?.getAttribute('width')) || 1,
      height: Number(thumbnail?.getAttribute('height')) || 1,
    };
    if (isCrop) {
      picture.style.cssText = thumbnail?.style.cssText ?? '';
    } else if (!isVector) {
      picture.addEventListener('load', () => {
        const { naturalWidth: width, naturalHeight: height, isConnected } = picture;
        if (isConnected) this.zoom.resize({ width, height, isVector });
      });
    }
    this.link = link;
    this.frame.replaceChildren(picture);
    this.frame.dataset.type = extension;
    this.caption.textContent = this.caption.title = caption;
    Object.assign(this.save, { href, download: name });
    const [hasPrevious, hasNext] = [neighbourOf(link, -1), neighbourOf(link, 1)];
    this.previous.ariaDisabled = String(!hasPrevious);
    this.next.ariaDisabled = String(!hasNext);
    this.previous.hidden = this.next.hidden = !hasPrevious && !hasNext;
    this.zoom.fit();
    this.zoom.resize({ ...onPage, isVector });
  }

  /** Focus goes to the picture that was shown last. */
  remove(): void {
    this.lifetime.abort();
    this.dialog.remove();
    this.link.focus({ preventScroll: true });
  }

  private step(step: 1 | -1): void {
    const to = neighbourOf(this.link, step);
    if (to) this.events.onStep(to);
  }
}
