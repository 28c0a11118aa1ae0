import { exportBooks, type ExportOptions } from '../publish/export.ts';
import { type Flags, optionsFrom } from './config/index.ts';
import { runWithProgress } from './run-with-progress.ts';

export type ExportFlags = Flags & Pick<ExportOptions, 'format' | 'out'>;

export async function exportCommand(input: string[], flags: ExportFlags): Promise<boolean> {
  const { format, out, report } = flags;
  const options = { ...(await optionsFrom(input, flags)), format, out };
  const { ok } = await runWithProgress((onProgress) => exportBooks({ ...options, onProgress }), {
    outcome: `Exported to ${out}`,
    reportFile: report,
  });
  return ok;
}
