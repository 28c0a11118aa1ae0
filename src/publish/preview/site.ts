/** One state of the previewed site. A page, and the search index, are made when first asked for. */

import { posix } from 'node:path';
import { cached } from '../../model/collections.ts';
import { SCRIPT_PATH } from '../../shared/search/tables.ts';
import { type SearchEntry, SiteIndex } from '../../site/search/site-index.ts';
import type { OutputFile, Page } from '../../site/types.ts';
import type { Indexer, SiteContent } from '../site-content.ts';

export class PreviewSite implements Indexer {
  readonly #render: (page: Page) => Promise<Buffer>;
  readonly #pages = new Map<string, Page>();
  readonly #rendered = new Map<string, Promise<Buffer>>();
  readonly #files = new Map<string, OutputFile['content']>();
  readonly #unindexed: (() => SearchEntry)[] = [];

  constructor(render: (page: Page) => Promise<Buffer>) {
    this.#render = render;
  }

  add(entry: () => SearchEntry): void {
    this.#unindexed.push(entry);
  }

  /** Those of the index come later. */
  files(): OutputFile[] {
    return [];
  }

  async take(content: SiteContent): Promise<void> {
    const files = await content((page) => void this.#pages.set(page.path, page));
    for await (const { path, content } of files) this.#files.set(path, content);
  }

  get firstPage(): string | undefined {
    return this.#pages.keys().next().value;
  }

  has(path: string): boolean {
    return this.#pages.has(path) || this.#files.has(path);
  }

  async read(path: string): Promise<Buffer | undefined> {
    const page = this.#pages.get(path);
    if (page) return cached(this.#rendered, path, () => this.#render(page));
    if (path.startsWith(posix.dirname(SCRIPT_PATH))) this.#index();
    const content = this.#files.get(path);
    return content === undefined ? undefined : Buffer.from(content);
  }

  #index(): void {
    if (this.#unindexed.length === 0) return;
    const index = new SiteIndex();
    for (const entry of this.#unindexed.splice(0)) index.add(entry());
    for (const { path, content } of index.files()) this.#files.set(path, content);
  }
}
