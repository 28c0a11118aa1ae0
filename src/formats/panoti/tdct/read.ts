/** TextWriter's compressed text (.tdct): a book of one page. */

import type { Topic } from '../../../model/book.ts';
import type { Paragraph, Root } from '../../../model/nodes.ts';
import type { Reader } from '../../../model/reader.ts';
import { shorten, textOf, tidy } from '../../../model/text.ts';
import { unstatedLanguage } from '../language.ts';
import { toParagraphs } from '../paragraphs.ts';
import { bestReading, failureOf, reportFaults } from '../readings.ts';
import { StoredFiles } from '../stored-files.ts';
import { TextStyles } from '../text-style.ts';
import { parseText } from './parse.ts';

const READINGS = [
  { fontCount: 'i32', colorCount: 'i32' },
  { fontCount: 'u8', colorCount: 'i32' },
  { fontCount: 'u8', colorCount: 'u8' },
  { fontCount: 'i32', colorCount: 'u8' },
] as const;

const TOPIC_ID = 'text';
const MAX_TITLE_LENGTH = 80;

/** As a paragraph of its own, the first line can be the page's heading. */
function withFirstLineApart(paragraphs: Paragraph[]): Paragraph[] {
  const [first, ...others] = paragraphs;
  const end = first?.children.findIndex((node) => node.type === 'break') ?? -1;
  if (!first || end < 0) return paragraphs;
  const { format, children } = first;
  return [
    { ...first, children: children.slice(0, end) },
    { ...first, format: { ...format, spaceAbove: 0 }, children: children.slice(end + 1) },
    ...others,
  ];
}

export const readTdct: Reader = (file, context) => {
  const { report } = context;
  const { records, reader } = bestReading(file.bytes, READINGS, parseText, context);
  const { text, alignment, width, thumbnail } = records;
  const content: Root = {
    type: 'root',
    layout: 'designed',
    ...(width && { width }),
    children: text ? withFirstLineApart(toParagraphs(text, alignment, new TextStyles())) : [],
  };
  const firstLine = textOf(content)
    .split('\n')
    .find((line) => tidy(line) !== '');
  const failure = failureOf(reader);
  if (firstLine === undefined && failure) throw failure;
  reportFaults(reader, report);
  if (firstLine === undefined) {
    report.warn('empty-document', 'the text is empty');
    return [];
  }

  const title = shorten(tidy(firstLine), MAX_TITLE_LENGTH);
  const topics: Topic[] = [{ id: TOPIC_ID, title, content }];
  const files = new StoredFiles(report);
  const preview = thumbnail && files.picture(thumbnail, 'thumbnail');
  return [
    {
      source: file.path,
      name: file.stem,
      title,
      language: unstatedLanguage(topics, context),
      topics,
      start: TOPIC_ID,
      assets: files.takeAssets(),
      ...(preview && { preview }),
    },
  ];
};
