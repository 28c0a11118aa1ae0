/** The names that pages are shown under. A page's URL never depends on them. */

import type { ContentsEntry } from '../model/book.ts';
import { cached, groupBy } from '../model/collections.ts';
import { firstWordsOf } from '../model/first-words.ts';
import { shorten, textOf, tidy } from '../model/text.ts';
import { ownTitleOf } from './editions.ts';
import { pagesWithLeftTitles } from './left-titles.ts';
import type { TopicSurvey } from './lines.ts';
import { shownTitlesOf } from './shown-titles.ts';
import { headingOf, isSentence, type Survey, wordsOf } from './survey.ts';
import { FEW_FOUND, LONGEST_NAME, MOST_NAMESAKES } from './thresholds.ts';
import type { TopicPage } from './types.ts';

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
    if (page.hasLeftTitle && text === ownTitleOf(page.topic)) return;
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

/** Where a name comes from, other than the stored title. */
const SOURCES = {
  'shown-title': 'its heading says something else than its stored title',
  'left-title': 'its stored title is one that a tool left on many topics',
  heading: 'it has no title of its own, but opens with a heading',
  mention: 'it has no title of its own, and the contents or the links to it call it so',
  'only-source': 'it has no title of its own, and one page leads to it',
  program: 'it starts this program',
};

/** A topic with no title takes its opening heading, or what the links to it call it. */
export function namePages(survey: Survey): void {
  const { book, start } = survey.edition;
  function rename(page: TopicPage, title: string, name: keyof typeof SOURCES): void {
    page.title = title;
    page.isNamed = name !== 'left-title';
    survey.ledger?.note(page, 'name', { name, says: SOURCES[name] });
  }
  // Few books have a title that many share, and only those need what every page is called.
  let calls: Map<TopicPage, Mention[]> | undefined;
  function callsOf(pages: TopicPage[]): string[] {
    const all = (calls ??= groupBy(mentionsOf(survey, new Set(survey.pages)), ({ page }) => page));
    return pages.flatMap((page) => all.get(page)?.map(({ text }) => text) ?? []);
  }
  for (const page of pagesWithLeftTitles(survey, callsOf)) {
    page.hasLeftTitle = true;
    rename(page, firstWordsOf(page.topic.content) || book.title, 'left-title');
  }
  for (const [page, title] of shownTitlesOf(survey)) rename(page, title, 'shown-title');

  const unnamed = new Set(
    survey.pages.filter(({ isNamed, topic }) => !isNamed && topic.content.layout !== 'designed'),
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
    const words = line && wordsOf(line).replace(/\s*[,:：]$/, '');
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
    const hasOneSource = from && !unnamed.has(from) && all.every((each) => each.from === from);
    const { lines } = survey.of(page);
    if (heading && headingTexts.isDistinct(heading)) rename(page, heading, 'heading');
    else if (mention && !isSentence(mention.text)) rename(page, mention.text, 'mention');
    else if (hasOneSource && kind !== 'popup')
      rename(page, `${from.title}: ${heading ?? text}`, 'only-source');
    else if (heading) rename(page, heading, 'heading');
    else if (kind === 'launcher' && topic.onOpen?.kind === 'inert') {
      if (lines.length === 0) rename(page, topic.onOpen.detail, 'program');
    }
  }

  tellFromBook([...unnamed], survey);
}

/** The words of a first line that is all links, such as Back and Next, above a text. */
function barAtTopOf({ lines: [first, second] }: TopicSurvey): string | undefined {
  const isBar = first && second && first.linked > first.length / 2 && second.linked === 0;
  return isBar ? wordsOf(first) : undefined;
}

/** Where the first words are the book's title or a bar of links, the next serve, or the page that leads there. */
function tellFromBook(pages: TopicPage[], survey: Survey): void {
  const { book, start } = survey.edition;
  let sources: Map<TopicPage, TopicPage> | undefined;
  for (const page of pages) {
    if (page.isNamed || page === start) continue;
    const bar = page.kind === 'topic' && barAtTopOf(survey.of(page));
    if (!bar && page.title !== book.title) continue;
    const lines = textOf(page.topic.content).split('\n').map(tidy);
    const words = lines.find((line) => line !== '' && line !== book.title && line !== bar);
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
