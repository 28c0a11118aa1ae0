import type { FileSettings, InputOptions } from '../../ingest/index.ts';
import type { SiteOptions } from '../../site/options.ts';

/** What the command line, the config file, the library and the Eleventy plugin can all set. */
export interface PublishOptions extends Omit<InputOptions, 'trace'>, SiteOptions {
  /** Files, folders and wildcards. `content` by default. */
  input?: string | string[];
  /** Groups of patterns. The files of a group are editions of one book. */
  translations?: string[][];
  /** The path of the folder of corrections. `edits` by default, where there is one. */
  edits?: string;
  /** Literal text to change in every book. */
  replace?: FileSettings['replace'];
  /** A warning counts as a failure. */
  strict?: boolean;
  /** The path of a folder whose files are copied into the site. */
  static?: string;
}

export type Checked<Options = PublishOptions> = Options & { input: string[]; search: boolean };
