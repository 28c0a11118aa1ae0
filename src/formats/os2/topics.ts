/** Panels as topics. One that opens others beside it shows what they hold. */

import { Cursor } from '../../binary/cursor.ts';
import type { AssetStore } from '../../model/assets.ts';
import type { Topic } from '../../model/book.ts';
import { cached } from '../../model/collections.ts';
import type { Reporter } from '../../model/diagnostics.ts';
import { checkLimit } from '../../model/limits.ts';
import type { Block, Picture, Placeholder } from '../../model/nodes.ts';
import type { Target } from '../../model/targets.ts';
import { decodeScreenText } from '../../text/dos/characters.ts';
import { readBitmap } from './bitmaps.ts';
import { blocksOf, type Surroundings } from './content.ts';
import type { Typography } from './looks.ts';
import type { Page } from './navigation.ts';
import type { HelpFile } from './records.ts';
import type { Token } from './tokens.ts';

export interface Draft extends Page {
  tokens: Token[];
}

/** How many times the book's own text may be shown again within other pages. */
const MOST_REPEATS = 4;
const USUAL_PACKING = 64;

const sizeOf = ({ tokens }: Draft): number =>
  tokens.reduce((sum, token) => sum + (token.type === 'text' ? token.bytes.length : 4), 1);

function picturesOf(
  file: HelpFile,
  assets: AssetStore,
  report: Reporter,
): Surroundings['pictureAt'] {
  const pictures = new Map<number, Picture | Placeholder>();
  // All pictures share the limit, beyond what a file of this size may well hold.
  let total = -USUAL_PACKING * file.bytes.length;
  const spend = (size: number): void => checkLimit('expanded size', (total += size));
  const read = (offset: number): Picture =>
    readBitmap(new Cursor(file.bytes).seek(file.picturesAt + offset), assets, spend);
  return (offset) =>
    cached(pictures, offset, () => {
      const name = `picture ${pictures.size + 1}`;
      return report.attempt(name, () => read(offset)) ?? { type: 'placeholder', name };
    });
}

export function topicsOf(
  file: HelpFile,
  drafts: (Draft | undefined)[],
  typography: Typography,
  assets: AssetStore,
  report: Reporter,
): Topic[] {
  const decode = (bytes: Uint8Array): string => decodeScreenText(bytes, typography.encoding);
  const sizes = drafts.map((draft) => (draft ? sizeOf(draft) : 0));
  let allowance = MOST_REPEATS * sizes.reduce((sum, size) => sum + size, 0);
  /** The panels that the topic in hand shows already. */
  const shown = new Set<Draft>();
  const embedded = new Set<Draft>();
  const asked = new Set([...file.resources, ...file.names].map(([, panel]) => drafts[panel]));
  for (const { panel } of file.index) asked.add(drafts[panel]);
  let depth = 0;

  const targetOf = (panel: number, popup = false): Target => {
    asked.add(drafts[panel]);
    const topic = drafts[panel]?.id ?? `panel ${panel + 1}`;
    return { kind: 'topic', address: { topic }, ...(popup && { popup }) };
  };
  const contentOf = (panel: number): Block[] => {
    const draft = drafts[panel];
    if (!draft || shown.has(draft)) return [];
    shown.add(draft);
    if ((allowance -= sizes[panel] ?? 0) < 0) {
      const text = { type: 'text' as const, value: draft.title || '…' };
      return [
        {
          type: 'paragraph',
          children: [{ type: 'link', target: targetOf(panel), children: [text] }],
        },
      ];
    }
    checkLimit('nesting', ++depth);
    const blocks = blocksOf(draft.tokens, around);
    depth--;
    embedded.add(draft);
    return blocks;
  };
  const around: Surroundings = {
    typography,
    decode,
    targetOf,
    contentOf,
    files: file.files.map(decode),
    pictureAt: picturesOf(file, assets, report),
    unsupported: (what) => report.warn('unsupported-feature', `has ${what}, which is left out`),
  };

  const topics = drafts.flatMap((draft, place) => {
    if (!draft) return [];
    const { id, title, tokens } = draft;
    shown.clear();
    shown.add(draft);
    depth = 0;
    const children = report.attempt(`panel ${place + 1}`, () => blocksOf(tokens, around), {
      topic: title,
    });
    if (!children) return [];
    const topic: Topic = {
      id,
      ...(title && { title }),
      content: { type: 'root', layout: 'flow', children },
    };
    return [{ draft, topic }];
  });
  // A panel that was only ever a part of others needs no page.
  return topics
    .filter(({ draft }) => !draft.isHidden || !embedded.has(draft) || asked.has(draft))
    .map(({ topic }) => topic);
}
