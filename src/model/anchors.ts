/** The ids of places in a topic. They are published URLs, and must not change. */

/** The ids of the page round an article. Any new one has a dot in it, which no slug has. */
export const FRAME_ID =
  /^(?:main-content|search|search-results|site-sidebar|no-translation|chapters-heading|deep-link-title)$/;
/** The beginnings of the ids that scripts number. */
export const NUMBERED_ID = /^(?:search-option|popup)(?=-\d|$)/;

/** The id for a place that its author named. A link from another topic can work it out alone. */
export function anchorIdOf(name: string): string {
  const id = name
    .normalize()
    .replace(/[^\p{L}\p{M}\p{N}_-]/gu, (sign) => `_${sign.codePointAt(0)?.toString(16)}`);
  return id === '' || FRAME_ID.test(id) || NUMBERED_ID.test(id) ? `at-${id}` : id;
}
