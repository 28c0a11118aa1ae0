import { decode } from '../../../binary/code-pages.ts';
import { cached } from '../../../model/collections.ts';
import { Reporter } from '../../../model/diagnostics.ts';
import type { Note, Paragraph } from '../../../model/nodes.ts';
import type { SourceFile } from '../../../model/reader.ts';
import { counted, tidy } from '../../../model/text.ts';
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

/** The annotations of an .ann file, by topic. Its faults are reported under its own name. */
export function readNotes(
  file: SourceFile,
  places: Places,
  encoding: string,
  helpReport: Reporter,
): Map<TopicRecord, Note[]> {
  const notes = new Map<TopicRecord, Note[]>();
  const report = new Reporter(file.path);
  let strays = 0;
  for (const { offset, text } of readAnnotations(file.bytes, report)) {
    const topic = places.topicAt(offset);
    const children = toParagraphs(decode(text, encoding));
    if (topic === undefined) strays += 1;
    else if (children.length > 0) cached(notes, topic, () => []).push({ type: 'note', children });
  }
  if (strays > 0) {
    report.warn('damaged', `has ${counted(strays, 'annotation')} for no topic of its help file`, {
      hint: 'It was probably written for another version of the help file.',
    });
  }
  for (const diagnostic of report.diagnostics) helpReport.diagnostics.push(diagnostic);
  return notes;
}
