export type Child = Node | string | false | undefined;

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

const ICONS = {
  search: 'M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0m-1.8 4.7L20 20',
  close: 'M6 6l12 12M18 6 6 18',
  plus: 'M5 12h14M12 5v14',
  minus: 'M5 12h14',
  fit: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  done: 'M5 12.5l4.5 4.5L19 7.5',
  previous: 'm15 5-7 7 7 7',
  next: 'm9 5 7 7-7 7',
  save: 'M12 4v11m-5-5 5 5 5-5M5 20h14',
  page: 'M10 6H5v13h13v-5M14 4h6v6m0-6-9 9',
};

type IconName = keyof typeof ICONS;

export function icon(name: IconName): SVGElement {
  const namespace = 'http://www.w3.org/2000/svg';
  const svg = document.createElementNS(namespace, 'svg');
  svg.setAttribute('class', 'line-icon');
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('aria-hidden', 'true');
  svg.appendChild(document.createElementNS(namespace, 'path')).setAttribute('d', ICONS[name]);
  return svg;
}

const tool = (label: string): Record<string, string> => ({
  class: 'tool-button',
  'aria-label': label,
  title: label,
});

export function iconButton(name: IconName, label: string, onClick: () => void): HTMLButtonElement {
  const button = element('button', { type: 'button', ...tool(label) }, icon(name));
  button.addEventListener('click', onClick);
  return button;
}

export function iconLink(name: IconName, label: string, href: string): HTMLAnchorElement {
  return element('a', { href, ...tool(label) }, icon(name));
}

/** The link under a click, unless the click is handled already or asks for a new tab or window. */
export function clickedLink(event: MouseEvent, selector: string): HTMLAnchorElement | null {
  const { defaultPrevented, button, ctrlKey, metaKey, shiftKey, altKey, target } = event;
  if (defaultPrevented || button !== 0 || ctrlKey || metaKey || shiftKey || altKey) return null;
  return target instanceof Element ? target.closest<HTMLAnchorElement>(selector) : null;
}

/** The part of a page that is its own, without the navigation. */
export function contentOf(page: Document): HTMLElement | null {
  return page.querySelector('main article, main .page-body');
}
