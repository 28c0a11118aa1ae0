import { expandHome } from '../publish/options/paths.ts';
import type { Progress } from '../publish/progress.ts';
import type { BuildReport } from '../publish/report.ts';
import { describeTotals } from '../publish/summary.ts';
import { ProgressDisplay } from './progress.ts';
import { checkReportFile, writeReport } from './report-file.ts';
import { printProblems } from './terminal.ts';

interface Telling {
  /** How the closing line starts. */
  outcome: string;
  reportFile?: string;
  /** In the time of `performance.now()`. */
  startedAt?: number;
}

/** Runs a build or an export, and prints its progress, its problems and a closing line. */
export async function runWithProgress(
  run: (onProgress: (progress: Progress) => void) => Promise<BuildReport>,
  { outcome, reportFile, startedAt = 0 }: Telling,
): Promise<BuildReport> {
  const file = reportFile === undefined ? undefined : expandHome(reportFile);
  if (file !== undefined) checkReportFile(file);
  const display = new ProgressDisplay();
  const report = await run((progress) => display.show(progress)).finally(() => display.clear());
  printProblems(report.diagnostics);
  if (report.books.length > 0) {
    const seconds = ((performance.now() - startedAt) / 1000).toFixed(1);
    console.log(`${outcome}: ${describeTotals(report)}, ${seconds} s`);
  }
  if (file !== undefined) writeReport(file, report);
  return report;
}
