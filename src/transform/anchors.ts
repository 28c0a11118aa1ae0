/** Gives headings the ids that links to them use. They are published URLs, and must not change. */

import { slug } from 'github-slugger';
import type { Element, Nodes, Root } from 'hast';
import type { Plugin } from 'unified';
import { FRAME_ID, NUMBERED_ID } from '../model/anchors.ts';
import { firstCharacters, tidy } from '../model/text.ts';

const LONGEST_ID = 80;
const SECTION_HEADING = /^h[2-6]$/;

export function isSectionHeading(node: Nodes): boolean {
  return node.type === 'element' && SECTION_HEADING.test(node.tagName);
}

function wordsOf(node: Nodes): string {
  if (node.type === 'text') return node.value;
  if (node.type !== 'element' || node.properties.role === 'tooltip') return '';
  return node.tagName === 'br' ? ' ' : node.children.map(wordsOf).join('');
}

/** A heading's words on one line, without the hints of its dead links. */
export function headingText(heading: Element): string {
  return tidy(wordsOf(heading));
}

function stemOf(heading: Element): string {
  const stem = firstCharacters(slug(headingText(heading)), LONGEST_ID);
  if (!/[^-]/.test(stem)) return 'section';
  return NUMBERED_ID.test(stem) ? `section-${stem}` : stem;
}

/** As on GitHub: a heading's words, and `-1`, `-2` where they come again. */
export function addHeadingIds(tree: Root): void {
  const headings: Element[] = [];
  const taken = new Set<string>();
  function collect({ children }: Root | Element): void {
    for (const child of children) {
      if (child.type !== 'element') continue;
      const { id } = child.properties;
      if (id !== undefined) taken.add(String(id));
      else if (isSectionHeading(child)) headings.push(child);
      collect(child);
    }
  }
  collect(tree);

  const repeats = new Map<string, number>();
  for (const heading of headings) {
    const stem = stemOf(heading);
    let id = stem;
    let count = repeats.get(stem) ?? 0;
    while (taken.has(id) || FRAME_ID.test(id)) id = `${stem}-${(count += 1)}`;
    repeats.set(stem, count);
    taken.add(id);
    heading.properties.id = id;
  }
}

export const headingIds: Plugin<[], Root> = () => addHeadingIds;
