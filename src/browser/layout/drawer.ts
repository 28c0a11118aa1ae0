import { element } from '../page/elements.ts';
import { closestTo } from './dom.ts';
import { text } from './strings.ts';

/** On a narrow screen the sidebar slides over the page. Without a script, the menu is a link. */
export function initDrawer(onOpen: () => void): void {
  const sidebar = document.querySelector('.sidebar');
  const link = document.querySelector('.menu-button');
  if (!sidebar || !link) return;
  sidebar.id = 'site-sidebar';
  const button = element('button', {
    class: 'menu-button',
    'aria-label': text('menu'),
    'aria-controls': sidebar.id,
    'aria-expanded': 'false',
  });
  link.replaceWith(button);
  let isOpen = false;

  function setOpen(open: boolean): void {
    if (open === isOpen) return;
    isOpen = open;
    button.setAttribute('aria-expanded', String(open));
    document.documentElement.classList.toggle('drawer-open', open);
    for (const covered of document.querySelectorAll<HTMLElement>(
      'main, .site-footer, .skip-link',
    )) {
      covered.inert = open;
    }
    if (!open) return;
    const current = sidebar?.querySelector<HTMLElement>('[aria-current]');
    (current ?? sidebar?.querySelector('a'))?.focus({ preventScroll: true });
    onOpen();
  }

  button.addEventListener('click', () => setOpen(!isOpen));
  document.addEventListener('keydown', ({ key, defaultPrevented }) => {
    if (key !== 'Escape' || defaultPrevented || !isOpen) return;
    setOpen(false);
    button.focus();
  });
  // The shade over the page is the body's own, and a link may lead to a place on this very page.
  document.body.addEventListener('click', (event) => {
    const followed = closestTo(event, 'a') && !event.defaultPrevented;
    if (event.target === document.body || followed) setOpen(false);
  });
  addEventListener('resize', () => {
    if (!button.offsetParent) setOpen(false);
  });
}
