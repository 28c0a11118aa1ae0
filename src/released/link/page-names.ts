/** The names of pages, with those that 0.1.0 gave kept free for redirects. */

import { baseName, settlePages, type Titled } from '../../link/names.ts';
import type { FormerTopic } from '../model/former.ts';

type Retitled = Titled & FormerTopic;

const publishedNames = <T extends Retitled>(topics: T[]): Map<T, string> =>
  settlePages(topics, ({ title, formerTitle }) => formerTitle ?? title);

const hasMoved = ({ title, formerTitle }: Retitled): boolean =>
  formerTitle !== undefined && baseName(formerTitle) !== baseName(title);

/**
 * The names that a release gave are settled first and stay taken, so a corrected title never
 * displaces a published page, nor renames the topic that it clashed with.
 */
export function pageNames<T extends Retitled>(topics: T[]): Map<T, string> {
  const published = publishedNames(topics);
  const moved = settlePages(topics.filter(hasMoved), ({ title }) => title, published.values());
  return new Map([...published, ...moved]);
}

/** The names that a release gave to the topics that `pageNames` now names otherwise. */
export function formerPageNames<T extends Retitled>(topics: T[]): Map<T, string> {
  if (!topics.some(hasMoved)) return new Map();
  return new Map([...publishedNames(topics)].filter(([topic]) => hasMoved(topic)));
}
