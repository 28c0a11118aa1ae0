/** Says why a side file in the input has no part in the site. */

import { dirname, win32 } from 'node:path';
import { groupBy } from '../model/collections.ts';
import { type Diagnostic, diagnostic } from '../model/diagnostics.ts';
import type { SourceFile } from '../model/reader.ts';
import { decode, WESTERN } from '../text/code-pages.ts';
import { foldName } from './side-files.ts';
import type { Outcome } from './types.ts';

/** Directives stand at the top of a contents file. */
const DIRECTIVES_LENGTH = 4096;

function isContents(name: string): boolean {
  return /\.cn[t_$]$/i.test(name);
}

/** The name, without its extension, of the help file that a contents file says it is for. */
export function baseOfContents({ name, bytes }: SourceFile): string | undefined {
  if (!isContents(name)) return undefined;
  const text = decode(bytes.subarray(0, DIRECTIVES_LENGTH), WESTERN);
  const file = /^[ \t]*:[ \t]*base[ \t]+([^>;\r\n]+)/im.exec(text)?.[1];
  return file && win32.parse(file.trim()).name;
}

interface Folder {
  documents: Map<string, Outcome>;
  hasCopy: boolean;
}

function folderOf(outcomes: Outcome[]): Folder {
  const documents = outcomes.filter(({ role }) => role === 'document' || role === 'copy');
  return {
    documents: new Map(documents.map((outcome) => [foldName(outcome.stem ?? ''), outcome])),
    hasCopy: documents.some(({ role }) => role === 'copy'),
  };
}

function explain({ input: { path }, role, stem, base }: Outcome, folder: Folder): Diagnostic {
  const document = (isContents(path) ? [stem, base] : [])
    .map((name) => name && folder.documents.get(foldName(name)))
    .find(Boolean);
  if (document && document.role === 'document') {
    const message = `is not used by ${win32.basename(document.input.path)}`;
    return diagnostic('info', 'skipped-file', path, message, {
      hint: 'A help file takes the contents file that it names, or else the one of its own name.',
    });
  }
  if (folder.hasCopy) {
    const message = 'is not used, since the document beside it is published from elsewhere';
    return diagnostic('info', 'skipped-file', path, message, {
      hint: 'A document takes the side files that lie beside the copy that is published.',
    });
  }
  return role === 'picture'
    ? diagnostic('warning', 'skipped-file', path, 'is a picture that no document uses', {
        hint: 'Name it as an input to publish it, or list it under `exclude` in the config.',
      })
    : diagnostic('warning', 'skipped-file', path, 'belongs to a document that is not in the input');
}

export function reportUnused(
  outcomes: Outcome[],
  wasUsed: (outcome: Outcome) => boolean,
): Diagnostic[] {
  return [...groupBy(outcomes, ({ input }) => dirname(input.location)).values()].flatMap(
    (group) => {
      const folder = folderOf(group);
      return group
        .filter((outcome) => ['part', 'picture'].includes(outcome.role) && !wasUsed(outcome))
        .map((outcome) => explain(outcome, folder));
    },
  );
}
