/** Makes the content of one page fit to stand inside another. */

import { contentOf, element } from '../page/elements.ts';
import { loadPage } from './source.ts';

export interface PopupContent {
  body: HTMLElement;
  title: string;
  /** The place in the topic that the link names. */
  anchor: Element | undefined;
}

const URL_ATTRIBUTES = ['href', 'src', 'poster'];
const ID_ATTRIBUTES = ['id', 'aria-describedby'];

let count = 0;

function rewrite(root: Element, names: string[], change: (value: string) => string): void {
  for (const name of names) {
    for (const node of root.querySelectorAll(`[${name}]`)) {
      node.setAttribute(name, change(node.getAttribute(name) ?? ''));
    }
  }
}

/** A topic of another book needs that book's classes. Their names never clash with this one's. */
async function borrowStyles(links: HTMLLinkElement[]): Promise<void> {
  const present = new Set([...document.styleSheets].map(({ href }) => href));
  const loads = links
    .filter(({ href }) => !present.has(href))
    .map(({ href }) => {
      const link = document.head.appendChild(element('link', { rel: 'stylesheet', href }));
      return new Promise((resolve) => (link.onload = link.onerror = resolve));
    });
  await Promise.all(loads);
}

export async function loadContent(href: string): Promise<PopupContent> {
  const page = await loadPage(href);
  const content = contentOf(page);
  if (!content) throw new Error(`No topic at ${href}`);
  const anchor = page.getElementById(new URL(href).hash.slice(1)) ?? undefined;
  const heading = content.querySelector('h1');
  heading?.setAttribute('aria-level', '2');

  count += 1;
  rewrite(page.documentElement, URL_ATTRIBUTES, (url) => new URL(url, href).href);
  rewrite(content, ID_ATTRIBUTES, (id) => `popup-${count}-${id}`);
  const { lang, dir } = page.documentElement;
  const body = element('div', { class: content.className, lang, dir }, ...content.childNodes);
  await borrowStyles([...page.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]')]);
  return { body, title: heading?.textContent || page.title, anchor };
}
