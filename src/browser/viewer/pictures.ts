/** What the viewer learns of a picture from the link that enlarges it. */

import { text } from '../layout/strings.ts';

export const ENLARGES = 'a[data-enlarge]';

export interface Shown {
  href: string;
  caption: string;
  /** The name to save it under. */
  name: string;
  extension: string;
  thumbnail: HTMLImageElement | null;
  /** Whether only a part of the file is the picture. The thumbnail's style then says which. */
  isCrop: boolean;
}

function extensionOf(href: string): string {
  const [, extension = ''] = /^data:image\/(\w+)/.exec(href) ?? /\.(\w+)$/.exec(href) ?? [];
  return extension.replace('jpeg', 'jpg');
}

export function shownBy(link: HTMLAnchorElement): Shown {
  const thumbnail = link.querySelector('img');
  const alt = thumbnail?.alt === link.title ? '' : thumbnail?.alt;
  const caption = alt || text('picture');
  const extension = extensionOf(link.href);
  const name = `${caption.replace(/\.(png|jpe?g|gif|bmp|ico|tiff?|[ew]mf|svg|webp)$/i, '')}.${extension}`;
  const isCrop = link.querySelector('.crop') !== null;
  return { href: link.href, caption, name, extension, thumbnail, isCrop };
}

/** The picture before or after it in its topic. A drawing is a page, so it has the pager's links. */
export function neighbourOf(link: HTMLAnchorElement, step: 1 | -1): HTMLAnchorElement | undefined {
  const topic = link.closest('.flow, .designed') ?? document;
  const links = [...topic.querySelectorAll<HTMLAnchorElement>(ENLARGES)];
  const within = links[links.indexOf(link) + step];
  if (within || !link.matches('main .drawing a')) return within;
  const pager = `.pager a[rel=${step > 0 ? 'next' : 'prev'}]`;
  return document.querySelector<HTMLAnchorElement>(pager) ?? undefined;
}
