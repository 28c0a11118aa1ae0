import { enhance } from '../article/index.ts';
import { text } from '../layout/strings.ts';
import { element, iconButton, iconLink } from '../page/elements.ts';
import type { PopupContent } from './content.ts';
import { placeBeside, type Box } from './placement.ts';

const MARGIN = 8;

/** A link taller than this is a picture or a field, and its popup opens where it was clicked. */
const TALLEST_LINE = 80;

const FOCUSABLE = 'a[href], button, audio[controls], video[controls], [tabindex="0"]';

/** The part of a link to stand beside. It is measured anew each time, since the page may reflow. */
function spotIn(link: Element, click: MouseEvent): () => Box {
  const lines = [...link.getClientRects()];
  const clicked = lines.findIndex(({ bottom }) => click.clientY <= bottom);
  const position = click.detail > 0 ? clicked : -1;
  const lineNow = (): DOMRect =>
    [...link.getClientRects()].at(position) ?? link.getBoundingClientRect();
  const line = lineNow();
  if (position < 0 || line.height <= TALLEST_LINE) return lineNow;

  const [across, down] = [click.clientX - line.left, click.clientY - line.top];
  return () => new DOMRect(lineNow().left + across, lineNow().top + down - MARGIN, 0, 2 * MARGIN);
}

function visibleRoom(): Box {
  const { clientWidth, clientHeight } = document.documentElement;
  const header = document.querySelector('.site-header')?.getBoundingClientRect().bottom ?? 0;
  const top = Math.max(header, 0) + MARGIN;
  return { left: MARGIN, top, right: clientWidth - MARGIN, bottom: clientHeight - MARGIN };
}

/** A topic shown beside the link that leads to it. */
export class Popup {
  readonly element: HTMLElement;
  private readonly spot: () => Box;

  constructor(
    readonly link: HTMLAnchorElement,
    click: MouseEvent,
    { body, title, anchor }: PopupContent,
    onClose: () => void,
  ) {
    const tools = element(
      'div',
      { class: 'popup-tools' },
      iconLink('page', text('openPage'), link.href),
      iconButton('close', text('close'), onClose),
    );
    const attributes = { class: 'popup', role: 'dialog', 'aria-label': title, tabindex: '-1' };
    this.element = document.body.appendChild(element('div', attributes, tools, body));
    enhance(this.element);
    this.spot = spotIn(link, click);
    link.setAttribute('aria-expanded', 'true');
    this.place();
    if (anchor) {
      const { top } = this.element.getBoundingClientRect();
      this.element.scrollTop = anchor.getBoundingClientRect().top - top - MARGIN;
    }
    this.element.focus({ preventScroll: true });
  }

  place(): void {
    const { style } = this.element;
    Object.assign(style, { left: '0', top: '0', maxHeight: '' });
    const unplaced = this.element.getBoundingClientRect();
    const { left, top, maxHeight } = placeBeside(
      this.spot(),
      unplaced,
      visibleRoom(),
      this.link.matches(':dir(rtl)'),
    );
    style.left = `${left - unplaced.left}px`;
    style.top = `${top - unplaced.top}px`;
    style.maxHeight = `${maxHeight}px`;
  }

  /** Whether Tab, or Shift+Tab, would take focus out of the popup. */
  isFocusAtEnd(backwards: boolean): boolean {
    const stops = this.element.querySelectorAll(FOCUSABLE);
    const ends = backwards ? [this.element, stops[0]] : [stops[stops.length - 1]];
    return ends.some((end) => end === document.activeElement);
  }

  remove(): void {
    this.link.setAttribute('aria-expanded', 'false');
    this.element.remove();
  }
}
