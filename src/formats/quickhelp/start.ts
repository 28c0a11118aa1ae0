/** Which topic a book opens with, where no context string says. The program that it served knew. */

import type { Topic } from '../../model/book.ts';
import { groupBy } from '../../model/collections.ts';
import type { Node } from '../../model/nodes.ts';
import { topicIdOf } from './contexts.ts';

const LONGEST_CLIMB = 16;
const LEAST_LINKS_OF_CONTENTS = 20;

function linksIn(node: Node): string[] {
  if (node.type === 'link') return [topicIdOf(node.target) ?? []].flat();
  return 'children' in node ? node.children.flatMap(linksIn) : [];
}

/** Where the commonest button leads in the end: "Contents" does so at once, and "Up" by steps. */
function topOfButtons(topics: Topic[]): string | undefined {
  const presses = topics.flatMap(({ id: from, buttons = [] }) =>
    buttons.flatMap(({ label, target }) => {
      const to = topicIdOf(target);
      return to ? [{ label, from, to }] : [];
    }),
  );
  const labels = [...groupBy(presses, ({ label }) => label).values()];
  const most = labels.reduce((count, { length }) => Math.max(count, length), 0);
  const commonest = labels.find(({ length }) => length > most / 2) ?? [];
  const above = new Map(commonest.map(({ from, to }) => [from, to]));
  const tops = commonest.map(({ to }) => {
    for (let step = 0; step < LONGEST_CLIMB; step++) to = above.get(to) ?? to;
    return to;
  });
  return [...groupBy(tops, (id) => id)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

export function likelyStartOf(topics: Topic[]): string | undefined {
  const least = Math.max(LEAST_LINKS_OF_CONTENTS, topics.length / 4);
  return (
    topOfButtons(topics) ?? topics.find(({ content }) => new Set(linksIn(content)).size > least)?.id
  );
}
