import { canonicalEncoding, type FileSettings } from '../../ingest/index.ts';
import { UsageError } from '../usage-error.ts';

export function languageTag(key: string, value: string | undefined): string | undefined {
  if (value === undefined) return undefined;
  try {
    const [tag = ''] = Intl.getCanonicalLocales(value.replaceAll('_', '-'));
    if (/^[a-z]{2,3}(-|$)/.test(tag)) return tag;
  } catch {
    // The message below covers it.
  }
  throw new UsageError(`${key}: "${value}" is not a language code, such as de or zh-CN`);
}

/** Says what was meant, where a country's code stands for its language, as `jp` for `ja`. */
export function countryForLanguage(tag: string | undefined): string | undefined {
  if (tag?.length !== 2) return undefined;
  const languages = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const countries = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  if (languages.of(tag) || !countries.of(tag.toUpperCase())) return undefined;
  const { language } = new Intl.Locale(`und-${tag}`).maximize();
  return `"${tag}" names a country, not a language; did you mean ${language} (${languages.of(language)})?`;
}

function codePage(key: string, value: string | undefined): string | undefined {
  if (value === undefined) return undefined;
  const name = canonicalEncoding(value);
  if (name) return name;
  throw new UsageError(`${key}: "${value}" is not a code page, such as windows-1251 or shift_jis`);
}

export function checkLocale<T extends FileSettings>(settings: T, keyPrefix = ''): T {
  return {
    ...settings,
    language: languageTag(`${keyPrefix}language`, settings.language),
    encoding: codePage(`${keyPrefix}encoding`, settings.encoding),
  };
}
