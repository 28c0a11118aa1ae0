/** 0.2.0 put pages that only a program opens into the glossary, which may have fewer parts now. */

import type { Edition } from '../../link/types.ts';

const RELEASED_ENTRIES_PER_PAGE = 100;

/** Every part that the book can have had and lacks now. Each leads to the contents. */
export function formerGlossaryPages(
  { pages, glossary, folder, contentsPath }: Edition,
  present: { path: string }[],
): [from: string, to: string][] {
  const all = [...pages.values()];
  const moved = all.filter(({ wasInGlossary }) => wasInGlossary).length;
  // A popup with a left title was a term, and may now be a remark.
  if (moved === 0 && !glossary.some(({ hasLeftTitle }) => hasLeftTitle)) return [];
  const length = Math.ceil((glossary.length + moved) / RELEASED_ENTRIES_PER_PAGE);
  const suffixes = Array.from({ length }, (_, at) => (at === 0 ? '' : `-${at + 1}`));
  const kept = new Set(present.map(({ path }) => path));
  return ['glossary', 'reference']
    .flatMap((stem) => suffixes.map((suffix) => `${folder}/index.${stem}${suffix}.html`))
    .filter((path) => !kept.has(path))
    .map((path) => [path, contentsPath]);
}
