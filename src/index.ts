/** The library. Whatever is exported here is kept working, so it is little. */

export type { FileSettings, ReadResult } from './ingest/index.ts';
export type { Asset } from './model/assets.ts';
export type * from './model/book.ts';
export type { Diagnostic, DiagnosticCode, Severity } from './model/diagnostics.ts';
export type * from './model/nodes.ts';
export type { BoxStyle, ParagraphFormat, TextStyle } from './model/style.ts';
export type { ResolvedLink, Target } from './model/targets.ts';
export { build, type BuildOptions } from './publish/build.ts';
export { exportBooks, type ExportOptions } from './publish/export.ts';
export { readDocument, type ReadOptions } from './publish/read-document.ts';
export type { BookReport, BuildReport } from './publish/report.ts';
export {
  modelToHast,
  type ModelToHastOptions,
  recoverStructure,
  StyleSheet,
} from './transform/index.ts';
