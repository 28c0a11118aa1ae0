/** HelpWriter projects (.tdhw): one book for each language. */

import type { Book, ContentsEntry, Producer, Topic } from '../../../model/book.ts';
import type { Reporter } from '../../../model/diagnostics.ts';
import type { Reader, SourceFile } from '../../../model/reader.ts';
import { tidy } from '../../../model/text.ts';
import { languageTag, unstatedLanguage } from '../language.ts';
import { bestReading, failureOf, reportFaults } from '../readings.ts';
import { StoredFiles } from '../stored-files.ts';
import { TextStyles } from '../text-style.ts';
import { outlineBox } from './boxes.ts';
import { inEdition, type Edition } from './edition.ts';
import { linkedDownloads } from './link-path.ts';
import { buildOutlineTree, type OutlineNode } from './outline-tree.ts';
import { toPage } from './page.ts';
import { parseProject } from './parse-project.ts';
import type { Reading } from './parse-values.ts';
import type { Project } from './records.ts';
import { salvageFiles } from './salvage.ts';
import { joinParts } from './split.ts';

const LISTED: Reading = {
  imageShadow: 'always',
  decidingPass: 'first',
  titleIndex: 'OutlineLetterIndexCount',
  hasFactor: true,
};

const ALTERNATIVES: Partial<Reading>[] = [
  { imageShadow: 'with-image' },
  { decidingPass: 'last' },
  { titleIndex: 'OutlineInfoIndexCount' },
  { hasFactor: false },
];

/** The listed reading, then every mixture of it with the alternatives. */
const READINGS = ALTERNATIVES.reduce<[Reading, ...Reading[]]>(
  (readings, other) => [...readings, ...readings.map((reading) => ({ ...reading, ...other }))],
  [LISTED],
);

function titleOf({ outline }: OutlineNode, edition: Edition): string {
  return tidy(inEdition(outline.texts, edition).text);
}

function toEntry(node: OutlineNode, edition: Edition): ContentsEntry {
  const { outline, id, children } = node;
  const { font, color } = inEdition(outline.texts, edition);
  return {
    label: titleOf(node, edition),
    ...(outline.page && { target: { kind: 'topic', address: { topic: id } } }),
    look: {
      box: outlineBox(outline, edition.project.factor),
      text: edition.styles.get(font, color),
    },
    children: children.map((child) => toEntry(child, edition)),
  };
}

function toTopics(edition: Edition): Topic[] {
  return edition.tree.pages.map((node, index, pages) => {
    const title = titleOf(node, edition);
    const previous = pages[index - 1]?.id;
    const next = pages[index + 1]?.id;
    return {
      id: node.id,
      ...(title && { title }),
      ...(previous && { previous }),
      ...(next && { next }),
      content: toPage(node.outline.page ?? [], title || node.id, edition),
    };
  });
}

function producerOf({ info }: Project): Producer | undefined {
  const details = { name: info?.producer, website: info?.internet, email: info?.mail };
  const given = Object.entries(details)
    .map(([key, value = '']) => [key, tidy(value)] as const)
    .filter(([, value]) => value !== '');
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

function toBook(file: SourceFile, isBroken: boolean, edition: Edition): Omit<Book, 'language'> {
  const { project, tree, files } = edition;
  const topics = toTopics(edition);
  const contents = tree.roots.map((node) => toEntry(node, edition));
  const salvage = isBroken ? salvageFiles(file.name, edition) : undefined;
  if (salvage) {
    topics.push(salvage);
    const target = { kind: 'topic', address: { topic: salvage.id } } as const;
    contents.push({ label: file.name, target, children: [] });
  }
  // The format has no title, but one outline that holds all others serves as one.
  const [root, ...otherRoots] = tree.roots;
  const holdsAll = root && root.children.length > 0 && otherRoots.length === 0;
  const start = topics[0]?.id;
  const icon = project.icon && files.picture(project.icon, 'icon');
  const preview = project.preview && files.picture(project.preview, 'preview');
  const producer = producerOf(project);
  return {
    source: file.path,
    name: file.stem,
    title: (holdsAll && titleOf(root, edition)) || file.stem,
    topics,
    ...(start && { start }),
    contents,
    assets: files.takeAssets(),
    ...(icon && { icon: icon.asset }),
    ...(preview && { preview }),
    ...(producer && { producer }),
  };
}

function statedLanguage(
  language: Project['languages'][number],
  report: Reporter,
): string | undefined {
  const { code, offset } = language;
  const tag = languageTag(code);
  if (tag) return tag;
  report.warn('damaged', `LanguageLetter is ${JSON.stringify(code)}, which is no language code`, {
    offset,
  });
  return undefined;
}

export const readTdhw: Reader = (file, context) => {
  const { report } = context;
  const { bytes, gap, misfits } = joinParts(file, context);
  const { records: project, reader } = bestReading(bytes, READINGS, parseProject, context);
  const isBroken = reader.breaks.length > 0 || reader.doubts.has('OutlineCount');
  const tree = buildOutlineTree(project.outlines, report);
  const files = new StoredFiles(report);
  const styles = new TextStyles(project.factor);
  const downloadOf = linkedDownloads(context, files);
  const taken = new Set<string>();

  const languages = project.languages.length > 0 ? project.languages : [undefined];
  const books = languages.map((stated, index): Book => {
    const edition = { project, index, tree, files, styles, report, downloadOf };
    const book = toBook(file, isBroken, edition);
    const tag =
      (stated && statedLanguage(stated, report)) ?? unstatedLanguage(book.topics, context);
    // Two editions cannot share a tag, so a repeat gets a private-use part.
    const language = taken.has(tag) ? `${tag}-x-${index + 1}` : tag;
    taken.add(language);
    return { ...book, language };
  });

  const isEmpty = books.every((book) => book.topics.length === 0);
  const fault = gap ?? failureOf(reader);
  if (isEmpty && fault) throw fault;
  for (const cause of isBroken ? [gap, ...misfits] : []) {
    if (cause) report.warn(cause.code, cause.message, cause.details);
  }
  reportFaults(reader, report);
  if (!isEmpty) return books;
  report.warn('empty-document', 'the project has no pages');
  return [];
};
