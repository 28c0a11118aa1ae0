import { linkBooks } from '../../src/link/index.ts';
import { book, link, paragraph, topic, toTopic } from '../builders/model.ts';

export const editionOf = (topics, rest = {}) =>
  linkBooks([book('a', topics, rest)]).site.editions[0];

/** Labels, with an entry that has children as `{ label: children }`. */
export const outline = (entries) =>
  entries.map(({ label, leftovers, children }) => {
    const name = leftovers ? '(others)' : label;
    return children.length > 0 ? { [name]: outline(children) } : name;
  });

/** The tree of a book that opens with its first topic, without that topic's own entry. */
export const treeOf = (topics, rest = {}) =>
  outline(editionOf(topics, { start: topics[0].id, ...rest }).contents).slice(1);

export const item = (id, indentStart = 0) => ({
  ...paragraph(link(id, toTopic(id))),
  format: { indentStart },
});

export const heading = (value, size = 20) =>
  paragraph({ type: 'text', value, style: { size, bold: true } });

/** A topic whose id is its title. */
export const page = (id, rest = {}) => topic(id, id, undefined, rest);

export const pages = (...ids) => ids.map((id) => page(id));

/** A heading, then a line for each id or block. */
export const menu = (id, ...lines) =>
  topic(id, id, [heading(id), ...lines.map((line) => (line.type ? line : item(line)))]);

export const prose = (id, ...to) =>
  topic(
    id,
    id,
    to.map((other) =>
      paragraph('There is more to say about this in ', link(other, toTopic(other))),
    ),
  );

export const entry = (id, children = []) => ({ label: id, target: toTopic(id), children });

export const inSequence = (topics) =>
  topics.map((each, at) => ({ ...each, previous: topics[at - 1]?.id, next: topics[at + 1]?.id }));

/** `count` different words, in alphabetical order. */
export const words = (count) =>
  Array.from({ length: count }, (_, at) => {
    const digits = Math.floor((at * 26 ** 3) / count).toString(26);
    const letters = [...digits.padStart(3, '0')].map((digit) => 97 + parseInt(digit, 26));
    return String.fromCharCode(...letters);
  });

export const levelsOf = (entries) =>
  entries.length > 0 ? [entries, ...entries.flatMap(({ children }) => levelsOf(children))] : [];

/** The pages that the tree lists, each at its first entry. */
export function listedIn({ contents, pages }) {
  const byPath = new Map([...pages.values()].map((each) => [each.path, each]));
  const under = (entries) =>
    entries.flatMap(({ destination, children }) => [
      byPath.get(destination?.path),
      ...under(children),
    ]);
  return [...new Set(under(contents))].filter(Boolean);
}

/** The pages that Next passes from the first of the tree. A ring shows as one page too many. */
export function walkOf(edition) {
  const walk = listedIn(edition).slice(0, 1);
  while (walk.at(-1)?.next && walk.length <= edition.pages.size) walk.push(walk.at(-1).next);
  return walk;
}
