import type { Element } from 'hast';
import type { Edition } from '../link/types.ts';
import { webAddress } from '../model/targets.ts';
import { element, text } from '../transform/hast/element.ts';

/** What a site has at the foot of each page: the copyright, and who made the book. */
export function colophonOf({ book: { copyright, producer = {} } }: Edition): Element[] {
  const { name, website, email } = producer;
  const isAddress = /^[^\s@?]+@[^\s@?]+$/.test(email ?? '');
  const lines = [
    [copyright],
    [name],
    [website, webAddress(website ?? '')],
    [email, isAddress ? webAddress(`mailto:${email}`) : undefined],
  ];
  return lines.flatMap(([words, href]) => {
    if (!words) return [];
    const content = href ? element('a', { href }, [text(words)]) : text(words);
    return [element('p', { dir: 'auto' }, [content])];
  });
}
