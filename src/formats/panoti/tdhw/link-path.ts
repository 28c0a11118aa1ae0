import { webAddress, type Target } from '../../../model/targets.ts';

const MAIL_ADDRESS = /^[\w.+-]+@[\w-]+(?:\.[\w-]+)+$/;
const PROGRAM = /\.(?:exe|com|bat|cmd|msi|lnk|vbs)(?:"?\s|"?$)/i;
/** One letter before the colon is a drive. */
const OTHER_SCHEME = /^(?!file:)[a-z][a-z\d+.-]+:/i;

/** The viewer handed a link path to Windows, so it may be an address, a document or a program. */
export function pathTarget(path: string): Target | undefined {
  const text = path.trim();
  if (text === '') return undefined;
  const url = webAddress(MAIL_ADDRESS.test(text) ? `mailto:${text}` : text);
  if (url) return { kind: 'web', url };
  if (PROGRAM.test(text) || OTHER_SCHEME.test(text)) {
    return { kind: 'inert', reason: 'program', detail: text };
  }
  const file = /^file:/i.test(text) ? text.replaceAll('%20', ' ') : text;
  // Authors link to the compiled file that they ship, but it is its project that gets published.
  return { kind: 'place', place: 'start', file: file.replace(/\.tdhr$/i, '.tdhw') };
}
