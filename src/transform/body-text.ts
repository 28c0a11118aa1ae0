/** What ordinary text looks like in a book, and so what counts as larger, smaller or code. */

import type { Topic } from '../model/book.ts';
import type { Node, Root } from '../model/nodes.ts';
import type { TextStyle } from '../model/style.ts';
import {
  FEWEST_SIZED_CHARACTERS,
  LEAST_SHARE_OF_BODY,
  MOST_COUNTED_TOPICS,
  NEARLY_ALL,
  SHORTEST_PASSAGE,
} from './thresholds.ts';

export interface BodyText {
  size?: number;
  /** The prose itself is in a typewriter face, which then says nothing. */
  isFixedPitch?: boolean;
}

/** East Asian faces are fixed-pitch by nature, and are used for prose. */
const EAST_ASIAN_FACE = /[^ -~]|^ms ?(gothic|mincho|song|hei)|simsun|simhei|mingliu|che$/i;

export function isFixedPitch(style: TextStyle | undefined): boolean {
  if (style?.generic !== 'monospace') return false;
  const { face = '' } = style;
  return face.startsWith('Courier') || !EAST_ASIAN_FACE.test(face);
}

type Tally<Key> = Map<Key, number>;

function add<Key>(tally: Tally<Key>, key: Key, count: number): void {
  tally.set(key, (tally.get(key) ?? 0) + count);
}

function total(tally: Tally<unknown>): number {
  return [...tally.values()].reduce((sum, count) => sum + count, 0);
}

function commonest<Key>(tally: Tally<Key>): Key | undefined {
  let best: [Key | undefined, number] = [undefined, 0];
  for (const entry of tally) if (entry[1] > best[1]) best = entry;
  return best[0];
}

function countCharacters(node: Node, tally: Tally<TextStyle>): Tally<TextStyle> {
  if (node.type === 'text') {
    if (node.style && !node.style.bold) add(tally, node.style, node.value.length);
  } else if (node.type !== 'banner' && node.type !== 'heading' && 'children' in node) {
    for (const child of node.children) countCharacters(child, tally);
  }
  return tally;
}

function sizesOf(styles: Tally<TextStyle>, withFixedPitch = false): Tally<number | undefined> {
  const sizes: Tally<number | undefined> = new Map();
  for (const [style, count] of styles) {
    if (withFixedPitch || !isFixedPitch(style)) add(sizes, style.size, count);
  }
  return sizes;
}

export function bodyTextOf(topics: Topic[]): BodyText {
  const styles: Tally<TextStyle> = new Map();
  const step = Math.ceil(topics.length / MOST_COUNTED_TOPICS);
  topics.forEach(({ content }, index) => index % step === 0 && countCharacters(content, styles));
  const isFixedPitch = total(sizesOf(styles)) < total(styles) * (1 - NEARLY_ALL);
  return { size: commonest(sizesOf(styles, isFixedPitch)), isFixedPitch };
}

/** A passage in the book's size settles it, without counting the whole topic. */
function opensInSize({ children }: Root, size: number): boolean {
  let count = 0;
  for (const block of children) {
    if (block.type !== 'paragraph') continue;
    for (const node of block.children) {
      if (
        node.type === 'text' &&
        node.style?.size === size &&
        !node.style.bold &&
        !isFixedPitch(node.style)
      )
        count += node.value.length;
    }
    if (count >= SHORTEST_PASSAGE) return true;
  }
  return false;
}

/** What the text of one topic is measured against: the book's body text, or else its own. */
export function bodyTextIn(root: Root, book: BodyText = {}): BodyText {
  // Stated code is code however much of it there is, and such a topic may be new in an old book.
  if (root.layout === 'stated')
    return { size: commonest(sizesOf(countCharacters(root, new Map()))) };
  if (book.size !== undefined && opensInSize(root, book.size)) return book;
  const sizes = sizesOf(countCharacters(root, new Map()), book.isFixedPitch);
  const count = total(sizes);
  const hasOwnSize =
    book.size === undefined ||
    (count >= FEWEST_SIZED_CHARACTERS && (sizes.get(book.size) ?? 0) < count * LEAST_SHARE_OF_BODY);
  return hasOwnSize ? { ...book, size: commonest(sizes) } : book;
}
