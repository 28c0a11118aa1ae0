/** From the display records of a topic to paragraphs and tables. */

import type { Block, Inline, Link, Paragraph, TableRow } from '../../../model/nodes.ts';
import type { Target } from '../../../model/targets.ts';
import type { HotspotAction } from '../records/commands.ts';
import type { DisplayRecord, Item, ParagraphRecord, RowLayout } from '../records/display.ts';
import type { EmbeddedObjects } from './objects.ts';
import type { Places } from './places.ts';
import type { TopicText } from './topic-text.ts';
import type { Typography } from './typography.ts';

export interface ContentSources {
  typography: Typography;
  places: Places;
  objects: Pick<EmbeddedObjects, 'toInline'>;
  text: Pick<TopicText, 'encoding' | 'of'>;
  targetOf(action: HotspotAction): Target;
}

/** Called for every run, where Node 20's `at` is slow. */
const lastOf = (nodes: Inline[]): Inline | undefined =>
  nodes.length > 0 ? nodes[nodes.length - 1] : undefined;

/** Adds a node to a list, joining text to text of the same style. */
function append(siblings: Inline[], node: Inline): void {
  const last = lastOf(siblings);
  if (node.type === 'text' && last?.type === 'text' && last.style === node.style) {
    last.value += node.value;
  } else {
    siblings.push(node);
  }
}

/** Builds the paragraphs of one record. A hotspot may run from one of them into the next. */
class ParagraphBuilder {
  readonly #sources: ContentSources;
  #children: Inline[] = [];
  #hotspot: Pick<Link, 'target' | 'look'> | undefined;
  /** The node that takes the hotspot's content, once it has some. */
  #link: Link | undefined;

  constructor(sources: ContentSources) {
    this.#sources = sources;
  }

  build({ info, lines }: ParagraphRecord): Paragraph {
    const { typography, places, text } = this.#sources;
    this.#children = [];
    this.#link = undefined;
    for (const line of lines) {
      const siblings = this.#siblings;
      if (line !== lines[0]) siblings.push({ type: 'break' });
      const id = places.anchorOf(line);
      if (id !== undefined) siblings.push({ type: 'anchor', id });
      for (const item of line.items) this.#addItem(item);
    }
    // An array that has grown keeps room for 16 more; across a book that is a third of its memory.
    const children = this.#children.slice();
    const format = info && typography.format(info, text.encoding);
    return format ? { type: 'paragraph', format, children } : { type: 'paragraph', children };
  }

  get #siblings(): Inline[] {
    return this.#link?.children ?? this.#children;
  }

  #addItem(item: Item): void {
    const { typography, objects, targetOf, text } = this.#sources;
    switch (item.type) {
      case 'run': {
        const last = lastOf(this.#siblings);
        const value = text.of(item, last?.type === 'text' ? last.value : undefined);
        return value === '' ? undefined : this.#add(typography.text(value, item.font));
      }
      case 'tab':
        return this.#add({ type: 'tab' });
      case 'object': {
        const node = objects.toInline(item);
        return node && this.#add(node);
      }
      case 'hardSpace': {
        const before = this.#siblings.at(-1);
        const style = before?.type === 'text' && before.style;
        return this.#add({ type: 'text', value: '\u00a0', ...(style && { style }) });
      }
      case 'hotspot':
        this.#link = undefined;
        this.#hotspot = { target: targetOf(item.action), look: item.isPlain ? 'plain' : undefined };
        return;
      case 'hotspotEnd':
        this.#link = this.#hotspot = undefined;
    }
  }

  #add(node: Inline): void {
    // Links do not nest: a button inside a hotspot stands between two halves of it.
    if (this.#hotspot === undefined || node.type === 'link') {
      this.#link = undefined;
      return append(this.#children, node);
    }
    if (this.#link) return append(this.#link.children, node);
    // Node 20 is slow to add keys to a spread.
    const { target, look } = this.#hotspot;
    const children = [node];
    this.#link = look
      ? { type: 'link', target, look, children }
      : { type: 'link', target, children };
    this.#children.push(this.#link);
  }
}

function widthsOf({ isProportional, widths }: RowLayout, typography: Typography): number[] {
  if (!isProportional) return widths.map((width) => typography.length(width));
  const total = widths.reduce((sum, width) => sum + width, 0);
  return widths.map((width) => (total > 0 ? width / total : 1 / widths.length));
}

function buildRow(record: DisplayRecord, layout: RowLayout, sources: ContentSources): TableRow {
  const builder = new ParagraphBuilder(sources);
  const widths = widthsOf(layout, sources.typography);
  const cells = widths.map((): Block[] => []);
  if (cells.length === 0) cells.push([]);
  for (const paragraph of record.paragraphs) {
    (cells[paragraph.column] ?? cells.at(-1))?.push(builder.build(paragraph));
  }
  return {
    type: 'tableRow',
    widths,
    children: cells.map((children) => ({ type: 'tableCell', children })),
  };
}

/** Each row is a record of its own: neighbours that measure their columns alike are one table. */
export function buildBlocks(records: DisplayRecord[], sources: ContentSources): Block[] {
  const blocks: Block[] = [];
  for (const record of records) {
    const { row: layout, paragraphs } = record;
    if (layout === undefined) {
      const builder = new ParagraphBuilder(sources);
      for (const paragraph of paragraphs) blocks.push(builder.build(paragraph));
    } else if (paragraphs.length > 0) {
      const row = buildRow(record, layout, sources);
      const proportional = layout.isProportional || undefined;
      const last = blocks.at(-1);
      if (last?.type === 'table' && last.proportional === proportional) last.children.push(row);
      else blocks.push({ type: 'table', ...(proportional && { proportional }), children: [row] });
    }
  }
  return blocks;
}
