/** What all editions share: the shape of the outline, topic ids, and where field IDs lie. */

import { fingerprint } from '../../../model/assets.ts';
import { groupBy } from '../../../model/collections.ts';
import type { Reporter } from '../../../model/diagnostics.ts';
import { checkLimit, limits } from '../../../model/limits.ts';
import type { Location } from '../../../model/targets.ts';
import type { FieldRecord, OutlineRecord } from './records.ts';

export interface OutlineNode {
  outline: OutlineRecord;
  /** The path of titles in the first language. */
  id: string;
  children: OutlineNode[];
}

export interface OutlineTree {
  roots: OutlineNode[];
  /** The outlines that have a page, in reading order. */
  pages: OutlineNode[];
  anchors: Map<FieldRecord, string>;
  /** By the ID as the author wrote it. */
  locations: Map<string, Location>;
}

/** Kept free for the page of files that were saved from a damaged project. */
export const SALVAGE_ID = '~files';
const MAX_ID_LENGTH = 200;

/** Gives a function that numbers the repeats of a name. */
function uniqueNames(): (name: string) => string {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return (name) => {
    let count = repeats.get(name) ?? 1;
    let unique = name;
    while (taken.has(unique)) unique = `${name}-${++count}`;
    repeats.set(name, count);
    taken.add(unique);
    return unique;
  };
}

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

function anchorName(id: string): string {
  const safe = id.replace(/[^\w-]+/g, '-');
  return safe === id ? id : `${safe}-${fingerprint(id, 6)}`.replace(/^-+/, '');
}

export function buildOutlineTree(outlines: OutlineRecord[], report: Reporter): OutlineTree {
  const roots = nest(outlines, report);
  const tree: OutlineTree = { roots, pages: [], anchors: new Map(), locations: new Map() };
  const uniqueTopicId = uniqueNames();
  uniqueTopicId(SALVAGE_ID);

  const addPage = (node: OutlineNode): void => {
    tree.pages.push(node);
    const uniqueAnchor = uniqueNames();
    for (const field of fieldsOf(node)) {
      if (field.id === undefined) continue;
      const anchor = uniqueAnchor(anchorName(field.id));
      tree.anchors.set(field, anchor);
      if (!tree.locations.has(field.id)) tree.locations.set(field.id, { topic: node.id, anchor });
    }
  };

  const name = (siblings: OutlineNode[], prefix: string): void => {
    const namesakes = groupBy(siblings, ({ outline }) => outline.texts[0].text);
    for (const node of siblings) {
      const title = node.outline.texts[0].text;
      const mark = namesakes.get(title)?.length === 1 ? '' : `~${contentMark(node)}`;
      const path = prefix + title + mark;
      node.id = uniqueTopicId(path.length > MAX_ID_LENGTH ? fingerprint(path) : path);
      if (node.outline.page) addPage(node);
      name(node.children, `${node.id}/`);
    }
  };

  name(roots, '');
  return tree;
}
