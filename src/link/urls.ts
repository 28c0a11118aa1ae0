import type { ResolvedLink } from '../model/targets.ts';
import type { Destination, Edition } from './types.ts';

/** The URL by which the page at `from` names the file at `to`. Both are from the site's root. */
export function relativeUrl(from: string, to: string): string {
  // Nearly every link stays in its folder.
  const name = to.lastIndexOf('/') + 1;
  if (name === from.lastIndexOf('/') + 1 && from.slice(0, name) === to.slice(0, name)) {
    return encodeURIComponent(to.slice(name));
  }
  const folders = from.split('/').slice(0, -1);
  const parts = to.split('/');
  let shared = 0;
  while (
    shared < folders.length &&
    shared < parts.length - 1 &&
    folders[shared] === parts[shared]
  ) {
    shared += 1;
  }
  return (
    '../'.repeat(folders.length - shared) + parts.slice(shared).map(encodeURIComponent).join('/')
  );
}

export function linkFrom(from: string, destination: Destination): ResolvedLink {
  if (destination.kind === 'none') return destination;
  if (destination.kind === 'web') {
    return { kind: 'link', href: destination.url, title: destination.url, external: true };
  }
  const { path, anchor, title, popup, action } = destination;
  const href = relativeUrl(from, path) + (anchor ? `#${anchor}` : '');
  return { kind: 'link', href, title, popup, action };
}

/** Where an edition lies as one file, in an export and on a site that offers downloads. */
export function bookFilePath({ folder }: Edition): string {
  return `${folder}.html`;
}
