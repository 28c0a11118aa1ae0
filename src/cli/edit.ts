import { existsSync } from 'node:fs';
import { startEdits } from '../publish/start-edit.ts';
import { printable } from '../publish/summary.ts';
import { editsFolderOf, type Flags, optionsFrom } from './config/index.ts';
import { printProblems } from './terminal.ts';

export type EditFlags = Flags & { input?: string[] };

export async function editCommand(pages: string[], flags: EditFlags): Promise<boolean> {
  const options = await optionsFrom(flags.input ?? [], flags);
  // A site may have been built from files that were named on the command line.
  const input = options.input ?? (existsSync('content') ? 'content' : '.');
  const edits = options.edits ?? editsFolderOf(flags);
  const { started, errors } = await startEdits(pages, { ...options, input, edits });
  printProblems(errors);
  for (const { page, file, refusal, isLaidOut } of started) {
    if (file) console.log(printable(`Wrote ${file}`));
    else console.error(printable(`${page}: ${refusal}`));
    if (!isLaidOut) continue;
    console.log(
      '  Its text replaces the page’s own layout. To keep that, leave only front matter.',
    );
  }
  return errors.length === 0 && started.every(({ file }) => file);
}
