import { posix } from 'node:path';

/** A document's own `<` is always escaped, so this finds tags and never text. */
const TAG = /<(?:a|img|link|script)\s[^>]*>/g;
const ADDRESS = /(\s(?:href|src)=["']?)([^"'\s>#?]+)/g;

/** Makes the page at `path` point to the new names of files. Each stays in its folder. */
export function redirectLinks(html: string, path: string, renamed: Map<string, string>): string {
  return html.replace(TAG, (tag) =>
    tag.replace(ADDRESS, (whole, attribute: string, address: string) => {
      const newPath = renamed.get(posix.join(posix.dirname(path), address));
      return newPath ? attribute + address.replace(/[^/]*$/, posix.basename(newPath)) : whole;
    }),
  );
}
