/** The language of a BCP 47 tag, without script or region: `pt` of `PT-br`. */
export function baseLanguage(tag: string): string {
  return tag.replace(/-.*/s, '').toLowerCase();
}
