import type { Node } from './nodes.ts';

/** The words of a node, with a line feed after each block and a space for each tab. */
export function textOf(node: Node): string {
  switch (node.type) {
    case 'text':
      return node.value;
    case 'break':
      return '\n';
    case 'tab':
      return ' ';
    case 'drawing':
      return `${node.lines.join('\n')}\n`;
    case 'figure':
      return `${node.caption}\n`;
    case 'link':
      return node.children.map(textOf).join('');
    default:
      return 'children' in node ? `${node.children.map(textOf).join('')}\n` : '';
  }
}

const UNTIDY = /[^ -~]| {2}|^ | $/;
/** Any space but the single one between two words, which needs no replacing. */
const ODD_SPACE = /[\s\p{Cc}]{2,}|[^\S ]|\p{Cc}/gu;

/** One line: no soft hyphens or control characters, and single spaces. */
export function tidy(text: string): string {
  if (!UNTIDY.test(text)) return text;
  return text.replaceAll('\u00ad', '').replace(ODD_SPACE, ' ').trim();
}

/** It never cuts a surrogate pair in two. */
export function firstCharacters(text: string, count: number): string {
  const start = text.slice(0, count);
  if (!/[\ud800-\udbff]/.test(start)) return start;
  return [...text.slice(0, 2 * count)].slice(0, count).join('');
}

/** At most `length` characters, ending on a whole word where there is one. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const cut = firstCharacters(text, length);
  if (cut.length === text.length) return text;
  const lastSpace = cut.lastIndexOf(' ');
  return `${lastSpace > length / 2 ? cut.slice(0, lastSpace) : firstCharacters(cut, length - 1)}…`;
}

/** An order that is the same in every locale. */
export function byCodeUnit(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** The order in which a reader of `language` looks things up. */
export function alphabeticalIn(language: string): (a: string, b: string) => number {
  // English stands in for an unknown language, where the machine's locale otherwise would.
  const collator = new Intl.Collator([language, 'en'], { numeric: true });
  return (a, b) => collator.compare(a, b) || byCodeUnit(a, b);
}

/** "1 topic", "1,716 topics". */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Puts a value in place of a string's one `{placeholder}`. */
export function fill(text: string, value: string | number): string {
  return text.replace(/\{\w+\}/, () => String(value));
}
