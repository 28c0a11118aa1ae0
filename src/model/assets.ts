import { createHash } from 'node:crypto';

/** A file name made from an asset's content, so equal bytes are written once. */
export type AssetName = string;

export interface Asset {
  name: AssetName;
  bytes: Uint8Array;
}

/** A short, stable name for some content, in lower-case hexadecimal. */
export function fingerprint(content: Uint8Array | string, length = 16): string {
  return createHash('sha256').update(content).digest('hex').slice(0, length);
}

/** Gathers the assets of one book. */
export class AssetStore {
  readonly #assets = new Map<AssetName, Asset>();

  /**
   * The extension decides how a server labels the file, so it must come from our own look at the
   * bytes: never from a stored name, and `svg` only for a picture that we drew.
   */
  add(bytes: Uint8Array, extension: string): AssetName {
    const name = `${fingerprint(bytes)}.${extension}`;
    if (!this.#assets.has(name)) this.#assets.set(name, { name, bytes });
    return name;
  }

  list(): Asset[] {
    return [...this.#assets.values()];
  }
}
