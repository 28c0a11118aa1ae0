import type { TopicPage } from '../link/types.ts';
import type { Diagnostic } from '../model/diagnostics.ts';

/** What an export tells its caller while it yields files. */
export interface ExportEvents {
  /** The export is done with the page's `content`. */
  onTopic(page: TopicPage): void;
  onDiagnostic(diagnostic: Diagnostic): void;
}
