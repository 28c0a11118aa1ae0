/** Microsoft's help for DOS programs. All the databases of a file make one book. */

import type { Topic } from '../../model/book.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { Block, Link } from '../../model/nodes.ts';
import type { Reader } from '../../model/reader.ts';
import { textOf, tidy } from '../../model/text.ts';
import { withoutHalves } from '../../text/dos/characters.ts';
import { sliceLine } from '../../text/dos/grid.ts';
import { chooseEncoding, chooseLanguage } from '../../text/dos/locale.ts';
import { Contexts, type Entry, isKeyword } from './contexts.ts';
import { buttonLabelsOf, splitBar, withoutFurniture } from './furniture.ts';
import { layOut } from './layout/index.ts';
import { gapsOf, isBlank, isBold, type Line } from './layout/lines.ts';
import { parseDatabases } from './records.ts';
import { screenOf } from './screen.ts';

interface Draft {
  entry: Entry;
  commands: Map<string, string>;
  title: string | undefined;
  bar: Link[];
  blocks: Block[];
}

/** The viewer shows the context string, but a bold opening says more. */
function unstatedTitle({ names }: Entry, body: Line[]): string | undefined {
  const first = body.find((line) => !isBlank(line));
  const opening = first && sliceLine(first, 0, gapsOf(first)[0]?.start);
  return opening && isBold(opening) ? withoutHalves(opening.text) : names.find(isKeyword);
}

function draftOf(entry: Entry, contexts: Contexts, encoding: string): Draft {
  const targetOf = contexts.linksFrom(entry);
  const { commands, lines } = screenOf(entry.lines, entry.database.commandMark, encoding, targetOf);
  const { bar, body } = withoutFurniture(lines);
  const title = tidy(commands.get('n') || (unstatedTitle(entry, body) ?? '')) || undefined;
  return { entry, commands, title, bar, blocks: layOut(body) };
}

function topicsOf(drafts: Draft[], contexts: Contexts): Topic[] {
  const labels = buttonLabelsOf(drafts.map(({ bar }) => bar));
  return drafts.map(({ entry, commands, title, bar, blocks }) => {
    const { buttons, banner } = splitBar(bar, labels);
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
  const drafts = contexts.entries.map((entry) => draftOf(entry, contexts, encoding));
  const topics = topicsOf(drafts, contexts);
  if (topics.length === 0) throw new FormatError('has no topic that can be read');

  const named = (name: string): Topic | undefined => {
    const id = contexts.find(name)?.id;
    return topics.find((topic) => topic.id === id);
  };
  const titlePage = named('h.title');
  const title = titlePage && tidy(textOf(titlePage.content).split('\n')[0] ?? '');
  const start = named('h.contents') ?? named('h.pg1') ?? topics[0];
  const prose = topics.flatMap(({ content }) => content.children).filter(({ type }) => type !== 'code');
  return [
    {
      source: file.path,
      name: file.stem,
      title: title || file.stem,
      language: chooseLanguage(prose.map(textOf).join(''), context),
      encoding,
      topics,
      ...(start && { start: start.id }),
      ...contexts.tables(),
      assets: [],
    },
  ];
};
