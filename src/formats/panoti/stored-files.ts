import { AssetStore, type Asset } from '../../model/assets.ts';
import type { Reporter } from '../../model/diagnostics.ts';
import type { Download, Media, Picture } from '../../model/nodes.ts';
import { toDownload, toMediaOrDownload, toPicture } from '../../pictures/convert.ts';
import type { StoredFile } from './record-reader.ts';

interface Conversion<T> {
  node: T;
  assets: Asset[];
}

type Cache<T> = Map<Uint8Array, Conversion<T>>;

/** Converts the files inside a document, each once, however many pages and editions show it. */
export class StoredFiles {
  readonly #report: Reporter;
  readonly #pictures: Cache<Picture | undefined> = new Map();
  readonly #media: Cache<Media | Download> = new Map();
  readonly #downloads: Cache<Download> = new Map();
  readonly #used = new Map<string, Asset>();

  constructor(report: Reporter) {
    this.#report = report;
  }

  /** Undefined, with a warning, for a damaged picture or a format that cannot be shown. */
  picture(file: StoredFile, name: string): Picture | undefined {
    const report = this.#report;
    const details = { offset: file.offset };
    const convert = (assets: AssetStore): Picture | undefined => {
      const picture = toPicture(file.bytes, { assets, report });
      if (!picture) this.#warnNotShown(file, name);
      return picture;
    };
    return this.#once(this.#pictures, file, (assets) =>
      report.attempt(`"${name}"`, () => convert(assets), details),
    );
  }

  pictureOrDownload(file: StoredFile, name: string): Picture | Download {
    return this.picture(file, name) ?? this.download(file, name);
  }

  mediaOrDownload(file: StoredFile, name: string): Media | Download {
    return this.#once(this.#media, file, (assets) =>
      toMediaOrDownload(file.bytes, name, { assets, report: this.#report }),
    );
  }

  download(file: StoredFile, name: string): Download {
    return this.#once(this.#downloads, file, (assets) => toDownload(file.bytes, name, assets));
  }

  /** PicturePaint's own animations have no published layout. */
  animation(file: StoredFile, name: string): Download {
    this.#warnNotShown(file, name);
    return this.download(file, name);
  }

  #warnNotShown({ offset }: StoredFile, name: string): void {
    this.#report.warn('download-only', `"${name}" is in a format that cannot be shown`, { offset });
  }

  /** The assets of everything asked for since the last call. */
  takeAssets(): Asset[] {
    const assets = [...this.#used.values()];
    this.#used.clear();
    return assets;
  }

  #once<T>(cache: Cache<T>, { bytes }: StoredFile, convert: (assets: AssetStore) => T): T {
    let conversion = cache.get(bytes);
    if (!conversion) {
      const store = new AssetStore();
      conversion = { node: convert(store), assets: store.list() };
      cache.set(bytes, conversion);
    }
    for (const asset of conversion.assets) this.#used.set(asset.name, asset);
    return conversion.node && { ...conversion.node };
  }
}

/** Gives a player its poster, or a download its preview. */
export function withPreview(node: Media | Download, preview?: Picture): Media | Download {
  if (!preview) return node;
  return node.type === 'media' ? { ...node, poster: preview.asset } : { ...node, preview };
}
