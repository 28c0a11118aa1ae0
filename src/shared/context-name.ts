/** What two spellings of one context name share. Some names are paths, with either slash. */
export function contextNameKey(name: string): string {
  return name.normalize().toLowerCase().replaceAll('\\', '/').replace(/^\/+/, '');
}
