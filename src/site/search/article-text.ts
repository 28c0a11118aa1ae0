import { searchableText } from '../../shared/searchable-text.ts';

/** A tag as our serialiser writes it: attributes in double quotes, where `>` may stand. */
const TAG = /<\/?([a-z][a-z0-9]*)[^>"]*(?:"[^"]*"[^>"]*)*>/g;
const ENTITY = /&(?:#x([0-9a-f]+)|#(\d+)|(amp|lt|gt|quot|nbsp));/gi;
const NAMED: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"' };
const HEADING = /<h1[\s>].*?<\/h1>/s;

/** Elements that can begin or end in the middle of a word. */
const INLINE = new Set('a b code del em i ins mark s small span strong sub sup u wbr'.split(' '));

function textOfHtml(html: string): string {
  const text = html
    .replace(TAG, (_, name: string) => (INLINE.has(name) ? '' : ' '))
    .replace(ENTITY, (_, hex?: string, decimal?: string, name?: string) =>
      name ? (NAMED[name] ?? ' ') : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
    );
  return searchableText(text);
}

/** An article's words, without a heading that only repeats `title`. */
export function articleText(html: string, title: string): string {
  const name = searchableText(title);
  return textOfHtml(
    html.replace(HEADING, (heading) => (textOfHtml(heading) === name ? '' : heading)),
  );
}
