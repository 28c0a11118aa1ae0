/** Says why a side file in the input has no part in the site. */

import { dirname, win32 } from 'node:path';
import { groupBy } from '../model/collections.ts';
import { type Diagnostic, diagnostic } from '../model/diagnostics.ts';
import { foldName } from './side-files.ts';
import type { Outcome } from './types.ts';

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

function explain({ input: { path }, role, owners }: Outcome, folder: Folder): Diagnostic {
  const document = owners?.stems.map((stem) => folder.documents.get(foldName(stem))).find(Boolean);
  if (document?.role === 'document') {
    const message = `is not used by ${win32.basename(document.input.path)}`;
    return diagnostic('info', 'skipped-file', path, message, { hint: owners?.whyUnused });
  }
  if (folder.hasCopy && role === 'part') {
    const message = 'is not used, since the document beside it is published from elsewhere';
    return diagnostic('info', 'skipped-file', path, message, {
      hint: 'A document takes the side files that lie beside the copy that is published.',
    });
  }
  return role === 'picture'
    ? diagnostic('info', 'not-help', path, 'is a picture that no document uses', {
        hint: 'Name it as an input to publish it.',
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
