/** The readable pages of a book, their links and their order: what a tree is worked out from. */

import { cached } from '../../model/collections.ts';
import { arrivalFrom, isReadable } from '../kinds.ts';
import type { Term } from '../ledger.ts';
import { headingOf, type Survey } from '../survey.ts';
import type { TopicPage } from '../types.ts';

/** A heading on a menu page. Equal words under different menus are different headings. */
export interface Heading {
  label: string;
  above?: Heading;
}

/** A reason to list `child` under `parent`. The weights of all such reasons are added up. */
export interface Claim {
  child: TopicPage;
  parent: TopicPage;
  weight: number;
  /** What the weight is made of, where a ledger is kept. */
  terms?: Term[];
  /** It rests on a link in passing, as pages of one kind make to each other. */
  isPassing?: boolean;
  /** Where a menu lists the child: its number in that menu, and the heading over it. */
  listing?: { order: number; heading?: Heading };
}

const NO_PAGES: ReadonlySet<TopicPage> = new Set();

export class Evidence {
  readonly survey: Survey;
  readonly start?: TopicPage;
  /** In the file's order. */
  readonly pages: TopicPage[];
  /** Pages that only name the part of the book that follows them. */
  readonly dividers: Set<TopicPage>;
  /** The pages that the author's own contents list. */
  readonly listed = new Set<TopicPage>();
  /** The browse sequences, without the pages that are not to be listed. */
  readonly sequences: TopicPage[][];
  readonly #readingOrder = new Map<TopicPage | undefined, number>();
  readonly #positions = new Map<TopicPage, number>();
  readonly #headingWeights = new Map<TopicPage, number>();
  readonly #targets = new Map<TopicPage, Set<TopicPage>>();
  readonly #sources = new Map<TopicPage, Set<TopicPage>>();

  constructor(survey: Survey, dividers: Set<TopicPage>) {
    this.survey = survey;
    this.start = survey.edition.start;
    this.dividers = dividers;
    this.pages = survey.pages.filter(isReadable);
    for (const page of survey.pages) {
      if (isReadable(page) || dividers.has(page)) this.#positions.set(page, this.#positions.size);
    }
    this.sequences = this.#findSequences();
    for (const sequence of this.sequences) {
      const first = sequence.reduce(
        (least, page) => Math.min(least, this.positionOf(page)),
        Infinity,
      );
      sequence.forEach((page, at) => this.#readingOrder.set(page, first + at / sequence.length));
    }
    for (const page of this.pages) {
      const jumps = survey.of(page).jumps.filter(({ to }) => to.length === 1);
      const targets = new Set(jumps.flatMap(({ to }) => this.readable(to)));
      targets.delete(page);
      this.#targets.set(page, targets);
      for (const target of targets) cached(this.#sources, target, () => new Set()).add(page);
    }
  }

  /** Where a reader who follows links to these pages arrives, if that is a page to list. */
  readable(pages: TopicPage[]): TopicPage[] {
    return pages.map((page) => arrivalFrom(page, this.survey)).filter(isReadable);
  }

  positionOf(page: TopicPage): number {
    return this.#positions.get(page) ?? -1;
  }

  /** The file's order, but for a sequence's pages, which follow the first of them in the file. */
  readingOrderOf(page: TopicPage | undefined): number {
    return this.#readingOrder.get(page) ?? (page ? this.positionOf(page) : -1);
  }

  /** How large the page's own heading is set; 0 where it has none. */
  headingWeightOf(page: TopicPage): number {
    return cached(this.#headingWeights, page, () => headingOf(this.survey.of(page))?.weight ?? 0);
  }

  /** The pages that this one jumps to. */
  targetsOf(page: TopicPage): ReadonlySet<TopicPage> {
    return this.#targets.get(page) ?? NO_PAGES;
  }

  /** The pages that jump to this one, in the file's order. */
  sourcesOf(page: TopicPage): ReadonlySet<TopicPage> {
    return this.#sources.get(page) ?? NO_PAGES;
  }

  #findSequences(): TopicPage[][] {
    const { pages } = this.survey.edition;
    const walked = new Set<TopicPage>();
    const heads = this.survey.pages.filter(({ topic }) => !pages.has(topic.previous ?? ''));
    // What is left after the sequences with a first page are rings.
    return [...heads, ...this.survey.pages].flatMap((head) => {
      const sequence: TopicPage[] = [];
      let page: TopicPage | undefined = head;
      for (; page && !walked.has(page); page = pages.get(page.topic.next ?? '')) {
        walked.add(page);
        if (isReadable(page)) sequence.push(page);
      }
      return sequence.length > 1 ? [sequence] : [];
    });
  }
}
