import type { Edition, LinkedSite, TopicPage } from '../../link/types.ts';
import type { Target } from '../../model/targets.ts';
import { type Attributes, labelHtml, linkAttributes } from './markup.ts';
import { stringsFor } from './strings.ts';

/** Returns a function that gives the book's own buttons on a page, as HTML. */
export function toolbarsOf(site: LinkedSite, edition: Edition): (page: TopicPage) => string[] {
  const strings = stringsFor(edition.language);
  // A target is resolved once, so that a dead button is not reported for every topic.
  const known = new Map<string, Attributes>();

  function attributesOf(target: Target, page: TopicPage): Attributes {
    if (target.kind === 'place' && (target.place === 'previous' || target.place === 'next')) {
      // At either end of a sequence the button is disabled, which is no fault of the book's.
      if (!page[target.place]) return {};
      return linkAttributes(page.path, site.resolve(target, edition, page), strings);
    }
    const key = JSON.stringify(target);
    const attributes =
      known.get(key) ?? linkAttributes(page.path, site.resolve(target, edition, page), strings);
    known.set(key, attributes);
    return attributes;
  }

  return (page) =>
    (page.topic.buttons ?? edition.book.buttons ?? [])
      .filter(({ label }) => label.trim())
      .map(({ label, target }) => labelHtml(label, target ? attributesOf(target, page) : {}));
}
