import { destinationOf } from '../../link/library.ts';
import type { Destination, Edition, LinkedSite, TopicPage } from '../../link/types.ts';
import { cached } from '../../model/collections.ts';
import type { Target } from '../../model/targets.ts';
import { labelHtml, linkAttributes } from './markup.ts';
import type { Strings } from '../strings.ts';

/** A button for a program or for a file that was not given stays, as text that says so. */
function leadsNowhere(to: Destination, from: TopicPage, blanks: Set<string>): boolean {
  if (to.kind === 'none') return to.reason === 'no-match' || to.reason === 'missing-topic';
  if (to.kind === 'web' || to.action || to.anchor !== undefined) return false;
  return to.path === from.path || blanks.has(to.path);
}

/** Returns a function that gives the book's own buttons on a page, as HTML. */
export function toolbarsOf(
  site: LinkedSite,
  edition: Edition,
  strings: Strings,
): (page: TopicPage) => string[] {
  // A target is resolved once, so that a dead button is not reported for every topic.
  const known = new Map<string, Destination>();
  const blanks = new Set(
    [...edition.pages.values()].filter(({ kind }) => kind === 'empty').map(({ path }) => path),
  );

  function destinationFrom(page: TopicPage, target: Target): Destination | undefined {
    if (target.kind === 'place' && (target.place === 'previous' || target.place === 'next')) {
      const neighbour = page[target.place];
      return neighbour && destinationOf(neighbour);
    }
    return cached(known, JSON.stringify(target), () => site.resolve(target, edition, page));
  }

  return (page) => {
    const all = page.topic.buttons ?? edition.book.buttons ?? [];
    const buttons = all.flatMap(({ label, standard, target }) => {
      const to = target && label.trim() ? destinationFrom(page, target) : undefined;
      if (!to || leadsNowhere(to, page, blanks)) return [];
      return labelHtml(
        standard ? strings[standard] : label,
        linkAttributes(page.path, to, strings),
      );
    });
    // Books offer one command both as a button and in a menu.
    return [...new Set(buttons)];
  };
}
