import type { Resolver } from './resolver.ts';
import { MOST_FORWARDS } from './thresholds.ts';
import type { Edition, TopicPage } from './types.ts';

/** Sets where each forwarder sends its reader. Forwarders in a ring would never let go, and do not. */
export function setForwards(editions: Edition[], resolver: Resolver): void {
  const forwarders = new Map<string, TopicPage>();
  for (const page of editions.flatMap(({ pages }) => [...pages.values()])) {
    const { kind, topic, edition } = page;
    const target = topic.onOpen;
    // Whether to leave the site, and which of a keyword's topics to read, is the reader's choice.
    if (kind !== 'forwarder' || (target?.kind !== 'topic' && target?.kind !== 'place')) continue;
    const destination = resolver.resolve(target, edition, page);
    if (destination.kind !== 'page' || destination.action) continue;
    page.forwardsTo = destination;
    forwarders.set(page.path, page);
  }
  const isEndless = (page: TopicPage | undefined, steps = 0): boolean =>
    page !== undefined &&
    (steps > MOST_FORWARDS || isEndless(forwarders.get(page.forwardsTo?.path ?? ''), steps + 1));
  for (const page of [...forwarders.values()].filter((each) => isEndless(each))) {
    page.forwardsTo = undefined;
  }
}
