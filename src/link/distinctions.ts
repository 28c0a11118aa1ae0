/** Tells books of one title apart. */

import { groupBy } from '../model/collections.ts';
import { tidy } from '../model/text.ts';
import type { Edition } from './types.ts';

/** What to say of each of some books that cannot be told apart yet. */
type Trait = (rivals: Edition[]) => (edition: Edition) => string;

function stepsOf({ book }: Edition): string[] {
  return book.origin?.path.split('/').filter(Boolean) ?? [];
}

/** The nearest folder in which the books differ at all. */
const folder: Trait = (rivals) => {
  const paths = new Map(rivals.map((edition) => [edition, stepsOf(edition).reverse()]));
  const all = [...paths.values()];
  const deepest = all.reduce((most, steps) => (steps.length > most.length ? steps : most));
  const height = deepest.findIndex((step, at) => at > 0 && all.some((steps) => steps[at] !== step));
  return (edition) => paths.get(edition)?.[height] ?? '';
};

const TRAITS: readonly Trait[] = [
  () => (edition) => stepsOf(edition).at(-1) ?? '',
  folder,
  folder,
  () => (edition) => edition.book.compiled ?? '',
  () => (edition) => edition.folder.slice(edition.language.length + 1),
];

function tellApart(rivals: Edition[], [trait, ...others]: readonly Trait[], said: string[]): void {
  if (!trait || rivals.length === 1) {
    for (const edition of rivals) edition.distinction = said.join(', ') || undefined;
    return;
  }
  const valueOf = trait(rivals);
  const groups = groupBy(rivals, (edition) => valueOf(edition).toLowerCase());
  for (const group of groups.values()) {
    const value = groups.size > 1 && group[0] && valueOf(group[0]);
    tellApart(group, others, value ? [...said, value] : said);
  }
}

/** Gives each book that shares its title and language what differs: its file, folder or date. */
export function setDistinctions(editions: Edition[]): void {
  const titleOf = ({ book, language }: Edition): string =>
    `${language} ${tidy(book.title).toLowerCase()}`;
  for (const namesakes of groupBy(editions, titleOf).values()) tellApart(namesakes, TRAITS, []);
}

/** A title that no other book of the language has. */
export function distinctTitleOf({ book, distinction }: Edition): string {
  return distinction ? `${book.title} (${distinction})` : book.title;
}
