/** The files of a book that are no topics: its `index.md`, and its lists of related topics. */

import type { Element, ElementContent } from 'hast';
import { isElement } from '../../markup/state.ts';
import type { Book, ContentsEntry, Keyword, Producer } from '../../model/book.ts';
import { checkLimit } from '../../model/limits.ts';
import { HINTS } from '../../model/markdown-form.ts';
import type { Target } from '../../model/targets.ts';
import { tidy } from '../../model/text.ts';
import type { Addresses } from './addresses.ts';
import { lineOf } from './content.ts';
import { childrenNamed, firstNamed, hintsOf, restore, splitItem, wordsOf } from './restore.ts';
import { hastOf, type MarkdownFile } from './source-file.ts';

type FrontPage = Pick<Book, 'copyright' | 'producer' | 'preview'> & {
  heading?: string;
  contents: ContentsEntry[];
};

const isList = (node: ElementContent): node is Element =>
  isElement(node) && /^[ou]l$/.test(node.tagName);

const labelOf = (children: ElementContent[]): string => tidy(wordsOf({ type: 'root', children }));

function targetIn(line: ElementContent[], addresses: Addresses): Target | undefined {
  const link = firstNamed(line, 'a');
  const { href, title } = link?.properties ?? {};
  const to = link && href && addresses.targetOf(String(href), title, lineOf(link));
  return to && 'kind' in to ? to : undefined;
}

function entriesOf(list: Element, addresses: Addresses, depth = 1): ContentsEntry[] {
  checkLimit('nesting', depth);
  return childrenNamed(list, 'li').flatMap((item) => {
    const [line, rest] = splitItem(item);
    const target = targetIn(line, addresses);
    const children = rest.filter(isList).flatMap((each) => entriesOf(each, addresses, depth + 1));
    if (hintsOf(item).includes(HINTS.leftovers)) return { label: '', leftovers: true, children };
    // The entry of a file that was deleted or hidden goes with it.
    if (!target && firstNamed(line, 'a')) return children;
    return { label: labelOf(line), ...(target && { target }), children };
  });
}

/** The export ends its contents with the keyword indexes, which a site lists by itself. */
function dropIndexes(lists: Element[]): void {
  const seen = new Set<unknown>();
  for (const list of lists.toReversed()) {
    list.children = list.children
      .toReversed()
      .filter((item) => {
        const { href } = firstNamed([item], 'a')?.properties ?? {};
        const isIndex =
          /^index\.keywords[\w-]*\.md$/.test(String(href)) && !firstNamed([item], 'ul');
        return !isIndex || seen.has(href) || !seen.add(href);
      })
      .reverse();
  }
}

function addCredit(producer: Producer, notices: string[], block: Element): void {
  const words = labelOf(block.children);
  const link = firstNamed(block.children, 'a');
  if (hintsOf(block).includes(HINTS.producer)) producer.name = words;
  else if (link && labelOf(link.children) === words) {
    producer[String(link.properties.href).startsWith('mailto:') ? 'email' : 'website'] = words;
  } else if (words) notices.push(words);
}

/** Lists are the contents, with any headings over them. The text below them is the copyright. */
export function readFrontPage(file: MarkdownFile, addresses: Addresses): FrontPage {
  const blocks = restore(hastOf(file)).children.filter(isElement);
  const lists = blocks.filter(isList);
  dropIndexes(lists);
  const lastList = blocks.findLastIndex(isList);
  const page: FrontPage = { contents: [] };
  const [producer, notices]: [Producer, string[]] = [{}, []];
  let entries = page.contents;
  blocks.forEach((block, at) => {
    const [picture] = childrenNamed(block, 'img');
    if (block.tagName === 'h1' && page.heading === undefined)
      page.heading = labelOf(block.children);
    else if (isList(block as ElementContent)) {
      for (const entry of entriesOf(block, addresses)) entries.push(entry);
    } else if (/^h\d$/.test(block.tagName) && at < lastList) {
      page.contents.push({ label: labelOf(block.children), children: (entries = []) });
    } else if (picture && !page.preview) {
      page.preview = addresses.pictureOf(String(picture.properties.src), lineOf(picture));
    } else if (at > lastList) addCredit(producer, notices, block);
    else if (labelOf(block.children)) {
      file.report.warn('bad-markdown', 'text above or among the contents is not published', {
        line: lineOf(block),
        hint: 'Put it in a topic, and name that file under `start`.',
      });
    }
  });
  if (notices.length > 0) page.copyright = notices.join(' ');
  if (Object.keys(producer).length > 0) page.producer = producer;
  return page;
}

/** A topic of the same book is listed under its own title, so that the list follows that. */
export function readList(file: MarkdownFile, addresses: Addresses): Keyword['hits'] {
  const lists = hastOf(file).children.filter(isElement).filter(isList);
  return lists
    .flatMap((list) => entriesOf(list, addresses))
    .flatMap(({ label, target }) => {
      const isOwn = target?.kind === 'topic' && !target.file;
      return target ? { target, ...(!isOwn && { label }) } : [];
    });
}
