/** The lines of a contents file (.cnt). */

export interface Directive {
  type: 'directive';
  /** In lower case, without the colon. */
  name: string;
  value: string;
}

/** A heading, which WinHelp calls a book, or with an action a page. */
export interface Item {
  type: 'item';
  level?: number;
  label: string;
  /** A reference to a topic, or `!` and macros. */
  action?: string;
}

type Statement = Directive | Item | { type: 'damaged' };

/** `number` counts from 1. */
export type Line = Statement & { number: number };

/** Our own way to name a topic that has no context name. No context name may hold this sign. */
export const TOPIC_ID_MARK = '#';

/** Splits at the first equals sign that has no backslash before it. */
export function splitAtEquals(text: string): { label: string; value?: string } {
  const at = text.search(/(?<!\\)=/);
  const label = (at < 0 ? text : text.slice(0, at)).replaceAll('\\=', '=').trim();
  return at < 0 ? { label } : { label, value: text.slice(at + 1).trim() };
}

/** A comment may follow the name of a file or a topic. In a label, a semicolon is text. */
export function withoutComment(text: string): string {
  return text.replace(/;.*/s, '').trim();
}

function parseLine(line: string): Statement {
  if (/(?!\t)\p{Cc}/u.test(line)) return { type: 'damaged' };
  const [, name, value = ''] = /^:\s*([a-z]*)(.*)/is.exec(line) ?? [];
  if (name !== undefined)
    return { type: 'directive', name: name.toLowerCase(), value: value.trim() };
  const [, level, text = line] = /^(\d)(?:\s|$)(.*)/s.exec(line) ?? [];
  const { label, value: action } = splitAtEquals(text);
  return { type: 'item', level: level === undefined ? undefined : Number(level), label, action };
}

/** DOS editors end a file with Ctrl-Z, and some tools pad it with zeros. */
function withoutEndMarks(line: string): string {
  let end = line.length;
  while (line[end - 1] === '\x1a' || line[end - 1] === '\0') end--;
  return line.slice(0, end);
}

/** Stops after `most` lines, so that a huge file takes no more memory than its text. */
export function parseContents(text: string, most = Infinity): Line[] {
  const lines: Line[] = [];
  let number = 0;
  for (const [, found = ''] of text.matchAll(/([^\r\n]*)(?:\r{1,2}\n|[\r\n]|$)/g)) {
    const line = withoutEndMarks(found).trim();
    number += 1;
    if (line === '' || line.startsWith(';')) continue;
    if (lines.push({ ...parseLine(line), number }) >= most) break;
  }
  return lines;
}
