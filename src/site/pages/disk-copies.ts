/** A page that is opened from disk can save a file under its name only from a script's copy of it. */

import type { LinkedSite } from '../../link/types.ts';
import { diskCopyPath } from '../../shared/disk-copies.ts';
import { tableScript } from '../table-script.ts';
import { type Article, MEDIA_FOLDER, type OutputFile } from '../types.ts';

/** A copy more than doubles a file's cost. A browser can save a picture that it shows anyway. */
const MOST_BYTES = { download: 8_000_000, 'data-enlarge': 1_000_000 };

const SAVED = new RegExp(
  `<a href="[./]*${MEDIA_FOLDER}/([^"]+)"[^<>]*? (download|data-enlarge)`,
  'g',
);

export class DiskCopies {
  /** For each asset that a page offers, the size up to which it gets a copy. */
  readonly #limits = new Map<string, number>();

  note({ html }: Article): void {
    for (const [, name = '', use] of html.matchAll(SAVED)) {
      const limit = MOST_BYTES[use as keyof typeof MOST_BYTES];
      this.#limits.set(name, Math.max(limit, this.#limits.get(name) ?? 0));
    }
  }

  files({ editions }: LinkedSite): OutputFile[] {
    const assets = new Map(
      editions.flatMap(({ book }) => book.assets.map((a) => [a.name, a.bytes])),
    );
    return [...this.#limits].flatMap(([name, limit]) => {
      const bytes = assets.get(name);
      if (!bytes || bytes.length > limit) return [];
      return tableScript(
        diskCopyPath(`${MEDIA_FOLDER}/${name}`),
        Buffer.from(bytes).toString('base64'),
      );
    });
  }
}
