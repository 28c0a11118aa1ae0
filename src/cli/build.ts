import { build } from '../publish/build.ts';
import { type Flags, optionsFrom } from './config/index.ts';
import { runWithProgress } from './run-with-progress.ts';

export async function buildCommand(input: string[], flags: Flags): Promise<boolean> {
  const options = await optionsFrom(input, flags);
  const { ok } = await runWithProgress((onProgress) => build({ ...options, onProgress }), {
    outcome: `Published to ${options.out ?? 'dist'}`,
    reportFile: flags.report,
  });
  return ok;
}
