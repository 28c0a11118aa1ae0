import { closestTo } from '../layout/dom.ts';
import { clickedLink } from '../page/elements.ts';
import { loadContent } from './content.ts';
import { Popup } from './popup.ts';
import { sendPageToParent } from './source.ts';

const POPUP_LINK = 'a[aria-haspopup=dialog]';

/** Each was opened from a link in the one before it. */
const stack: Popup[] = [];

/** The click whose popup is on its way. Whatever closes popups cancels that one too. */
let awaited: { link: Element } | undefined;

/** The link shows that its popup is loading, for as long as it is awaited. */
function awaitFor(link: Element | undefined): typeof awaited {
  awaited?.link.removeAttribute('aria-busy');
  link?.setAttribute('aria-busy', 'true');
  return (awaited = link && { link });
}

let contentAt = loadContent;

/** How many popups stay open when the reader turns to `target`. */
function depthOf(target: EventTarget | null): number {
  return stack.findIndex(({ element }) => target instanceof Node && element.contains(target)) + 1;
}

function closeAbove(depth: number): void {
  awaitFor(undefined);
  const closing = stack.splice(depth);
  const hadFocus = closing.some(({ element }) => element.contains(document.activeElement));
  if (hadFocus) closing[0]?.link.focus({ preventScroll: true });
  for (const popup of closing) popup.remove();
}

async function toggle(link: HTMLAnchorElement, click: MouseEvent): Promise<void> {
  const depth = depthOf(link);
  const wasOpen = stack[depth]?.link === link;
  closeAbove(depth);
  if (wasOpen) return;

  const turn = awaitFor(link);
  const content = await contentAt(link.href).catch(() => undefined);
  if (awaited !== turn) return;
  awaitFor(undefined);
  if (content) stack.push(new Popup(link, click, content, () => closeAbove(depth)));
  else location.assign(link.href);
}

const isInViewer = (event: Event): boolean => closestTo(event, 'dialog') !== null;

function onClick(event: MouseEvent): void {
  if (isInViewer(event)) return;
  const link = clickedLink(event, POPUP_LINK);
  if (link) {
    event.preventDefault();
    void toggle(link, event);
  } else if (clickedLink(event, 'a[href]:not([data-enlarge], [download])')) {
    // A jump may lead to a place on this very page. A link that is removed is not followed.
    setTimeout(() => closeAbove(0));
  } else if (event.target instanceof Node && event.target.isConnected) {
    closeAbove(depthOf(event.target));
  }
}

function onKey(event: KeyboardEvent): void {
  if (isInViewer(event)) return;
  const top = stack.at(-1);
  const isTabbingOut = event.key === 'Tab' && top?.isFocusAtEnd(event.shiftKey);
  if (event.key !== 'Escape' && !isTabbingOut) return;
  awaitFor(undefined);
  if (!top) return;
  closeAbove(stack.length - 1);
  top.link.focus({ preventScroll: true });
  // Tab goes on from the link, as though the popup stood right after it.
  if (event.key === 'Escape' || event.shiftKey) event.preventDefault();
}

/** A book in one file has its own way to find a topic. */
export function initPopups(load = loadContent): void {
  contentAt = load;
  if (document.documentElement.classList.contains('in-popup')) return sendPageToParent();
  // Safari on a phone sends clicks on plain text to elements only, not to the document.
  document.body.addEventListener('click', onClick);
  addEventListener('keydown', onKey, { capture: true });
  addEventListener('focusin', ({ target }) => {
    if (target instanceof HTMLInputElement) closeAbove(0);
  });
  addEventListener('pagehide', () => closeAbove(0));

  // A phone's address bar changes the height whenever the page scrolls.
  let width = innerWidth;
  addEventListener('resize', () => {
    if (innerWidth !== width) for (const popup of stack) popup.place();
    width = innerWidth;
  });
}
