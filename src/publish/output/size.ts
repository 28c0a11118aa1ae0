import { type Diagnostic, diagnostic } from '../../model/diagnostics.ts';

const GITHUB_PAGES_LIMIT = 1_000_000_000;

export function tooLarge(folder: string, bytes: number): Diagnostic[] {
  if (bytes <= GITHUB_PAGES_LIMIT) return [];
  const size = (bytes / GITHUB_PAGES_LIMIT).toFixed(2);
  const message = `the site takes ${size} GB, and GitHub Pages allows 1 GB`;
  return [diagnostic('warning', 'site-too-large', folder, message)];
}
