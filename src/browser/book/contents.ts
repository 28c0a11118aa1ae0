/** Folds the contents, and marks the topic that is being read. Paper gets the whole tree. */

import { element } from '../page/elements.ts';

/** Contents with no more entries than this start unfolded. */
const SHORT_CONTENTS = 25;

function setOpen(item: Element, isOpen: boolean): void {
  item.querySelector(':scope > .fold')?.setAttribute('aria-expanded', String(isOpen));
}

function addFolds(contents: HTMLElement): void {
  const isShort = contents.querySelectorAll('li').length <= SHORT_CONTENTS;
  for (const branch of contents.querySelectorAll('li > ul')) {
    const label = branch.previousElementSibling?.textContent ?? '';
    const attributes = { type: 'button', class: 'fold', 'aria-label': label };
    const button = element('button', { ...attributes, 'aria-expanded': String(isShort) });
    button.addEventListener('click', () => {
      button.setAttribute('aria-expanded', String(button.getAttribute('aria-expanded') !== 'true'));
    });
    branch.before(button);
  }
}

function reveal(contents: HTMLElement, link: Element): void {
  for (let item = link.closest('li'); item; item = item.parentElement?.closest('li') ?? null) {
    setOpen(item, true);
  }
  const { top, bottom } = link.getBoundingClientRect();
  if (top < 0 || bottom > innerHeight) contents.scrollTop += top - innerHeight / 3;
}

function followReading(contents: HTMLElement): void {
  const links = new Map<string, Element>();
  for (const link of contents.querySelectorAll('a[href^="#"]')) {
    const [id = ''] = link.getAttribute('href')?.slice(1).split(':') ?? [];
    if (!links.has(id)) links.set(id, link);
  }
  let current: Element | undefined;
  const mark = (entries: IntersectionObserverEntry[]): void => {
    const link = links.get(entries.find((entry) => entry.isIntersecting)?.target.id ?? '');
    if (!link) return;
    current?.removeAttribute('aria-current');
    (current = link).setAttribute('aria-current', 'location');
    // On a narrow screen the contents stand above the text, which unfolding them would move.
    if (getComputedStyle(contents).position === 'fixed') reveal(contents, link);
  };
  // The topic being read is the one that crosses a line near the top of the window.
  const observer = new IntersectionObserver(mark, { rootMargin: '-5% 0px -95%' });
  for (const topic of document.querySelectorAll('main > [id]')) observer.observe(topic);
}

export function initContents(): void {
  const contents = document.querySelector<HTMLElement>('.book-contents');
  if (!contents) return;
  addFolds(contents);
  followReading(contents);
}
