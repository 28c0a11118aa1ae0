/** What is searched of a topic, as plain data. */

import type { Element, Root } from 'hast';
import type { TopicPage } from '../../link/types.ts';
import type { Keyword, Section, TopicKind } from '../../shared/search/tables.ts';
import { searchableText } from '../../shared/searchable-text.ts';
import { headingText, isSectionHeading } from '../../transform/anchors.ts';

export interface TopicText {
  /** In its book's folder. */
  file: string;
  title: string;
  /** False where the title is only the topic's first words. */
  isNamed: boolean;
  kind: TopicKind;
  keywords: Keyword[];
  sections: Section[];
}

/** Elements that can begin or end in the middle of a word. */
const INLINE = new Set(
  'a abbr b bdi code del em i ins kbd mark s samp small span strong sub sup u var wbr'.split(' '),
);
const UNREAD = new Set(['script', 'style', 'template']);

/** A page is a list where it has this many links, and they are this much of its text. */
const LIST = { links: 8, share: 0.6 };

interface Reading {
  sections: Section[];
  isList: boolean;
}

/** Leaves out a heading that only repeats `title`, and the hints of dead links. */
export function readArticle(tree: Root, title: string): Reading {
  let section: Section = [''];
  const sections = [section];
  const links = { count: 0, length: 0 };

  function read({ children }: Root | Element): void {
    for (const node of children) {
      if (node.type === 'text') section[0] += node.value;
      if (node.type !== 'element') continue;
      const { tagName, properties } = node;
      if (UNREAD.has(tagName) || properties.role === 'tooltip') continue;
      if (tagName === 'h1' && searchableText(headingText(node)) === title) continue;
      if (isSectionHeading(node) && properties.id) {
        section = ['', searchableText(headingText(node)), String(properties.id)];
        sections.push(section);
        continue;
      }
      const gap = INLINE.has(tagName) ? '' : ' ';
      const start = (section[0] += gap).length;
      read(node);
      if (tagName === 'a' && properties.href && !properties.ariaHasPopup) {
        links.count += 1;
        links.length += Math.max(0, section[0].length - start);
      }
      section[0] += gap;
    }
  }
  read(tree);

  for (const each of sections) each[0] = searchableText(each[0]);
  const length = sections.reduce((sum, [text]) => sum + text.length, 0);
  return { sections, isList: links.count >= LIST.links && links.length >= LIST.share * length };
}

export function topicText(page: TopicPage, tree: Root, keywords: Keyword[]): TopicText {
  const title = searchableText(page.title);
  const { sections, isList } = readArticle(tree, title);
  return {
    file: page.path.slice(page.edition.folder.length + 1),
    title,
    isNamed: page.isNamed,
    kind: page.kind === 'popup' ? 'popup' : isList || page.kind === 'menu' ? 'list' : 'topic',
    keywords: keywords.filter(([text]) => text !== title),
    sections,
  };
}
