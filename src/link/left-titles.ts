/** Authoring tools gave each new topic a title such as "<new topic>", and authors left it there. */

import { groupBy } from '../model/collections.ts';
import { resembles } from '../model/likeness.ts';
import { MOST_LINES_BEFORE } from '../model/opening-heading.ts';
import { ownTitleOf } from './editions.ts';
import { type Survey, wordsOf } from './survey.ts';
import { LEFT_TITLE } from './thresholds.ts';
import type { TopicPage } from './types.ts';

/** The pages whose stored title many share, and that few of them show or are called by. */
export function pagesWithLeftTitles(
  survey: Survey,
  callsOf: (pages: TopicPage[]) => string[],
): TopicPage[] {
  const titled = survey.pages.filter(
    ({ topic }) => ownTitleOf(topic) && topic.content.layout !== 'designed',
  );
  return [...groupBy(titled, ({ title }) => title)].flatMap(([title, pages]) => {
    if (pages.length < LEFT_TITLE.fewest) return [];
    if (/^<.*>$/.test(title)) return pages;
    const common =
      titled.length * (pages.length < LEFT_TITLE.many ? LEFT_TITLE.share : LEFT_TITLE.shareOfMany);
    if (pages.length < common) return [];
    const saysTitle = (text: string): boolean =>
      text.length >= title.length / 2 && resembles(text, title);
    const calls = callsOf(pages);
    if (calls.filter(saysTitle).length > calls.length / 2) return [];
    const unshown = pages.filter(
      (page) =>
        !survey
          .of(page)
          .lines.slice(0, MOST_LINES_BEFORE + 1)
          .some((line) => line.linked === 0 && saysTitle(wordsOf(line))),
    );
    return unshown.length > pages.length / 2 ? unshown : [];
  });
}
