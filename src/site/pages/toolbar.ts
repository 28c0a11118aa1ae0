import type { Edition, LinkedSite, TopicPage } from '../../link/types.ts';
import { cached } from '../../model/collections.ts';
import type { Target } from '../../model/targets.ts';
import { type Attributes, labelHtml, linkAttributes } from './markup.ts';
import type { Strings } from '../strings.ts';

/** Returns a function that gives the book's own buttons on a page, as HTML. */
export function toolbarsOf(
  site: LinkedSite,
  edition: Edition,
  strings: Strings,
): (page: TopicPage) => string[] {
  // A target is resolved once, so that a dead button is not reported for every topic.
  const known = new Map<string, Attributes>();

  function attributesOf(target: Target, page: TopicPage): Attributes {
    const resolve = (): Attributes =>
      linkAttributes(page.path, site.resolve(target, edition, page), strings);
    if (target.kind === 'place' && (target.place === 'previous' || target.place === 'next')) {
      // At either end of a sequence the button is disabled, which is no fault of the book's.
      return page[target.place] ? resolve() : {};
    }
    return cached(known, JSON.stringify(target), resolve);
  }

  return (page) => {
    const buttons = (page.topic.buttons ?? edition.book.buttons ?? [])
      .filter(({ label }) => label.trim())
      .map(({ label, standard, target }) =>
        labelHtml(standard ? strings[standard] : label, target ? attributesOf(target, page) : {}),
      );
    // Books offer one command both as a button and in a menu.
    return [...new Set(buttons)];
  };
}
