import type { Diagnostic } from '../model/diagnostics.ts';

/** What an export tells its caller while it yields files. */
export interface ExportEvents {
  onTopic(): void;
  onDiagnostic(diagnostic: Diagnostic): void;
}
