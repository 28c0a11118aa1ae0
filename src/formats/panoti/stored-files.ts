import { AssetStore, type Asset } from '../../model/assets.ts';
import { cached } from '../../model/collections.ts';
import type { Reporter } from '../../model/diagnostics.ts';
import type { Download, Media, Picture, Size } from '../../model/nodes.ts';
import { toDownload, toMediaOrDownload, toPicture } from '../../pictures/convert.ts';
import { withRepeat } from './gif.ts';
import type { StoredFile } from './record-reader.ts';

type Cache<T> = Map<Uint8Array, { result: T; assets: Asset[] }>;

/** Converts the files inside a document, each once, however many pages and editions show it. */
export class StoredFiles {
  readonly #report: Reporter;
  readonly #pictures: Cache<Picture | 'foreign' | 'damaged'> = new Map();
  readonly #media: Cache<Media | Download> = new Map();
  readonly #downloads: Cache<Download> = new Map();
  readonly #animations = new Map<string, StoredFile>();
  readonly #used = new Map<string, Asset>();

  constructor(report: Reporter) {
    this.#report = report;
  }

  /** For a place that has no room for a download. Undefined, with a warning, if it cannot be shown. */
  picture(file: StoredFile, name: string): Picture | undefined {
    const picture = this.#convertPicture(file, name);
    if (typeof picture !== 'string') return { ...picture };
    if (picture === 'foreign') {
      const message = `"${name}" is in a format that cannot be shown, and is left out`;
      this.#report.warn('unsupported-feature', message, { offset: file.offset });
    }
    return undefined;
  }

  pictureOrDownload(file: StoredFile, name: string): Picture | Download {
    const picture = this.#convertPicture(file, name);
    if (picture === 'foreign') return this.downloadOnly(file, name);
    return picture === 'damaged' ? this.download(file, name) : { ...picture };
  }

  animationOrDownload(file: StoredFile, name: string, repeats: boolean): Picture | Download {
    const convert = (): StoredFile => ({ ...file, bytes: withRepeat(file.bytes, repeats) });
    const key = `${file.offset} ${repeats}`;
    return this.pictureOrDownload(cached(this.#animations, key, convert), name);
  }

  mediaOrDownload(file: StoredFile, name: string): Media | Download {
    const node = this.#once(this.#media, file, (assets) =>
      toMediaOrDownload(file.bytes, name, { assets, report: this.#report }),
    );
    return { ...node, name };
  }

  download(file: StoredFile, name: string): Download {
    const convert = (assets: AssetStore): Download => toDownload(file.bytes, name, assets);
    return { ...this.#once(this.#downloads, file, convert), name };
  }

  /** A download in place of something that the original program showed. */
  downloadOnly(file: StoredFile, name: string): Download {
    const message = `"${name}" is in a format that cannot be shown`;
    this.#report.warn('download-only', message, { offset: file.offset });
    return this.download(file, name);
  }

  /** The assets of everything asked for since the last call. */
  takeAssets(): Asset[] {
    const assets = [...this.#used.values()];
    this.#used.clear();
    return assets;
  }

  #convertPicture(file: StoredFile, name: string): Picture | 'foreign' | 'damaged' {
    const report = this.#report;
    return this.#once(this.#pictures, file, (assets) => {
      const convert = (): Picture | 'foreign' =>
        toPicture(file.bytes, { assets, report }) ?? 'foreign';
      return report.attempt(`"${name}"`, convert, { offset: file.offset }) ?? 'damaged';
    });
  }

  #once<T>(cache: Cache<T>, { bytes }: StoredFile, convert: (assets: AssetStore) => T): T {
    const { result, assets } = cached(cache, bytes, () => {
      const store = new AssetStore();
      return { result: convert(store), assets: store.list() };
    });
    for (const asset of assets) this.#used.set(asset.name, asset);
    return result;
  }
}

/** A bitmap's pixels tell its size. Only a vector picture needs the size stored beside it. */
export function sizeOf(picture: Picture, stored: Size): Size {
  const isVector = picture.asset.endsWith('.svg');
  if (!isVector || stored.width <= 0) return { width: picture.width, height: picture.height };
  return { width: stored.width, height: (stored.width * picture.height) / picture.width };
}

/** Gives a player its poster, or a download its preview. */
export function withPreview(node: Media | Download, preview?: Picture): Media | Download {
  if (!preview) return node;
  return node.type === 'media' ? { ...node, poster: preview.asset } : { ...node, preview };
}
