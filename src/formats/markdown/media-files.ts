/** The pictures and other files that one book's Markdown names. Each is told by its content. */

import { posix } from 'node:path';
import type { AssetStore } from '../../model/assets.ts';
import { cached } from '../../model/collections.ts';
import { FormatError, Reporter } from '../../model/diagnostics.ts';
import type { Download, Media, Picture } from '../../model/nodes.ts';
import { toDownload, toPicture } from '../../pictures/convert.ts';
import { mediaFormat } from '../../pictures/media.ts';
import { isSvg, shownSizeOf } from '../../pictures/shown-size.ts';

/** Opened by itself, an SVG file is a page of the site, and must not be able to run. */
const ACTIVE_SVG = [
  /<(?:[^\s<>:]+:)?(?:script|foreignObject|iframe|embed|object|handler)[\s/>]/i,
  /<!ENTITY|<!ATTLIST|<\?xml-stylesheet|encoding\s*=\s*["'](?!utf-8|iso-8859|windows-|us-ascii)/i,
  /\son[a-z]+\s*=\s*["']|attributeName\s*=\s*["'][^"']*(?:href|&)/i,
  /href\s*=\s*["'](?!#|https?:|data:image\/(?:png|jpeg|gif|webp)[;,])/i,
];

export class MediaFiles {
  readonly #read: (path: string) => Uint8Array;
  readonly #assets: AssetStore;
  readonly #pictures = new Map<string, Picture | undefined>();
  readonly #downloads = new Map<string, Download>();

  constructor(read: (path: string) => Uint8Array, assets: AssetStore) {
    this.#read = read;
    this.#assets = assets;
  }

  /** This and the next two throw a `FormatError`, which reads on from the address. */
  picture(path: string): Picture {
    return orRefuse(this.#pictureAt(path));
  }

  embedded(bytes: Uint8Array): Picture {
    return orRefuse(this.#pictureOf(bytes));
  }

  download(path: string): Download {
    return cached(this.#downloads, path, () => {
      const bytes = this.#read(path);
      const download = {
        type: 'download',
        name: posix.basename(path),
        byteLength: bytes.length,
      } as const;
      return isSvg(bytes) && !isActive(bytes)
        ? { ...download, asset: this.#assets.add(bytes, 'svg') }
        : toDownload(bytes, download.name, this.#assets);
    });
  }

  shown(path: string): Picture | Media | undefined {
    const { asset } = this.download(path);
    const bytes = this.#read(path);
    const { kind } = mediaFormat(bytes) ?? {};
    if (kind) return { type: 'media', kind, source: { asset } };
    const size = !asset.endsWith('.bin') && shownSizeOf(bytes);
    return size ? { type: 'picture', asset, ...size } : undefined;
  }

  #pictureAt(path: string): Picture | undefined {
    return cached(this.#pictures, path, () => this.#pictureOf(this.#read(path)));
  }

  #pictureOf(bytes: Uint8Array): Picture | undefined {
    const assets = this.#assets;
    if (!isSvg(bytes)) {
      try {
        return toPicture(bytes, { assets, report: new Reporter('') });
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        throw new FormatError(`is damaged: ${error.message}`);
      }
    }
    if (isActive(bytes)) throw new FormatError('holds a script or a link that could run one');
    const size = shownSizeOf(bytes);
    return size && { type: 'picture', asset: assets.add(bytes, 'svg'), ...size };
  }
}

function isActive(svg: Uint8Array): boolean {
  const text = new TextDecoder().decode(svg);
  return ACTIVE_SVG.some((sign) => sign.test(text));
}

function orRefuse(picture: Picture | undefined): Picture {
  if (!picture) throw new FormatError('is no picture that can be shown');
  return picture;
}
