/** The plugin that hands our pages to Eleventy: in a user's own site and in a build of ours alike. */

import { posix } from 'node:path';

interface BuildEvent {
  directories: { output: string };
  outputMode: string;
  results?: unknown[];
}

/** The part of Eleventy's configuration API that rehelp uses. */
export interface EleventyConfig {
  on(event: string, listener: (event: BuildEvent) => Promise<void>): unknown;
  addExtension(extension: string, options: object): unknown;
  addTemplateFormats(formats: string): unknown;
  addTemplate(path: string, content: string, data: object): unknown;
  addWatchTarget(path: string): unknown;
}

interface PageSource {
  paths(): string[];
  render(path: string): string | undefined;
}

interface PageData {
  rehelpPage: string;
}

let instances = 0;

/**
 * One template paginates over the paths of all pages, which is far quicker than a template each.
 * It has a format of its own, so the host's engines and layouts never touch a page.
 */
export function addPages(config: EleventyConfig, folder: string, source: PageSource): void {
  const format = `rehelp${(instances += 1)}`;
  const permalink = (data: PageData): string => posix.join('/', folder, data.rehelpPage);
  config.addTemplateFormats(format);
  config.addExtension(format, {
    useLayouts: false,
    compile: () => (data: PageData) => source.render(data.rehelpPage),
  });
  config.addTemplate(`pages.${format}`, '', {
    rehelpPages: [],
    pagination: { data: 'rehelpPages', size: 1, alias: 'rehelpPage', before: () => source.paths() },
    permalink,
    // A host's own computed permalink would win otherwise. It is slow, so only a guest pays for it.
    ...(folder !== '' && { eleventyComputed: { permalink } }),
    eleventyExcludeFromCollections: true,
  });
}
