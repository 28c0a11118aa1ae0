/** Mends links where |CONTEXT is lost. It stands near the end of a file, so most cuts take it. */

import type { Topic } from '../../../model/book.ts';
import { groupBy } from '../../../model/collections.ts';
import type { Node } from '../../../model/nodes.ts';
import type { Location } from '../../../model/targets.ts';
import { textOf, tidy } from '../../../model/text.ts';

interface Jump {
  context: number;
  text: string;
}

const fold = (text: string): string => tidy(text).toLowerCase();

function jumpsIn(node: Node): Jump[] {
  if (node.type !== 'link') return 'children' in node ? node.children.flatMap(jumpsIn) : [];
  const { target } = node;
  if (target.kind !== 'topic' || target.file !== undefined) return [];
  return 'context' in target.address ? [{ ...target.address, text: fold(textOf(node)) }] : [];
}

/**
 * Adds the contexts for which some link's text is the title of exactly one topic.
 * Gives their number.
 */
export function mendContexts(contexts: Record<number, Location>, topics: Topic[]): number {
  const byTitle = groupBy(topics, ({ title = '' }) => fold(title));
  byTitle.delete('');
  let count = 0;
  for (const { context, text } of topics.flatMap(({ content }) => jumpsIn(content))) {
    const [topic, rival] = byTitle.get(text) ?? [];
    if (context in contexts || topic === undefined || rival !== undefined) continue;
    contexts[context] = { topic: topic.id };
    count += 1;
  }
  return count;
}
