/** What all editions share: the shape of the outline, topic ids, and where field IDs lie. */

import { fingerprint } from '../../../model/assets.ts';
import { groupBy } from '../../../model/collections.ts';
import type { Reporter } from '../../../model/diagnostics.ts';
import { checkLimit, limits } from '../../../model/limits.ts';
import { placeAnchors, type Anchors } from './anchors.ts';
import { uniqueNames } from './unique-names.ts';
import type { FieldRecord, OutlineRecord } from './records.ts';

export interface OutlineNode {
  outline: OutlineRecord;
  /** The path of titles in the first language. */
  id: string;
  children: OutlineNode[];
}

export interface OutlineTree extends Anchors {
  roots: OutlineNode[];
  /** The outlines that have a page, in reading order. */
  pages: OutlineNode[];
}

/** Kept free for the page of files that were saved from a damaged project. */
export const SALVAGE_ID = '~files';
const UNTITLED = '~untitled';
const MAX_ID_LENGTH = 200;

function nest(outlines: OutlineRecord[], report: Reporter): OutlineNode[] {
  const roots: OutlineNode[] = [];
  const open: { node: OutlineNode; awaited: number }[] = [];
  let isTooDeep = false;
  for (const outline of outlines) {
    while (open.at(-1)?.awaited === 0) open.pop();
    const node: OutlineNode = { outline, id: '', children: [] };
    const parent = open.at(-1);
    if (parent) parent.awaited--;
    // Outlines that lie too deep are kept, side by side on the deepest level there may be.
    (open[Math.min(open.length, limits.nesting - 1) - 1]?.node.children ?? roots).push(node);
    open.push({ node, awaited: outline.childCount });
    if (!isTooDeep && open.length > limits.nesting) {
      isTooDeep = true;
      report.attempt('outline', () => checkLimit('nesting', open.length, outline.offset));
    }
  }
  return roots;
}

const fieldsOf = ({ outline }: OutlineNode): FieldRecord[] =>
  outline.page?.flatMap((line) => line.fields) ?? [];

/** Tells namesakes apart by what they hold, which does not change when they are reordered. */
function contentMark(node: OutlineNode): string {
  const letters = fieldsOf(node).map(({ content }) => {
    if (content.type !== 'text') return content.type;
    const { fonts, fontOf, letterOf, kindOf } = content.texts[0].text;
    return kindOf.map((_, at) => fonts[fontOf[at] ?? 0]?.letters[letterOf[at] ?? 0] ?? 0).join();
  });
  const titles = node.children.map((child) => child.outline.texts[0].text);
  return fingerprint([...letters, ...titles].join('\n'), 8);
}

export function buildOutlineTree(outlines: OutlineRecord[], report: Reporter): OutlineTree {
  const roots = nest(outlines, report);
  const pages: OutlineNode[] = [];
  const uniqueTopicId = uniqueNames();
  uniqueTopicId(SALVAGE_ID);

  const name = (siblings: OutlineNode[], prefix: string): void => {
    const namesakes = groupBy(siblings, ({ outline }) => outline.texts[0].text);
    for (const node of siblings) {
      const title = node.outline.texts[0].text;
      const mark = namesakes.get(title)?.length === 1 ? '' : `~${contentMark(node)}`;
      const path = prefix + (title || UNTITLED) + mark;
      node.id = uniqueTopicId(path.length > MAX_ID_LENGTH ? fingerprint(path) : path);
      if (node.outline.page) pages.push(node);
      name(node.children, `${node.id}/`);
    }
  };

  name(roots, '');
  const anchors = placeAnchors(pages.map((node) => ({ topic: node.id, fields: fieldsOf(node) })));
  return { roots, pages, ...anchors };
}
