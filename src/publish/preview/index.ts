/** The site for `rehelp serve`. It is held in memory, and an update redoes only what has changed. */

import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { rememberingRenderer } from '../../site/articles/remembering.ts';
import { deadLinks } from '../../site/pages/branding.ts';
import type { BuildOptions } from '../build.ts';
import { EleventyThread } from '../eleventy/thread.ts';
import { Memo } from '../memo.ts';
import { checkOptions } from '../options/index.ts';
import type { BuildReport } from '../report.ts';
import { contentOf } from '../site-content.ts';
import { Stages } from '../stages.ts';
import { PreviewSite } from './site.ts';

/** Texts that differ whenever the files of the input, or of the user's layouts, do. */
export interface Versions {
  input: string;
  templates: string;
}

export class Preview {
  readonly #places: { input: string; output: string };
  readonly #memo = new Memo();
  readonly #renderer = rememberingRenderer();
  #shown?: { site: PreviewSite; eleventy: EleventyThread; layouts: string };

  /** `scratch` is an empty folder for Eleventy. */
  constructor(scratch: string) {
    this.#places = { input: join(scratch, 'empty'), output: join(scratch, 'pages') };
    mkdirSync(this.#places.input);
  }

  /** Where it fails, or finds nothing to publish, the site stays as it was. */
  async update(given: BuildOptions, versions: Versions): Promise<BuildReport> {
    const checked = checkOptions('build', given);
    const { out = 'dist', onProgress, ...options } = checked.options;
    const stages = new Stages(checked, onProgress, { memo: this.#memo, version: versions.input });
    const layouts = `${options.templates} ${versions.templates}`;
    const eleventy =
      this.#shown?.layouts === layouts
        ? this.#shown.eleventy
        : new EleventyThread(options.templates);
    let spare = eleventy;
    try {
      const books = await stages.read(out);
      if (books.length === 0) return stages.report();
      const site = new PreviewSite((page) => eleventy.render(page, this.#places));
      const index = options.search ? site : undefined;
      await site.take(contentOf(stages.link(books), options, stages, index, this.#renderer));
      // A fault in new layouts is mostly met at once.
      if (eleventy !== this.#shown?.eleventy) await site.read(site.firstPage ?? '');
      deadLinks(options, (path) => site.has(path)).forEach(stages.onDiagnostic);
      spare = this.#shown?.eleventy ?? eleventy;
      this.#shown = { site, eleventy, layouts };
      return stages.report();
    } finally {
      if (spare !== this.#shown?.eleventy) await spare.stop();
    }
  }

  async read(path: string): Promise<Buffer | undefined> {
    return this.#shown?.site.read(path);
  }

  async stop(): Promise<void> {
    await this.#shown?.eleventy.stop();
  }
}
