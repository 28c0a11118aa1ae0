/** The `replace` setting: literal text, wherever a reader meets it. */

import type { Button, ContentsEntry, KeywordIndex, Topic } from '../model/book.ts';
import { holdsInlines } from '../model/inline-holders.ts';
import type { Node } from '../model/nodes.ts';
import type { Target } from '../model/targets.ts';
import { mapBelow, mapped, patched } from './copying.ts';
import { patternOf, replaceInRuns } from './runs.ts';
import { retargetBook } from './targets.ts';
import type { Edited, Replacement, Rule, SettledBook, Unedited } from './types.ts';

/** `isOwn` tells the topics to look into. */
export function replaceIn(
  book: SettledBook,
  { from, to }: Replacement,
  isOwn?: (topic: string) => boolean,
): SettledBook {
  const pattern = new RegExp(patternOf(from), 'gu');
  const changed = <Text extends string | undefined>(text: Text): Text =>
    text?.replace(pattern, () => to) as Text;
  /** Changes the texts under some keys. */
  const withTexts = <Whole extends object>(whole: Whole, ...keys: (keyof Whole)[]): Whole =>
    patched(
      whole,
      Object.fromEntries(keys.map((key) => [key, changed(whole[key] as string)])) as Partial<Whole>,
    );
  const allChanged = (texts: string[]): string[] =>
    texts.some((text) => changed(text) !== text) ? texts.map(changed) : texts;

  function inNode(node: Node): Node {
    if (holdsInlines(node)) return replaceInRuns(node, pattern, to);
    if (node.type === 'picture') return withTexts(node, 'alt');
    if (node.type === 'figure') return withTexts(node, 'caption');
    if (node.type === 'field') return withTexts(node, 'tooltip');
    if (node.type === 'drawing') return patched(node, { lines: allChanged(node.lines) });
    if (node.type !== 'media' || !('url' in node.source)) return node;
    return patched(node, { source: withTexts(node.source, 'url') });
  }
  const inButtons = (buttons?: Button[]): Button[] | undefined =>
    buttons && mapped(buttons, (button) => withTexts(button, 'label'));
  const inTopic = (topic: Topic): Topic =>
    patched(withTexts(topic, 'title'), {
      content: mapBelow(topic.content, inNode),
      buttons: inButtons(topic.buttons),
    });
  const inEntry = (entry: ContentsEntry): ContentsEntry =>
    patched(withTexts(entry, 'label'), { children: mapped(entry.children, inEntry) });

  // A hidden index is for programs, which go on asking by the old words.
  const hidden = new Set(book.indexes?.flatMap(({ id, visible }) => (visible ? [] : id)));
  function inIndex(index: KeywordIndex): KeywordIndex {
    if (hidden.has(index.id)) return index;
    const keywords = mapped(index.keywords, (keyword) =>
      patched(withTexts(keyword, 'text', 'parent'), {
        hits: mapped(keyword.hits, (hit) => withTexts(hit, 'label')),
      }),
    );
    return patched(withTexts(index, 'title'), { keywords });
  }
  function inTarget(target: Target): Target {
    if (target.kind === 'web') return withTexts(target, 'url');
    if (target.kind !== 'keywords' || target.index === 'A' || hidden.has(target.index))
      return target;
    return patched(target, { keywords: allChanged(target.keywords) });
  }

  const { topics, contents, indexes, buttons, producer, settled } = book;
  const worded = patched(withTexts(book, 'title', 'copyright'), {
    topics: mapped(topics, (topic) => (isOwn?.(topic.id) === false ? topic : inTopic(topic))),
    contents: contents && mapped(contents, inEntry),
    indexes: indexes && mapped(indexes, inIndex),
    buttons: inButtons(buttons),
    producer: producer && withTexts(producer, 'name', 'website', 'email'),
    settled: patched(settled, {
      pages: mapped(settled.pages, (page) => {
        const retitled = withTexts(page, 'title');
        return retitled.title.trim() === '' ? patched(retitled, { title: page.slug }) : retitled;
      }),
    }),
  });
  return retargetBook(worded, inTarget, isOwn) as SettledBook;
}

/** It changes nothing in place. A book or topic that no rule touches stays the same object. */
export function applyReplacements(all: Unedited[], rules: Rule[]): Edited {
  const used = new Set<Rule>();
  const books = all.map(({ book: read, settle }) => {
    let book = settle();
    for (const rule of rules.filter((each) => each.appliesTo(read))) {
      const before = book;
      book = replaceIn(book, rule);
      if (book !== before) used.add(rule);
    }
    return book === settle() ? read : book;
  });
  return { books, used };
}
