import type english from '../../../templates/strings/en.json';

export type StringKey = keyof typeof english;

declare global {
  interface Window {
    /** Set by assets/strings/<language>.js, which every page loads first. */
    rehelpStrings?: Record<StringKey, string>;
  }
}

/** An interface string in the page's language, with its `{placeholders}` filled. */
export function text(key: StringKey, values: Record<string, string | number> = {}): string {
  const pattern = window.rehelpStrings?.[key] ?? key;
  return pattern.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}
