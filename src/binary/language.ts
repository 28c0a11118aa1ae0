export function guessLanguage(text: string, among?: readonly string[]): string | undefined {
  return / the /.test(text) && (among?.includes('en') ?? true) ? 'en' : undefined;
}
