import type { Element } from 'hast';
import type { TopicPage } from '../link/types.ts';
import { linkFrom } from '../link/urls.ts';
import { noticeOn } from '../site/pages/edition-pages.ts';
import type { Strings } from '../site/strings.ts';
import { classes, element, text } from '../transform/hast/element.ts';

/** What stands on a page that has no text. Where a site sends the reader on, an export links. */
export function noticeOf(page: TopicPage, strings: Strings): Element[] {
  const onward = page.forwardsTo && linkFrom(page.path, page.forwardsTo);
  if (onward?.kind === 'link') {
    return [element('p', {}, [element('a', { href: onward.href }, [text(onward.title)])])];
  }
  const words = noticeOn(page, strings);
  return words ? [element('p', classes('topic-notice'), [text(words)])] : [];
}
