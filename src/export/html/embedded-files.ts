import { extname } from 'node:path';
import type { Element } from 'hast';
import type { Asset, AssetName } from '../../model/assets.ts';
import { cached } from '../../model/collections.ts';
import { element, text } from '../../transform/hast/element.ts';

const MEDIA_TYPES: Record<string, string> = {
  aac: 'audio/aac',
  avif: 'image/avif',
  bmp: 'image/bmp',
  flac: 'audio/flac',
  gif: 'image/gif',
  ico: 'image/x-icon',
  jpeg: 'image/jpeg',
  jpg: 'image/jpeg',
  m4a: 'audio/mp4',
  mp3: 'audio/mpeg',
  mp4: 'video/mp4',
  ogg: 'audio/ogg',
  ogv: 'video/ogg',
  png: 'image/png',
  svg: 'image/svg+xml',
  wav: 'audio/wav',
  webm: 'video/webm',
  webp: 'image/webp',
};

export function dataUrl(name: string, bytes: Uint8Array): string {
  const type = MEDIA_TYPES[extname(name).slice(1).toLowerCase()] ?? 'application/octet-stream';
  return `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;
}

/** In bytes. A file this small is hardly longer than a reference to it. */
const TINY = 256;
const LEAST_ALLOWANCE = 1_000_000;

/**
 * A book's pictures and other files as `data:` URLs. A file is written out again wherever it is
 * used until the repeats weigh as much as the book's files do; later uses share one copy.
 */
export class EmbeddedFiles {
  readonly #bytes: Map<AssetName, Uint8Array>;
  readonly #used = new Set<AssetName>();
  readonly #classes = new Map<AssetName, string>();
  readonly #ids = new Map<AssetName, string>();
  #allowance: number;

  constructor(assets: Asset[]) {
    this.#bytes = new Map(assets.map(({ name, bytes }) => [name, bytes]));
    this.#allowance = assets.reduce((sum, { bytes }) => sum + bytes.length, LEAST_ALLOWANCE);
  }

  has(name: AssetName): boolean {
    return this.#bytes.has(name);
  }

  urlOf(name: AssetName): string {
    return dataUrl(name, this.#bytes.get(name) ?? new Uint8Array());
  }

  /** Counts a use of the file, and tells whether it may be written out there. */
  admit(name: AssetName): boolean {
    const size = this.#bytes.get(name)?.length ?? 0;
    const cost = this.#used.has(name) && size > TINY ? size : 0;
    this.#used.add(name);
    if (cost > this.#allowance) return false;
    this.#allowance -= cost;
    return true;
  }

  /** The class that shows a picture in any `img`, with no script. */
  classOf(name: AssetName): string {
    return cached(this.#classes, name, () => `picture-${this.#classes.size + 1}`);
  }

  /** The id of the link that holds a file for all the links and players that share it. */
  idOf(name: AssetName): string {
    return cached(this.#ids, name, () => `index.file-${this.#ids.size + 1}`);
  }

  styles(): string {
    return [...this.#classes]
      .map(([name, className]) => `.${className}{content:url(${this.urlOf(name)})}\n`)
      .join('');
  }

  links(): Element[] {
    return [...this.#ids].map(([name, id]) =>
      element('a', { id, href: this.urlOf(name), download: name }, [text(name)]),
    );
  }
}
