/** What the reader has typed is kept in the address, so that Back, reload and a link bring it back. */

export const parameter = (name: string): string =>
  new URLSearchParams(location.search).get(name)?.trim() ?? '';

/** Changes this entry of the history. An empty value takes its parameter away. */
export function setParameters(
  values: Record<string, string>,
  state: unknown = history.state,
): void {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(values)) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  try {
    history.replaceState(state, '', url);
  } catch {
    // Safari refuses changes that come too fast. A later one makes up for it.
  }
}

/** The id that the address names. `:target` is not set until the browser has scrolled there. */
export function fragmentId(): string {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return '';
  }
}
