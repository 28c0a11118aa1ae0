import type { Reporter } from '../../../model/diagnostics.ts';
import type { Note } from '../../../model/nodes.ts';
import type { Locale } from '../locale/choose.ts';
import type { Startup } from '../macros/evaluate.ts';
import type { TopicRecord } from '../records/topics.ts';
import type { ContentSources } from './content.ts';
import type { Labels } from './labels.ts';

export interface TopicSources extends Omit<ContentSources, 'targetOf' | 'text'> {
  locale: Locale;
  labels: Labels;
  scope: { encoding: string; report: Reporter };
  /** What the book's own macros left behind. */
  startup: Startup;
  notes: Map<TopicRecord, Note[]>;
}
