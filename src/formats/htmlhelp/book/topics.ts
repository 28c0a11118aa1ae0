/** Takes a book's pages to topics, one at a time, once a sample has shown what is furniture. */

import { posix } from 'node:path';
import type { Topic } from '../../../model/book.ts';
import { groupBy } from '../../../model/collections.ts';
import { limits } from '../../../model/limits.ts';
import type { Block, Inline } from '../../../model/nodes.ts';
import { thin } from '../../../text/guess/guess-encoding.ts';
import type { HelpFile, Member } from '../help-file.ts';
import { resolveClicks } from '../page/clicks.ts';
import { contentOfPage } from '../page/content.ts';
import { makeFolds } from '../page/folds.ts';
import { furnitureOf } from '../page/furniture.ts';
import { Habits, type PageLines } from '../page/habits.ts';
import { erase, linesOf } from '../page/lines.ts';
import { type PageSource, SourceReader } from '../page/source.ts';
import { anchorsIn, showsSomething } from '../page/tidy.ts';
import { addTitle, raiseTitle } from '../page/title.ts';
import type { Attachments } from './attachments.ts';
import type { Standing } from './contents.ts';
import type { Indexes } from './indexes.ts';
import { locationOf, type Targets } from './targets.ts';

/** The sample's trees are held until their turn comes, so it has no long pages. */
const SAMPLE = { pages: 120, bytes: 2_000_000 };
/** Where this share of the pages have headings below their titles, the author stated structure. */
const STATING_SHARE = 0.15;
/** In characters: a page that forwards says no more than where to. */
const LONGEST_FORWARDER = 200;

export interface BookParts {
  file: HelpFile;
  targets: Targets;
  attachments: Attachments;
  indexes: Indexes;
  standings: Map<string, Standing>;
}

type Page = PageLines & { source: PageSource };

export class TopicReader {
  /** That of each page which has one among its furniture. */
  readonly copyrights: string[] = [];
  /** The pages that show nothing but what a script would make. */
  readonly scripted: string[] = [];
  /** The paths of the pages with inline SVG. */
  readonly drawn: string[] = [];
  /** From the id of each frameset to that of its main frame. */
  readonly framesets = new Map<string, string>();
  readonly #parts: BookParts;
  /** By id: the title on the page itself, unless the contents bear out that of the head. */
  readonly #headlines = new Map<string, string>();
  readonly #sources = new SourceReader();

  constructor(parts: BookParts) {
    this.#parts = parts;
  }

  readPages(members: Member[]): Topic[] {
    const sample = new Map<Member, Page | undefined>();
    let room = SAMPLE.bytes;
    for (const member of thin(members, SAMPLE.pages).sort(
      (a, b) => a.entry.length - b.entry.length,
    )) {
      if ((room -= member.entry.length) >= 0) sample.set(member, undefined);
    }
    for (const member of members) if (sample.has(member)) sample.set(member, this.#open(member));
    const pages = [...sample.values()].filter((page) => page !== undefined);
    const habits = new Habits(pages);
    const stating = pages.filter((page) => hasSubheadings(page, habits.titleOf(page))).length;
    const statesStructure = stating >= STATING_SHARE * pages.length;
    pages.length = 0;
    const topics = members.flatMap((member) => {
      const page = sample.has(member) ? sample.get(member) : this.#open(member);
      sample.delete(member);
      return page ? this.#topicOf(page, habits, statesStructure) : [];
    });
    // Authors copied a page and forgot its head, and makers gave one title to each kind of page.
    for (const namesakes of groupBy(topics, ({ title }) => title).values()) {
      if (namesakes.length < 2) continue;
      for (const topic of namesakes) {
        if (topic.title !== undefined) topic.title = this.#headlines.get(topic.id) ?? topic.title;
      }
    }
    return topics;
  }

  /** A text, a picture or any other file that the contents or the index open. */
  readOther(member: Member): Topic[] {
    const { file, attachments, standings } = this.#parts;
    const title = standings.get(member.key)?.label || posix.basename(member.path);
    const text = /\.(txt|ini|log|c|h|cpp|pas|bas)$/i.test(member.path)
      ? file.textOf(member)
      : undefined;
    const shown =
      text === undefined
        ? (attachments.picture(member) ?? attachments.download(member))
        : undefined;
    const lines = text
      ?.trimEnd()
      .split(/\r\n?|\n/)
      .flatMap((value): Inline[] => [{ type: 'break' }, { type: 'text', value }]);
    const block: Block | undefined = lines
      ? { type: 'code', children: lines.slice(1) }
      : shown && { type: 'paragraph', children: [shown] };
    return block
      ? [
          {
            id: member.key,
            title,
            anchors: [],
            content: { type: 'root', layout: 'stated', children: [block] },
          },
        ]
      : [];
  }

  #open(member: Member): Page | undefined {
    const { file, targets, standings } = this.#parts;
    const html = file.textOf(member);
    if (html === undefined) return undefined;
    const source = this.#sources.read(member, html, () => this.#reportDepth(member));
    resolveClicks(source, targets);
    makeFolds(source.body);
    const standing = standings.get(member.key);
    const stated = source.neighbours.flatMap(
      (href) => locationOf(targets.ofLink(href, member))?.topic ?? [],
    );
    return {
      source,
      id: member.key,
      title: source.title,
      label: standing?.label,
      lines: linesOf(source.body),
      neighbours: new Set([...stated, ...(standing?.neighbours ?? [])]),
    };
  }

