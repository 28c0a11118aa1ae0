/** Opens the viewer, and keeps it in step with the history, so that Back closes it. */

import { text } from '../layout/strings.ts';
import { clickedLink, iconButton } from '../page/elements.ts';
import { Viewer } from './dialog.ts';
import { ENLARGES } from './pictures.ts';
import { initPlayers } from './player.ts';
import { initSaving } from './save.ts';
import { ZOOM_STEP } from './zoom.ts';

/** A page that is reached from within the viewer opens with it. */
const GOES_ON = '#rehelp-viewer';

interface ViewerState {
  /** The picture's place among those of the page. */
  picture?: number;
  /** Whether the entry before this one is the same page without the viewer. */
  isOverPage?: boolean;
}

let viewer: Viewer | undefined;

const state = (): ViewerState => (history.state ?? {}) as ViewerState;
const pictures = (): HTMLAnchorElement[] => [
  ...document.querySelectorAll<HTMLAnchorElement>(ENLARGES),
];

function hide(): void {
  viewer?.remove();
  viewer = undefined;
}

function onClose(): void {
  hide();
  if (state().isOverPage) history.back();
  else history.replaceState(null, '');
}

function onStep(to: HTMLAnchorElement): void {
  if (!to.matches(ENLARGES)) return location.replace(new URL(GOES_ON, to.href));
  history.replaceState({ ...state(), picture: pictures().indexOf(to) }, '');
  viewer?.show(to);
}

function followHistory(): void {
  hide();
  const link = pictures()[state().picture ?? -1];
  if (link) viewer = new Viewer(link, { onStep, onClose });
}

function open(link: HTMLAnchorElement): Viewer {
  history.pushState({ picture: pictures().indexOf(link), isOverPage: true }, '');
  return (viewer = new Viewer(link, { onStep, onClose }));
}

/** Whatever would zoom a drawing on its page does so in the viewer. */
function offerZoom(link: HTMLAnchorElement): void {
  function zoomIn(event?: Event): void {
    event?.preventDefault();
    (viewer ?? open(link)).zoom.by(ZOOM_STEP);
  }
  link.after(iconButton('plus', text('zoomIn'), zoomIn));
  link.addEventListener('wheel', (event) => {
    if ((event.ctrlKey || event.metaKey) && event.deltaY < 0) zoomIn(event);
  });
  addEventListener('keydown', (event) => {
    const { key, target, ctrlKey, metaKey, altKey, defaultPrevented } = event;
    if (!['+', '='].includes(key) || ctrlKey || metaKey || altKey || defaultPrevented) return;
    const isWholePage = target === document.body && pictures().length === 1;
    if (isWholePage || link.parentElement?.contains(target as Node)) zoomIn(event);
  });
}

export function initViewer(): void {
  initPlayers();
  initSaving();
  document.querySelectorAll<HTMLAnchorElement>(`.drawing ${ENLARGES}`).forEach(offerZoom);
  addEventListener('click', (event) => {
    const link = clickedLink(event, ENLARGES);
    if (!link) return;
    event.preventDefault();
    open(link);
  });
  addEventListener('popstate', followHistory);
  if (location.hash === GOES_ON) {
    history.replaceState({ picture: 0 }, '', location.href.slice(0, -GOES_ON.length));
  }
  if (state().picture !== undefined) followHistory();
}
