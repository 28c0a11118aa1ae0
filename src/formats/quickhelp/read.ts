/** Microsoft's help for DOS programs. All the databases of a file make one book. */

import type { Topic } from '../../model/book.ts';
import { FormatError } from '../../model/diagnostics.ts';
import { squeeze } from '../../model/likeness.ts';
import type { Block, Inline, Link } from '../../model/nodes.ts';
import type { Reader } from '../../model/reader.ts';
import { textOf, tidy } from '../../model/text.ts';
import { decode } from '../../text/code-pages.ts';
import { flowLines, indentOf, sliceLine } from '../../text/dos/grid.ts';
import { chooseEncoding, chooseLanguage } from '../../text/dos/locale.ts';
import { Contexts, type Entry, isKeyword, topicIdOf } from './contexts.ts';
import { buttonLabelsOf, splitBar, withoutFurniture } from './furniture.ts';
import { hyphenationOf, type IsSplit, markHyphens } from './hyphens.ts';
import { layOut } from './layout/index.ts';
import {
  gapsOf,
  isBlank,
  isBold,
  isCentred,
  isProse,
  isSyntax,
  type Line,
} from './layout/lines.ts';
import { parseDatabases } from './records.ts';
import { screenOf } from './screen.ts';
import { likelyStartOf } from './start.ts';

interface Draft {
  entry: Entry;
  commands: Map<string, string>;
  title: string;
  heading: Inline[] | undefined;
  bar: Link[];
  blocks: Block[];
}

const TITLE = { bold: true };

/** Takes the bold words that open the text off it, where they are its title. */
function takeHeading(body: Line[], stated: string | undefined): Inline[] | undefined {
  const at = body.findIndex((line) => !isBlank(line));
  const first = body[at];
  if (!first) return undefined;
  const [gap] = stated ? [] : gapsOf(first);
  const heading = sliceLine(first, 0, gap?.start);
  const opensBold = !!heading.looks[indentOf(heading)]?.style?.bold;
  const standsAlone =
    isBlank(body[at + 1]) && !isSyntax(heading) && (isBold(heading) || !isProse([heading]));
  const isTitle = stated
    ? squeeze(heading.text) === squeeze(stated) ||
      (isBold(heading) && standsAlone && isCentred(heading))
    : opensBold && (gap ? !isBold(first) : standsAlone);
  if (!isTitle || first.isFixed) return undefined;
  body[at] = { ...first, ...sliceLine(first, gap?.end ?? first.text.length) };
  return flowLines([heading]);
}

function draftOf(entry: Entry, contexts: Contexts, encoding: string, isSplit: IsSplit): Draft {
  const targetOf = contexts.linksFrom(entry);
  const { commands, lines } = screenOf(entry.lines, entry.database.commandMark, encoding, targetOf);
  const { bar, body } = withoutFurniture(lines);
  markHyphens(body, isSplit);
  const stated = commands.get('n');
  const heading = takeHeading(body, stated);
  // With no title the viewer shows the context string, but a heading says more.
  const title = tidy(
    stated ||
      heading?.map(textOf).join('') ||
      (entry.names.filter(isKeyword).sort((a, b) => b.length - a.length)[0] ?? ''),
  );
  return { entry, commands, title, heading, bar, blocks: layOut(body) };
}

/** A summary, its detail and its example often share a title. Their buttons tell them apart. */
function qualifyTitles(drafts: Draft[]): void {
  const later = new Map(drafts.map((draft) => [draft.entry.id, draft]));
  for (const { entry, title, bar } of drafts) {
    later.delete(entry.id);
    for (const link of bar) {
      const other = later.get(topicIdOf(link.target) ?? '');
      if (title && other?.title === title && !other.heading) other.title += ` (${textOf(link)})`;
    }
  }
}

function topicsOf(drafts: Draft[], contexts: Contexts): Topic[] {
  const labels = buttonLabelsOf(drafts.map(({ bar }) => bar));
  return drafts.map(({ entry, commands, title, heading, bar, blocks }) => {
    const { buttons, links } = splitBar(bar, labels);
    // The title of the viewer's window opens the page, so that no label below is taken for it.
    const opening: Inline[] =
      heading ?? (commands.get('n') ? [{ type: 'text', value: title, style: TITLE }] : []);
    const top: Block[] = opening.length > 0 ? [{ type: 'paragraph', children: opening }] : [];
    if (links.length > 0) top.push({ type: 'paragraph', children: links });
    const banner: Block[] = links.length > 0 ? [{ type: 'banner', children: top }] : top;
    const [previous, next] = ['<', '>'].map((letter) => {
      const name = commands.get(letter);
      return name && contexts.find(name, entry.database)?.id;
    });
    return {
      id: entry.id,
      ...(title && { title }),
      ...(previous && { previous }),
      ...(next && { next }),
      ...(buttons.length > 0 && { buttons }),
      content: { type: 'root', layout: 'flow', children: [...banner, ...blocks] },
    };
  });
}

export const readQuickHelp: Reader = (file, context) => {
  const databases = parseDatabases(file.bytes, context.report);
  const runs = databases.flatMap(({ topics }) =>
    topics.flatMap((lines = []) => lines.map(({ text }) => text)),
  );
  const encoding = chooseEncoding(runs, context);
  const contexts = new Contexts(databases, encoding);
  const isSplit = hyphenationOf(runs.map((run) => decode(run, encoding).trimEnd()));
  const drafts = contexts.entries.map((entry) => draftOf(entry, contexts, encoding, isSplit));
  qualifyTitles(drafts);
  const topics = topicsOf(drafts, contexts);
  if (topics.length === 0) throw new FormatError('has no topic that can be read');

  const named = (name: string): Topic | undefined => {
    const id = contexts.find(name)?.id;
    return topics.find((topic) => topic.id === id);
  };
  const titlePage = named('h.title');
  const title = titlePage && tidy(textOf(titlePage.content).split('\n')[0] ?? '');
  const start =
    named('h.contents')?.id ?? likelyStartOf(topics) ?? (named('h.pg1') ?? topics[0])?.id;
  const prose = topics
    .flatMap(({ content }) => content.children)
    .filter(({ type }) => type !== 'code');
  return [
    {
      source: file.path,
      name: file.stem,
      newcomer: true,
      title: title || file.stem,
      language: chooseLanguage(prose.map(textOf).join(''), context),
      encoding,
      topics,
      ...(start && { start }),
      ...contexts.tables(),
      assets: [],
    },
  ];
};
