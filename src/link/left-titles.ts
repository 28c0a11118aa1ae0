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
    const isPlaceholder = /^<.*>$/.test(title);
    const common =
      titled.length * (pages.length < LEFT_TITLE.many ? LEFT_TITLE.share : LEFT_TITLE.shareOfMany);
    if (pages.length < Math.max(LEFT_TITLE.fewest, isPlaceholder ? 0 : common)) return [];
    const calls = isPlaceholder ? [] : callsOf(pages);
    if (calls.filter((call) => resembles(call, title)).length > calls.length / 2) return [];
    const unshown = pages.filter(
      (page) =>
        !survey
          .of(page)
          .lines.slice(0, MOST_LINES_BEFORE + 1)
          .some((line) => line.text && line.linked === 0 && resembles(wordsOf(line), title)),
    );
    return unshown.length > pages.length / 2 ? unshown : [];
  });
}
