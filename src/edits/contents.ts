/** What edits do to a book's tree. Each function gives a new one. */

import { closest } from 'fastest-levenshtein';
import type { ContentsEntry } from '../model/book.ts';
import { mapped, patched } from './copying.ts';
import type { Edit } from './files.ts';

const TOP = 'index';

function isEntryOf({ target }: ContentsEntry, topic: string, mayLeadInside = false): boolean {
  if (target?.kind !== 'topic' || target.file || !('topic' in target.address)) return false;
  return target.address.topic === topic && (mayLeadInside || !target.address.anchor);
}

function entryOf(entries: ContentsEntry[], topic: string): ContentsEntry | undefined {
  const all = (level: ContentsEntry[]): ContentsEntry[] =>
    level.flatMap((entry) => [entry, ...all(entry.children)]);
  const own = all(entries).filter((entry) => isEntryOf(entry, topic, true));
  return own.find((entry) => isEntryOf(entry, topic)) ?? own[0];
}

/** A heading goes with its last entry. */
function changeEntries(
  entries: ContentsEntry[],
  change: (entry: ContentsEntry) => ContentsEntry | [] | undefined,
): ContentsEntry[] {
  return mapped(entries, (entry) => {
    const children = changeEntries(entry.children, change);
    const own = change(entry) ?? entry;
    const isEmptied = !entry.target && children.length === 0 && entry.children.length > 0;
    if (Array.isArray(own) || isEmptied) return [];
    return children === entry.children ? own : patched(own, { children });
  });
}

export function relabelled(
  entries: ContentsEntry[],
  topic: string,
  label: string,
): ContentsEntry[] {
  const first = entryOf(entries, topic);
  return changeEntries(entries, (entry) =>
    entry === first || isEntryOf(entry, topic) ? { ...entry, label } : entry,
  );
}

/** It comes last under its parent, and takes its own children along. */
function moved(entries: ContentsEntry[], entry: ContentsEntry, parent?: string): ContentsEntry[] {
  const siblings = parent === undefined ? entries : entryOf(entries, parent)?.children;
  if (siblings?.includes(entry)) return entries;
  const rest = changeEntries(entries, (each) => (each === entry ? [] : each));
  if (parent === undefined) {
    return rest.toSpliced(rest.at(-1)?.leftovers ? -1 : rest.length, 0, entry);
  }
  const above = entryOf(rest, parent);
  return changeEntries(rest, (each) =>
    each === above ? { ...each, children: [...each.children, entry] } : each,
  );
}

/** `slugs` and `titles` have the pages that are published, the new ones too. */
export function placed(
  contents: ContentsEntry[],
  edits: Edit[],
  slugs: Map<string, string>,
  titles: Map<string, string>,
): ContentsEntry[] {
  const moves = edits.filter(({ fields, isHidden }) => !isHidden && fields.text('parent'));
  // A new page may be the parent of another, so all are in the tree before any is moved.
  for (const { topic } of moves.filter(({ topic }) => !entryOf(contents, topic))) {
    const target = { kind: 'topic', address: { topic } } as const;
    contents = moved(contents, { label: titles.get(topic) ?? '', target, children: [] });
  }
  for (const { topic, fields } of moves) {
    const slug = (fields.text('parent') ?? '').toLowerCase().replace(/^.*\/|\.(md|html)$/g, '');
    const [entry, parent] = [entryOf(contents, topic), slugs.get(slug)];
    const refuse = (cause: string): void =>
      fields.warn(`the parent ${slug} ${cause}`, fields.lineOf('parent'));
    if (!entry) continue;
    if (slug === TOP) contents = moved(contents, entry);
    else if (parent === undefined) {
      refuse(`is no page of this book; the nearest is ${closest(slug, [TOP, ...slugs.keys()])}`);
    } else if (!entryOf(contents, parent)) refuse('is not in the contents; give it a parent too');
    else if (entryOf([entry], parent)) refuse('is this page, or lies under it');
    else contents = moved(contents, entry, parent);
  }
  return contents;
}
