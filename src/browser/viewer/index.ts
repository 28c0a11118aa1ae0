/** Zooms drawings on their own pages, and shows pictures that enlarge over the page. */

import { text } from '../layout/strings.ts';
import { clickedLink, element, iconButton } from '../page/elements.ts';
import { listenToGestures } from './gestures.ts';
import { initPlayers } from './player.ts';
import { Zoom } from './zoom.ts';

function makeZoomable(figure: HTMLElement): void {
  const view = figure.querySelector<HTMLElement>('.drawing-view');
  const picture = view?.querySelector('img');
  if (!view || !picture) return;
  const zoom = new Zoom(view, picture);
  listenToGestures(zoom, figure);
  view.before(zoom.tools);
}

/** At its own size or twice that of its thumbnail, whichever is more, as far as the window allows. */
function enlargedPicture(link: HTMLAnchorElement, alt: string): HTMLImageElement {
  const picture = element('img', { src: link.href, alt });
  picture.addEventListener('load', () => {
    const { naturalWidth, naturalHeight, style } = picture;
    style.setProperty('--width', `${Math.max(naturalWidth, 2 * link.offsetWidth)}px`);
    style.setProperty('--ratio', String(naturalWidth / naturalHeight));
  });
  return picture;
}

function enlarge(link: HTMLAnchorElement): void {
  const alt = link.querySelector('img')?.alt || text('picture');
  const picture = enlargedPicture(link, alt);
  const view = element('div', { class: 'viewer-view', tabindex: '0', autofocus: '' }, picture);
  const zoom = new Zoom(view, picture);
  const attributes = { class: 'viewer', role: 'dialog', 'aria-label': alt };
  const dialog = element('dialog', attributes, view, zoom.tools);
  zoom.tools.append(iconButton('close', text('close'), () => dialog.close()));
  listenToGestures(zoom, dialog);
  view.addEventListener('click', ({ target }) => {
    if (target === view) dialog.close();
  });
  dialog.addEventListener('close', () => {
    dialog.remove();
    link.focus({ preventScroll: true });
  });
  document.body.appendChild(dialog).showModal();
}

export function initViewer(): void {
  initPlayers();
  document.querySelectorAll<HTMLElement>('figure[data-zoom]').forEach(makeZoomable);
  addEventListener('click', (event) => {
    const link = clickedLink(event, 'a[data-enlarge]');
    if (!link) return;
    event.preventDefault();
    enlarge(link);
  });
}
