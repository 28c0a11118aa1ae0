/** Changes where a book's links lead, wherever they stand. */

import type { Book, Button, ContentsEntry, Topic } from '../model/book.ts';
import type { Node } from '../model/nodes.ts';
import type { Target } from '../model/targets.ts';
import { mapBelow, mapped, patched } from './copying.ts';

/** Nothing takes the link away. `from` is the id of the topic that has it. */
export type Retarget = (target: Target, from?: string) => Target | undefined;

/** An item that is there only to lead somewhere goes with its link. */
function led<Item extends { target?: Target }>(item: Item, change: Retarget): Item | [] {
  if (!item.target) return item;
  const target = change(item.target);
  return target ? patched(item, { target } as Partial<Item>) : [];
}

function inNode(node: Node, change: Retarget): Node | Node[] {
  switch (node.type) {
    case 'link': {
      const target = change(node.target);
      return target ? patched(node, { target }) : node.children;
    }
    case 'picture':
      return patched(node, {
        hotspots: node.hotspots && mapped(node.hotspots, (spot) => led(spot, change)),
      });
    case 'field':
      return patched(node, { target: node.target && change(node.target) });
    case 'figure':
      return led(node, change);
    default:
      return node;
  }
}

const inButtons = (buttons: Button[] | undefined, change: Retarget): Button[] | undefined =>
  buttons && mapped(buttons, (button) => led(button, change));

export function retargetTopic(topic: Topic, retarget: Retarget): Topic {
  const change: Retarget = (target) => retarget(target, topic.id);
  return patched(topic, {
    content: mapBelow(topic.content, (node) => inNode(node, change)),
    onOpen: topic.onOpen && change(topic.onOpen),
    buttons: inButtons(topic.buttons, change),
  });
}

/** What stood under an entry takes its place, and a heading goes with its last entry. */
function inContents(entries: ContentsEntry[], change: Retarget): ContentsEntry[] {
  return mapped(entries, (entry) => {
    const children = inContents(entry.children, change);
    const target = entry.target && change(entry.target);
    const isEmptied = !entry.target && children.length === 0 && entry.children.length > 0;
    return isEmptied || (entry.target && !target) ? children : patched(entry, { target, children });
  });
}

/** `isOwn` tells the topics to look into. */
export function retargetBook(
  book: Book,
  change: Retarget,
  isOwn?: (topic: string) => boolean,
): Book {
  const { topics, contents, indexes, buttons } = book;
  return patched(book, {
    topics: mapped(topics, (topic) =>
      isOwn?.(topic.id) === false ? topic : retargetTopic(topic, change),
    ),
    contents: contents && inContents(contents, change),
    buttons: inButtons(buttons, change),
    indexes:
      indexes &&
      mapped(indexes, (index) =>
        patched(index, {
          keywords: mapped(index.keywords, (keyword) => {
            const hits = mapped(keyword.hits, (hit) => led(hit, change));
            return hits.length > 0 || hits === keyword.hits ? patched(keyword, { hits }) : [];
          }),
        }),
      ),
  });
}
