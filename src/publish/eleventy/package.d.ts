/** Eleventy ships no types. This is the part of it that a build drives. */
declare module '@11ty/eleventy' {
  export class Eleventy {
    constructor(
      input: string,
      output: string,
      options: {
        configPath: false;
        quietMode: boolean;
        config(config: import('./pages.ts').EleventyConfig): void;
      },
    );
    disableLogger(): void;
    write(): Promise<unknown>;
  }
}
