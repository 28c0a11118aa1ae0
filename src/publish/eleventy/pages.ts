/** The plugin that hands our pages to Eleventy: in a user's own site and in a build of ours alike. */

export interface WrittenPage {
  outputPath?: string;
  url?: string;
}

export interface BuildEvent {
  directories: { output: string };
  outputMode: string;
  incremental?: boolean;
  results?: WrittenPage[];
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
  /** From the root of Eleventy's output. */
  paths(): string[];
  render(path: string): string | Uint8Array | undefined;
  /** Whether the pages go into someone else's site. */
  isGuest: boolean;
}

interface PageData {
  rehelpPage: string;
}

let instances = 0;

/**
 * One template paginates over the paths of all pages, which is far quicker than a template each.
 * It has a format of its own, so the host's engines and layouts never touch a page. Gives the
 * format's name.
 */
export function addPages(config: EleventyConfig, source: PageSource): string {
  const format = `rehelp${(instances += 1)}`;
  const permalink = (data: PageData): string => `/${data.rehelpPage}`;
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
    ...(source.isGuest && { eleventyComputed: { permalink } }),
    eleventyExcludeFromCollections: true,
  });
  return format;
}
