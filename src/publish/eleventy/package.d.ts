/** Eleventy ships no types. This is the part of it that a build drives. */
declare module '@11ty/eleventy' {
  export class Eleventy {
    constructor(
      input: string,
      output: string,
      options: {
        configPath: string;
        loader: 'esm';
        quietMode: boolean;
        config(config: import('./types.ts').EleventyConfig): void;
      },
    );
    disableLogger(): void;
    write(): Promise<[copied: unknown, written: { outputPath: string; content: string }[]]>;
  }
}
