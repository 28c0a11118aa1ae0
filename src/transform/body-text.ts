/** What ordinary text looks like in a book, and so what counts as larger, smaller or code. */

import type { Topic } from '../model/book.ts';
import type { Node, Root } from '../model/nodes.ts';
import type { TextStyle } from '../model/style.ts';

export interface BodyText {
  size?: number;
  face?: string;
}

/** East Asian faces are fixed-pitch by nature, and are used for prose. */
const EAST_ASIAN_FACE = /[^ -~]|^ms ?(gothic|mincho|song|hei)|simsun|simhei|mingliu|che$/i;

/** A topic in which the book's size is rarer than this is set in a size of its own. */
const LEAST_SHARE_OF_BODY = 0.15;
const LEAST_CHARACTERS = 30;

export function isFixedPitch(style: TextStyle | undefined): boolean {
  return style?.generic === 'monospace' && !EAST_ASIAN_FACE.test(style.face ?? '');
}

type Tally<Key> = Map<Key, number>;

function add<Key>(tally: Tally<Key>, key: Key, count: number): void {
  tally.set(key, (tally.get(key) ?? 0) + count);
}

function countCharacters(node: Node, tally: Tally<TextStyle>): void {
  if (node.type === 'text') {
    if (node.style && !node.style.bold) add(tally, node.style, node.value.length);
  } else if (node.type !== 'banner' && node.type !== 'heading' && 'children' in node) {
    for (const child of node.children) countCharacters(child, tally);
  }
}

function tallyOf<Key extends keyof BodyText>(
  styles: Tally<TextStyle>,
  key: Key,
): Tally<TextStyle[Key]> {
  const tally: Tally<TextStyle[Key]> = new Map();
  for (const [style, count] of styles) if (!isFixedPitch(style)) add(tally, style[key], count);
  return tally;
}

function commonest<Key>(tally: Tally<Key>): Key | undefined {
  let best: [Key | undefined, number] = [undefined, 0];
  for (const entry of tally) if (entry[1] > best[1]) best = entry;
  return best[0];
}

export function bodyTextOf(topics: Topic[]): BodyText {
  const styles: Tally<TextStyle> = new Map();
  for (const topic of topics) countCharacters(topic.content, styles);
  return { size: commonest(tallyOf(styles, 'size')), face: commonest(tallyOf(styles, 'face')) };
}

/** The size that the text of one topic is measured against. */
export function bodySizeOf(root: Root, book: BodyText | undefined): number | undefined {
  const styles: Tally<TextStyle> = new Map();
  countCharacters(root, styles);
  const sizes = tallyOf(styles, 'size');
  if (book?.size === undefined) return commonest(sizes);
  let total = 0;
  for (const count of sizes.values()) total += count;
  const hasOwnSize =
    total >= LEAST_CHARACTERS && (sizes.get(book.size) ?? 0) < total * LEAST_SHARE_OF_BODY;
  return hasOwnSize ? commonest(sizes) : book.size;
}
