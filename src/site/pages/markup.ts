import type { Destination } from '../../link/types.ts';
import { linkFrom } from '../../link/urls.ts';
import { deadEndHint } from '../../transform/index.ts';
import type { Strings } from '../strings.ts';

export type Attributes = Record<string, string | undefined>;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Safe in an element's content and in a double-quoted attribute. */
export function escape(text: string): string {
  if (!/[&<>"]/.test(text)) return text;
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

/** The attributes of a link on the page at `from`. A dead end has a hint and no `href`. */
export function linkAttributes(
  from: string,
  destination: Destination,
  strings: Strings,
): Attributes {
  const link = linkFrom(from, destination);
  if (link.kind === 'none') return { title: deadEndHint(link, strings) };
  return {
    href: link.href,
    rel: link.external ? 'external noreferrer' : undefined,
    'aria-haspopup': link.popup ? 'dialog' : undefined,
    'data-action': link.action,
  };
}

/** The opening and closing tag of a link, or of plain text where the attributes have no `href`. */
export function tagsFor(attributes: Attributes): [string, string] {
  const tag = attributes.href === undefined ? 'span' : 'a';
  let open = `<${tag}`;
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined) open += ` ${name}="${escape(value)}"`;
  }
  return [`${open}>`, `</${tag}>`];
}

export function labelHtml(label: string, attributes: Attributes): string {
  const [open, close] = tagsFor(attributes);
  return open + escape(label) + close;
}
