/** Eleventy ships no types. These are the parts of its API that rehelp uses. */

export interface PageAddress {
  outputPath?: string;
  url?: string;
}

export interface BuildEvent {
  directories: { output: string };
  outputMode: string;
  incremental?: boolean;
  results?: PageAddress[];
}

interface Events {
  'eleventy.before': BuildEvent;
  'eleventy.contentMap': { urlToInputPath: Record<string, unknown> };
  afterBuild: BuildEvent;
}

export interface EleventyConfig {
  on<Name extends keyof Events>(
    event: Name,
    listener: (event: Events[Name]) => void | Promise<void>,
  ): unknown;
  addExtension(extension: string, options: object): unknown;
  addGlobalData(name: string, value: () => unknown): unknown;
  addTemplateFormats(formats: string): unknown;
  addTemplate(path: string, content: string, data: object): unknown;
  addWatchTarget(path: string): unknown;
}
