import type { Reporter } from '../../../model/diagnostics.ts';
import type { Download } from '../../../model/nodes.ts';
import type { StoredFiles } from '../stored-files.ts';
import type { TextStyles } from '../text-style.ts';
import type { OutlineTree } from './outline-tree.ts';
import type { PerLanguage, Project } from './records.ts';

/** What is needed to turn a project's records into the book of one language. */
export interface Edition {
  project: Project;
  /** The position of the language in the project's list. */
  index: number;
  tree: OutlineTree;
  files: StoredFiles;
  styles: TextStyles;
  report: Reporter;
  /** The file that a link path names, where that file is in the input. */
  downloadOf(path: string): Download | undefined;
}

/** A neutral value, which is stored once, serves every edition. */
export function inEdition<T>(values: PerLanguage<T>, { index }: Edition): T {
  return values[index] ?? values[0];
}
