/** Writes a contents tree as a .cnt file, which read.ts reads back as the same tree. */

import type { Book, ContentsEntry } from '../../../model/book.ts';
import type { PlaceTarget, Target, TopicTarget } from '../../../model/targets.ts';
import { tidy } from '../../../model/text.ts';
import { hashOfPlainName } from '../../../shared/context-hash.ts';
import { nameWithHash } from './context-name.ts';
import { TOPIC_ID_MARK } from './parse.ts';

const DEEPEST_LEVEL = 9;
const BYTE_ORDER_MARK = '\ufeff';

const LEGEND = [
  '; "1 Words" is a heading of level 1, and "2 Words=TOPIC" is a topic.',
  '; A topic belongs to the last heading whose number is not above its own, so 0 is outside all.',
  '; A heading leads to its first topic where that has the same words.',
];

const PLACE_MACROS: Readonly<Record<PlaceTarget['place'], string>> = {
  start: 'JumpContents',
  contents: 'Contents',
  index: 'Search',
  search: 'Find',
  previous: 'Prev',
  next: 'Next',
  back: 'Back',
  print: 'Print',
};

function call(name: string, ...args: (string | number)[]): string {
  const written = args.map((argument) =>
    typeof argument === 'number' ? argument : `"${argument.replace(/[\\"`']/g, '\\$&')}"`,
  );
  return `!${name}(${written.join(', ')})`;
}

function escaped(label: string): string {
  // A backslash at the end would escape the equals sign that follows the label.
  return tidy(label).replaceAll('=', '\\=').replace(/\\$/, '\\ ');
}

class ContentsWriter {
  readonly lines: string[] = [];
  /** For each topic, the hash of a context name that stands at its top. */
  readonly #hashes = new Map<string, number>();
  /** The project's own names, by their hashes. */
  readonly #names: Map<number | undefined, string>;
  /** That of the last heading that is still open. */
  #level = 0;

  constructor({ contexts = {}, contextNames = {} }: Book) {
    this.#names = new Map(Object.keys(contextNames).map((name) => [hashOfPlainName(name), name]));
    for (const [hash, { topic, anchor }] of Object.entries(contexts)) {
      const first = this.#hashes.get(topic);
      const isBetter = first === undefined || (this.#names.has(+hash) && !this.#names.has(first));
      if (anchor === undefined && isBetter) this.#hashes.set(topic, Number(hash));
    }
  }

  /** `above` is the level of the heading that holds the entries. */
  write(entries: ContentsEntry[], above = 0): void {
    for (const { label, target, children } of entries) {
      const isHeading = (!target || children.length > 0) && above < DEEPEST_LEVEL;
      const level = isHeading ? above + 1 : above;
      if (isHeading) {
        // A heading may end in the name of a window, and one that only seems to needs a real one.
        const window = />\w+$/.test(label) ? '>main' : '';
        this.lines.push(`${'  '.repeat(above)}${level} ${escaped(label)}${window}`);
        this.#level = level;
      }
      if (target) this.#writeTopic(label, target, level);
      this.write(children, level);
    }
  }

  #writeTopic(label: string, target: Target, above: number): void {
    // The usual number, one deeper than its heading's, would leave it in a heading that has ended.
    const number = this.#level > above ? above : Math.min(above + 1, DEEPEST_LEVEL);
    this.#level = above;
    this.lines.push(`${'  '.repeat(above)}${number} ${escaped(label)}=${this.#actionOf(target)}`);
  }

  #actionOf(target: Target): string {
    switch (target.kind) {
      case 'topic':
        return this.#referenceTo(target);
      case 'keywords': {
        const list = target.keywords.join(';');
        if (target.index !== 'K') return call('ALink', list);
        return target.file ? call('JumpKeyword', target.file, list) : call('KLink', list);
      }
      case 'place':
        return call(PLACE_MACROS[target.place], ...(target.file ? [target.file] : []));
      case 'web':
        return call('ExecFile', target.url);
      case 'inert':
        return target.reason === 'program' ? call('ExecFile', target.detail) : `!${target.detail}`;
    }
  }

  #referenceTo({ address, file }: TopicTarget): string {
    if ('mapNumber' in address) {
      return call('JumpContext', ...(file ? [file] : []), address.mapNumber);
    }
    const inFile = file ? `@${file}` : '';
    if ('context' in address) return this.#nameOf(address.context) + inFile;
    if ('contextName' in address) return address.contextName + inFile;
    const hash = this.#hashes.get(address.topic);
    return hash === undefined ? TOPIC_ID_MARK + address.topic : this.#nameOf(hash);
  }

  #nameOf(hash: number): string {
    return this.#names.get(hash) ?? nameWithHash(hash);
  }
}

/** `fileName` is the help file's. Text that is not ASCII is marked as UTF-8. */
export function writeContentsFile(book: Book, entries: ContentsEntry[], fileName: string): string {
  const writer = new ContentsWriter(book);
  writer.write(entries);
  const text = [
    `:Base ${fileName}`,
    `:Title ${tidy(book.title)}`,
    ...(book.sharesIndexWith ?? []).map((file) => `:Index ${escaped(file)}=${file}`),
    ...(book.sharesLinksWith ?? []).map((file) => `:Link ${file}`),
    ...LEGEND,
    ...writer.lines,
    '',
  ].join('\r\n');
  return /[^\0-\x7f]/.test(text) ? BYTE_ORDER_MARK + text : text;
}
