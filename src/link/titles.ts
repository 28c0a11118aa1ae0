/** The names that pages are shown under. A page's URL never depends on them. */

import type { ContentsEntry } from '../model/book.ts';
import { cached, groupBy } from '../model/collections.ts';
import { shorten, textOf, tidy } from '../model/text.ts';
import { ownTitleOf } from './editions.ts';
import { FEW_FOUND } from './lines.ts';
import { shownTitlesOf } from './shown-titles.ts';
import { headingOf, isSentence, type Survey, wordsOf } from './survey.ts';
import type { TopicPage } from './types.ts';

const LONGEST_NAME = 80;
/** Words that stand for more topics than this, as "Example" does, name none of them. */
const MOST_NAMESAKES = 2;

interface Mention {
  text: string;
  page: TopicPage;
  /** Absent for an entry of the contents. */
  from?: TopicPage;
}

/** The contents' labels come first. */
function mentionsOf(survey: Survey, unnamed: Set<TopicPage>): Mention[] {
  const mentions: Mention[] = [];
  const add = (text: string, [page, rival]: TopicPage[], from?: TopicPage): void => {
    if (!page || rival || !unnamed.has(page) || text.length > LONGEST_NAME) return;
    if (/\p{L}.|.\p{L}/u.test(text))
      mentions.push({ text: text.replace(/[.,:;]$/, ''), page, from });
  };
  const addEntries = (entries: ContentsEntry[]): void => {
    for (const { label, target, children } of entries) {
      add(tidy(label), survey.pagesAt(target));
      addEntries(children);
    }
  };
  addEntries(survey.edition.book.contents ?? []);
  for (const from of survey.pages) {
    for (const { links } of survey.of(from).lines) {
      for (const { text, to } of links) add(text, to, from);
    }
  }
  return mentions;
}

function commonest(mentions: Mention[]): Mention | undefined {
  const [most] = [...groupBy(mentions, ({ text }) => text.toLowerCase()).values()].sort(
    (a, b) => b.length - a.length,
  );
  return mentions.find(({ from }) => !from) ?? most?.[0];
}

/** Counts how many pages each text stands for. */
class Namesakes {
  readonly #pages = new Map<string, Set<TopicPage>>();

  add(text: string, page: TopicPage): void {
    cached(this.#pages, text.toLowerCase(), () => new Set()).add(page);
  }

  isDistinct(text: string): boolean {
    return (this.#pages.get(text.toLowerCase())?.size ?? 0) <= MOST_NAMESAKES;
  }
}

function rename(page: TopicPage, title: string): void {
  page.title = title;
  page.isNamed = true;
}

/** A topic with no title takes its opening heading, or what the links to it call it. */
export function namePages(survey: Survey): void {
  const { book, start } = survey.edition;
  for (const [page, title] of shownTitlesOf(survey)) page.title = title;

  const unnamed = new Set(
    survey.pages.filter(({ topic }) => !ownTitleOf(topic) && topic.content.layout !== 'designed'),
  );
  const mentions = mentionsOf(survey, unnamed);
  const mentionsByPage = groupBy(mentions, ({ page }) => page);
  const linkTexts = new Namesakes();
  for (const { text, page } of mentions) linkTexts.add(text, page);

  const headings = new Map<TopicPage, string>();
  const headingTexts = new Namesakes();
  for (const page of unnamed) {
    const shape = survey.of(page);
    // A popup's only line is its text, even in a script that has no full stop.
    if (page.kind === 'popup' && shape.lines.length === 1 && !shape.hasObjects) continue;
    const line = headingOf(shape);
    const words = line && wordsOf(line).replace(/\s*[:：]$/, '');
    if (!words || (words === book.title && page !== start)) continue;
    headings.set(page, shorten(words, LONGEST_NAME));
    headingTexts.add(words, page);
  }

  for (const page of unnamed) {
    const { kind, topic } = page;
    const heading = headings.get(page);
    const all = mentionsByPage.get(page) ?? [];
    const mention = commonest(all.filter(({ text, from }) => !from || linkTexts.isDistinct(text)));
    const [{ text, from } = { text: '', from: undefined }] = all;
    const hasOneSource = from && ownTitleOf(from.topic) && all.every((each) => each.from === from);
    const { lines } = survey.of(page);
    if (heading && headingTexts.isDistinct(heading)) rename(page, heading);
    else if (mention && !isSentence(mention.text)) rename(page, mention.text);
    else if (hasOneSource && kind !== 'popup') rename(page, `${from.title}: ${heading ?? text}`);
    else if (heading) rename(page, heading);
    else if (kind === 'launcher' && topic.onOpen?.kind === 'inert') {
      if (lines.length === 0) rename(page, topic.onOpen.detail);
    }
  }

  tellFromBook([...unnamed], survey);
}

/** Where the first words are the book's title, the next serve, or the page that leads there. */
function tellFromBook(pages: TopicPage[], survey: Survey): void {
  const { book, start } = survey.edition;
  let sources: Map<TopicPage, TopicPage> | undefined;
  for (const page of pages) {
    if (page.isNamed || page === start || page.title !== book.title) continue;
    const lines = textOf(page.topic.content).split('\n').map(tidy);
    const words = lines.find((line) => line !== '' && line !== book.title);
    page.title = words
      ? shorten(words, LONGEST_NAME)
      : ((sources ??= firstSourcesOf(survey)).get(page)?.title ?? page.title);
  }
}

/** For each page, the first named one that links to it. */
function firstSourcesOf(survey: Survey): Map<TopicPage, TopicPage> {
  const sources = new Map<TopicPage, TopicPage>();
  for (const from of survey.pages.filter(({ isNamed }) => isNamed)) {
    for (const { links } of survey.of(from).lines) {
      for (const to of links.flatMap((link) => link.to.slice(0, FEW_FOUND)))
        cached(sources, to, () => from);
    }
  }
  return sources;
}
