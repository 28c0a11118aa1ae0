/**
 * Writes each book's tree and outlines as text. `run.ts` runs a copy of this file in the other
 * revision, so it imports nothing but `src`.
 */

import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Element, Root } from 'hast';
import { ingest } from '../../src/ingest/index.ts';
import { linkBooks } from '../../src/link/index.ts';
import type { Edition, LinkedSite, NavEntry } from '../../src/link/types.ts';
import { shorten, tidy } from '../../src/model/text.ts';
import { TopicConverter } from '../../src/site/articles/topic-converter.ts';

export type Aspect = 'trees' | 'outlines';
export interface Job {
  aspect: Aspect;
  set: string;
  out: string;
}

const BLOCK =
  /^(h\d|p|pre|[uod]l|li|d[td]|table|tr|blockquote|aside|details|summary|figure|header|nav|hr)$/;
const FIRST_WORDS = 60;

/** Its own words, without those of the blocks in it. A row's cells are parted by bars. */
function wordsIn({ children }: Element): string {
  const words = children.map((child) => {
    if (child.type === 'text') return child.value;
    if (child.type !== 'element' || BLOCK.test(child.tagName)) return '';
    const mark = { br: ' / ', td: ' | ', th: ' || ' }[child.tagName] ?? '';
    return mark + wordsIn(child);
  });
  return words.join('');
}

function outlineOf({ children }: Root | Element, indent: string): string[] {
  return children.flatMap((child) => {
    if (child.type !== 'element') return [];
    if (!BLOCK.test(child.tagName)) return outlineOf(child, indent);
    const line = `${indent}${child.tagName} ${shorten(tidy(wordsIn(child)), FIRST_WORDS)}`;
    return [line.trimEnd(), ...outlineOf(child, `${indent}  `)];
  });
}

async function outlinesOf(edition: Edition, site: LinkedSite): Promise<string[]> {
  const converter = new TopicConverter(site, edition, {});
  const lines: string[][] = [];
  for (const page of edition.pages.values()) {
    lines.push([page.path], outlineOf(await converter.convert(page), '  '));
  }
  return lines.flat();
}

function treeOf({ contents, glossary }: Edition): string[] {
  const linesOf = (entries: NavEntry[], indent: string): string[] =>
    entries.flatMap(({ label, leftovers, destination, children }) => [
      indent + (destination ? label : `[${leftovers ? 'Other topics' : label}]`),
      ...linesOf(children, `${indent}  `),
    ]);
  return [...linesOf(contents, ''), 'Popups', ...glossary.map(({ title }) => `  ${title}`)];
}

for (const { aspect, set, out } of JSON.parse(process.argv[2] ?? '[]') as Job[]) {
  const { site } = linkBooks((await ingest([set])).books);
  // Only a whole snapshot takes the name under which it is kept.
  const draft = `${out}.${process.pid}`;
  mkdirSync(draft, { recursive: true });
  for (const edition of site.editions) {
    const lines = aspect === 'trees' ? treeOf(edition) : await outlinesOf(edition, site);
    writeFileSync(join(draft, edition.folder.replace('/', '.')), `${lines.join('\n')}\n`);
  }
  rmSync(out, { recursive: true, force: true });
  renameSync(draft, out);
}
