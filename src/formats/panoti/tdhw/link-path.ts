import { cached } from '../../../model/collections.ts';
import type { ReadContext } from '../../../model/reader.ts';
import { webAddress, type Target } from '../../../model/targets.ts';
import type { StoredFiles } from '../stored-files.ts';
import type { Edition } from './edition.ts';

const MAIL_ADDRESS = /^[\w.+-]+@[\w-]+(?:\.[\w-]+)+$/;
const PROGRAM = /\.(?:exe|com|bat|cmd|msi|lnk|vbs)(?:"?\s|"?$)/i;
/** One letter before the colon is a drive. */
const OTHER_SCHEME = /^(?!file:)[a-z][a-z\d+.-]+:/i;

/** A document decides what is published, so it may name only what is made to be handed out. */
const HANDOUT =
  /\.(?:pdf|rtf|txt|csv|docx?|xlsx?|pp[st]x?|od[gpst]|epub|xps|zip|7z|png|jpe?g|gif|tiff?|wav|mp[34]|avi|wmv)$/i;

/** Each file is read once, however many links name it. */
export function linkedDownloads(context: ReadContext, files: StoredFiles): Edition['downloadOf'] {
  const found = new Map<string, ReturnType<ReadContext['sideFile']>>();
  return (quoted) => {
    const path = quoted.replaceAll('"', '');
    const file =
      HANDOUT.test(path) && cached(found, path, () => context.sideFile(path, 'anywhere'));
    return file ? files.download({ bytes: file.bytes, offset: 0 }, file.name) : undefined;
  };
}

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
