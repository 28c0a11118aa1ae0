/** How programs and pages name a place in HTML Help. Browsers run this too, for `?topic=`. */

/** The viewer ignored letter case in the names of anchors. Their ids are published URLs. */
export function anchorKey(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .normalize()
    .replace(/[^\p{L}\p{M}\p{N}_-]/gu, (sign) => `_${sign.codePointAt(0)?.toString(16)}`);
}

/** Reads `path#anchor`, also after `book.chm::` and before `>window`. */
export function splitTopicPath(written: string): { path: string; fragment?: string } {
  const place = written.replace(/^.*?\.chm::/is, '');
  const [, path = '', fragment] = /^([^#?>]*)[^#]*(?:#([^>]*))?/.exec(place) ?? [];
  return { path, ...(fragment && { fragment }) };
}
