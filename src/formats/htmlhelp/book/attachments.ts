/** The members that are no pages: pictures, and files that a page links to. */

import { posix } from 'node:path';
import { AssetStore } from '../../../model/assets.ts';
import { cached } from '../../../model/collections.ts';
import type { Reporter } from '../../../model/diagnostics.ts';
import type { Download, Picture, Placeholder } from '../../../model/nodes.ts';
import { counted } from '../../../model/text.ts';
import { toDownload, toPicture } from '../../../pictures/convert.ts';
import { parseAddress } from '../addresses.ts';
import type { Member } from '../help-file.ts';

const NAMED_IN_A_MESSAGE = 3;

export function someOf(names: string[]): string {
  const more = names.length > NAMED_IN_A_MESSAGE ? ', …' : '';
  return names.slice(0, NAMED_IN_A_MESSAGE).join(', ') + more;
}

export class Attachments {
  readonly assets = new AssetStore();
  readonly #report: Reporter;
  readonly #pictures = new Map<Member, Picture | undefined>();
  readonly #downloads = new Map<Member, Download | undefined>();
  readonly #missing = new Set<string>();

  constructor(report: Reporter) {
    this.#report = report;
  }

  wasUsed(member: Member): boolean {
    return this.#pictures.has(member) || this.#downloads.has(member);
  }

  /** Nothing for one on another host, which is never loaded. */
  pictureAt(src: string, page: Member): Picture | Placeholder | undefined {
    const [, data] = /^\s*data:image\/[^,]*;base64,(.*)/is.exec(src) ?? [];
    if (data) return this.#convert(page.path, () => Buffer.from(data, 'base64'));
    const address = src.trim() ? parseAddress(src, page.path) : undefined;
    const member = address && page.owner.find(address);
    if (address && !member)
      this.#missing.add(address.file ? `${address.file}::/${address.path}` : address.path);
    return member && this.picture(member);
  }

  /** What is there in place of a picture, where that is in a format that cannot be shown. */
  fileAt(src: string, page: Member): Download | undefined {
    const member = /\.(svgz?|emf|[ew]mz|pcx|pict?)$/i.test(src)
      ? page.owner.at(src, page.path)
      : undefined;
    return member && !this.picture(member) ? this.download(member) : undefined;
  }

  picture(member: Member): Picture | undefined {
    return cached(this.#pictures, member, () =>
      this.#convert(member.path, () => member.owner.container.read(member.entry)),
    );
  }

  /** Its name on the site never has an ending that a browser would run. */
  download(member: Member): Download | undefined {
    return cached(this.#downloads, member, () => {
      const bytes = this.#report.attempt(member.path, () =>
        member.owner.container.read(member.entry),
      );
      const preview =
        bytes && /\.(png|gif|jpe?g|bmp)$/i.test(member.path) ? this.picture(member) : undefined;
      return (
        bytes && {
          ...toDownload(bytes, posix.basename(member.path), this.assets),
          ...(preview && { preview }),
        }
      );
    });
  }

  reportMissing(): void {
    const names = [...this.#missing];
    if (names.length === 0) return;
    this.#report.warn(
      'missing-part',
      `shows ${counted(names.length, 'picture')} that it does not hold: ${someOf(names)}`,
      {
        hint: 'A picture in another book is found where that book lies beside this one.',
      },
    );
  }

  #convert(name: string, read: () => Uint8Array): Picture | undefined {
    const report = this.#report;
    return report.attempt(name, () => toPicture(read(), { assets: this.assets, report }));
  }
}
