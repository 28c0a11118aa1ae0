import { element } from '../page/elements.ts';
import type { PopupContent } from '../popups/content.ts';

let count = 0;

export function targetOf(href: string): HTMLElement | null {
  return document.getElementById(decodeURIComponent(new URL(href).hash.slice(1)));
}

/** The topic that a link leads to, for a popup. */
export async function copyOfTopic(href: string): Promise<PopupContent> {
  const target = targetOf(href);
  const topic = target?.closest<HTMLElement>('main > *');
  if (!target || !topic) throw new Error(`No topic at ${href}`);
  const { className, lang } = topic;
  const body = element('div', { class: className }, ...topic.cloneNode(true).childNodes);
  if (lang) body.lang = lang;
  const anchor = body.querySelector(`#${CSS.escape(target.id)}`) ?? undefined;

  count += 1;
  for (const name of ['id', 'aria-describedby']) {
    for (const node of body.querySelectorAll(`[${name}]`)) {
      node.setAttribute(name, `popup.${count}.${node.getAttribute(name)}`);
    }
  }
  return { body, title: body.querySelector('h1')?.textContent || document.title, anchor };
}
