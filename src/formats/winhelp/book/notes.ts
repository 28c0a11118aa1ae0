import { decode } from '../../../text/code-pages.ts';
import { cached } from '../../../model/collections.ts';
import { Reporter } from '../../../model/diagnostics.ts';
import type { Note, Paragraph } from '../../../model/nodes.ts';
import type { ReadContext, SourceFile } from '../../../model/reader.ts';
import { counted, tidy } from '../../../model/text.ts';
import { isWinHelp } from '../detect.ts';
import { readAnnotations } from '../records/annotations.ts';
import type { TopicRecord } from '../records/topics.ts';
import type { Places } from './places.ts';

function toParagraphs(text: string): Paragraph[] {
  return text
    .split(/[\r\n]+/)
    .map(tidy)
    .filter(Boolean)
    .map((value) => ({ type: 'paragraph', children: [{ type: 'text', value }] }));
}

/** The annotations of the .ann file beside a help file, by topic. */
export function readNotes(
  helpFile: SourceFile,
  topics: TopicRecord[],
  places: Places,
  encoding: string,
  context: ReadContext,
): Map<TopicRecord, Note[]> {
  const notes = new Map<TopicRecord, Note[]>();
  const file = context.sideFile(`${helpFile.stem}.ann`);
  if (file === undefined || !isWinHelp(file.bytes)) return notes;
  const report = new Reporter(file.path);
  // The description of the format can be read as a TOPICOFFSET or as a TOPICPOS. Either is taken.
  const byPosition = new Map(topics.map((topic) => [topic.records[0]?.position, topic]));
  let strays = 0;
  for (const { offset, text } of readAnnotations(file.bytes, report)) {
    const around = places.topicAt(offset);
    const topic = around?.start === offset ? around : (byPosition.get(offset) ?? around);
    const children = toParagraphs(decode(text, encoding));
    if (topic === undefined) strays += 1;
    else if (children.length > 0) cached(notes, topic, () => []).push({ type: 'note', children });
  }
  if (strays > 0) {
    report.warn('damaged', `has ${counted(strays, 'annotation')} for no topic of its help file`, {
      hint: 'It was probably written for another version of the help file.',
    });
  }
  for (const diagnostic of report.diagnostics) context.report.diagnostics.push(diagnostic);
  return notes;
}