  #topicOf(page: Page, habits: Habits, statesStructure: boolean): Topic {
    const { targets, attachments, indexes, standings } = this.#parts;
    const { source, id, lines } = page;
    const { member } = source;
    const at = habits.titleOf(page);
    const furniture = furnitureOf(page, at, habits, standings.get(id)?.ancestors ?? new Set());
    furniture.lines.forEach(erase);
    if (furniture.copyright) this.copyrights.push(furniture.copyright);
    const titleLine = lines[at];
    if (titleLine) raiseTitle(source.body, titleLine);
    if (titleLine && page.label !== page.title) this.#headlines.set(id, titleLine.text);
    indexes.addMetas(id, source.metas);

    const [name] = habits.namesOf(page);
    const title = name ?? titleLine?.text ?? page.title;
    const topic = { id, ...(title && { title }) };
    const length = lines.reduce(
      (sum, line) => sum + (furniture.lines.has(line) ? 0 : line.text.length),
      0,
    );
    const onward = source.frame ?? (length <= LONGEST_FORWARDER ? source.redirect : undefined);
    const onOpen = onward ? targets.ofPlace(onward, member.path) : undefined;
    const next = locationOf(onOpen)?.topic;
    if (onOpen && onOpen.kind !== 'inert' && next !== id) {
      if (source.frame && next) this.framesets.set(id, next);
      return {
        ...topic,
        onOpen,
        anchors: [],
        content: { type: 'root', layout: 'stated', children: [] },
      };
    }

    const isStated = hasSubheadings(page, at) || (statesStructure && !!titleLine?.heading);
    if (isStated && !titleLine && title) addTitle(source.body, title);
    const content = contentOfPage(source, {
      targets,
      attachments,
      layout: isStated ? 'stated' : 'flow',
      onTooDeep: () => this.#reportDepth(member),
    });
    if (source.hasDrawings) this.drawn.push(member.path);
    if (source.hasScripts && !showsSomething(content)) this.scripted.push(member.path);
    const anchors = anchorsIn(content).flatMap((node) => (node.type === 'anchor' ? node.id : []));
    return { ...topic, anchors, content };
  }

  #reportDepth({ path }: Member): void {
    this.#parts.file.report.warn(
      'limit-exceeded',
      `${path}: its elements nest deeper than ${limits['markup depth']}`,
      { hint: 'Its text is published, with less of its structure.' },
    );
  }
}

function hasSubheadings({ lines }: PageLines, title: number): boolean {
  return lines.some(({ heading }, at) => heading && at > title);
}
