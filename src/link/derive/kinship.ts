/** Whether two pages are of one kind, as two commands or two functions are. Such pages are siblings. */

import { cached } from '../../model/collections.ts';
import { menuShareOf } from '../survey.ts';
import { LONGEST_SECTION_NAME, MOSTLY_LINKS, RECURRING, SHARED_SECTIONS } from '../thresholds.ts';
import type { TopicPage } from '../types.ts';
import type { Claim, Evidence } from './evidence.ts';

/** "OpenFile", "open_file()" or "OPEN FILE". */
const IDENTIFIER = /^(?:(?=\w*(?:[a-z][A-Z]|_))\w+|[A-Z][A-Z_ ]+)(?: ?\( ?\))?$/;

interface Marks {
  /** The first and the last word of its title, and whether that is a name from a program. */
  ends: string[];
  sections: string[];
}

export class Kinship {
  readonly #evidence: Evidence;
  readonly #marks = new Map<TopicPage, Marks>();
  readonly #counts = new Map<string, number>();

  constructor(evidence: Evidence) {
    this.#evidence = evidence;
  }

  /** Pages of one kind refer to each other in passing, and neither is the other's parent for it. */
  voids({ child, parent, isPassing }: Claim): boolean {
    return isPassing === true && parent !== this.#evidence.start && this.#areAlike(child, parent);
  }

  #areAlike(one: TopicPage, other: TopicPage): boolean {
    const evidence = this.#evidence;
    const [size, otherSize] = [evidence.headingWeightOf(one), evidence.headingWeightOf(other)];
    if (size && otherSize && size !== otherSize) return false;
    const isMenu = (page: TopicPage): boolean =>
      menuShareOf(evidence.survey.of(page)) >= MOSTLY_LINKS;
    if (isMenu(one) || isMenu(other)) return false;
    if (this.#marks.size === 0) this.#countMarks();
    const [a, b] = [this.#recurringMarksOf(one), this.#recurringMarksOf(other)];
    // Of "File New command" the commoner word is the one that names a kind.
    if (a.ends[0] !== undefined && a.ends[0] === b.ends[0]) return true;
    const theirs = new Set(b.sections);
    const shared = a.sections.filter((section) => theirs.has(section)).length;
    return shared >= Math.max(SHARED_SECTIONS, (a.sections.length + theirs.size - shared) / 2);
  }

  #countMarks(): void {
    for (const page of this.#evidence.pages) {
      const { ends, sections } = this.#marksOf(page);
      for (const mark of [...ends, ...sections]) this.#counts.set(mark, this.#countOf(mark) + 1);
    }
  }

  #countOf(mark: string): number {
    return this.#counts.get(mark) ?? 0;
  }

  /** The commonest first. */
  #recurringMarksOf(page: TopicPage): Marks {
    const recurring = (marks: string[]): string[] =>
      marks
        .filter((mark) => this.#countOf(mark) >= RECURRING)
        .sort((a, b) => this.#countOf(b) - this.#countOf(a));
    const { ends, sections } = this.#marksOf(page);
    return { ends: recurring(ends), sections: recurring(sections) };
  }

  #marksOf(page: TopicPage): Marks {
    return cached(this.#marks, page, () => {
      const [name = ''] = page.title.toLowerCase().split('(');
      const words = name.match(/[\p{L}\p{N}_]+/gu) ?? [];
      const sections = this.#evidence.survey
        .of(page)
        .lines.slice(1)
        .map(({ label, text, linked }) => (label ?? (linked > 0 ? '' : text)).trim())
        .filter((text) => text.length <= LONGEST_SECTION_NAME && /\p{L}.*\p{L}/u.test(text));
      return {
        ends: [
          ...(page.isNamed && words.length > 1 ? [`${words[0]}\0`, `\0${words.at(-1)}`] : []),
          ...(IDENTIFIER.test(page.title) ? ['\0'] : []),
        ],
        sections: [...new Set(sections)],
      };
    });
  }
}
