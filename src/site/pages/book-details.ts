import type { Edition } from '../../link/types.ts';
import { bookFilePath, relativeUrl } from '../../link/urls.ts';
import type { AssetName } from '../../model/assets.ts';
import type { Size } from '../../model/nodes.ts';
import { webAddress } from '../../model/targets.ts';
import { MEDIA_FOLDER } from '../types.ts';
import { sourcePathOf } from './source-page.ts';

interface Credit {
  label: string;
  href?: string;
}

function creditsOf({ book: { producer } }: Edition): Credit[] {
  const { name, website, email } = producer ?? {};
  const credits: Credit[] = [];
  if (name) credits.push({ label: name });
  if (website) credits.push({ label: website, href: webAddress(website) });
  if (email) {
    const isAddress = /^[^\s@?]+@[^\s@?]+$/.test(email);
    credits.push({ label: email, href: isAddress ? webAddress(`mailto:${email}`) : undefined });
  }
  return credits;
}

/** A picture of roughly a card's shape is cropped to fill it; any other is shown whole. */
function fillsCard({ width, height }: Size): boolean {
  return width > 1.25 * height && width < 3 * height;
}

/** The `book` variable of the layouts, for the page at `from`. */
export function bookDetails(edition: Edition, from: string): object {
  const { title, icon, preview, copyright, producer } = edition.book;
  const mediaUrl = (asset: AssetName): string => relativeUrl(from, `${MEDIA_FOLDER}/${asset}`);
  return {
    title,
    language: edition.language,
    direction: edition.direction,
    folder: edition.folder,
    href: relativeUrl(from, edition.startPath),
    icon: icon && mediaUrl(icon),
    preview: preview && mediaUrl(preview.asset),
    previewFills: preview && fillsCard(preview),
    copyright,
    producer: producer?.name,
    credits: creditsOf(edition),
  };
}

/** The pages of an edition that are no topics: its contents, its indexes, its one file and its source. */
export function placesOf(
  edition: Edition,
  from: string,
  labels: { contents: string; index: string; wholeBook: string; source: string },
  hasFile = false,
): { kind: string; label: string; href: string; path: string }[] {
  return [
    { kind: 'contents', label: labels.contents, path: edition.contentsPath },
    ...edition.indexes.map(({ title, path }, position) => ({
      kind: 'index',
      label: (position > 0 && title) || labels.index,
      path,
    })),
    ...(hasFile ? [{ kind: 'file', label: labels.wholeBook, path: bookFilePath(edition) }] : []),
    ...(edition.book.origin
      ? [{ kind: 'source', label: labels.source, path: sourcePathOf(edition) }]
      : []),
  ].map((place) => ({ ...place, href: relativeUrl(from, place.path) }));
}
