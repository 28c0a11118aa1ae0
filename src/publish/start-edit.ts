/** Writes published topics to the edits folder, for their owner to change. */

import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unescape } from 'node:querystring';
import { closest } from 'fastest-levenshtein';
import { filesToEdit } from '../export/markdown/edition-files.ts';
import { displayPath } from '../ingest/input.ts';
import { pageAt } from '../link/library.ts';
import { slugAt } from '../link/outline.ts';
import type { LinkedSite, TopicPage } from '../link/types.ts';
import type { Diagnostic } from '../model/diagnostics.ts';
import type { OutputFile } from '../site/types.ts';
import type { BuildOptions } from './build.ts';
import { rulesIn, withReplacements } from './edits.ts';
import { checkOptions } from './options/index.ts';
import { Stages } from './stages.ts';

export interface StartedEdit {
  /** As it was asked for. */
  page: string;
  file?: string;
  /** Why nothing was written, as a clause that reads on from `page`. */
  refusal?: string;
  /** The page has a layout of its own, which a body would replace. */
  isLaidOut?: boolean;
}

/** The path of a page from its address, its file in a site, or the end of either. */
function pathIn(address: string): string {
  const path = unescape(address.replace(/[?#].*/s, ''))
    .replaceAll('\\', '/')
    .normalize();
  return `/${path.toLowerCase().replace(/\.(html|md)$|\/$/, '')}`;
}

function pagesAt({ editions }: LinkedSite, address: string): TopicPage[] {
  const path = pathIn(address);
  const number = /[?&]context=(\w+)/.exec(address)?.[1];
  return editions.flatMap((edition) => {
    const { folder, pages, redirects, start } = edition;
    const names = (own: string): boolean => {
      const tail = pathIn(own);
      return path.endsWith(tail) || tail.endsWith(path);
    };
    if (names(folder) || names(edition.startPath)) {
      return (number ? pageAt(edition, { mapNumber: Number(number) }) : start) ?? [];
    }
    const former = new Set([...redirects].flatMap(([from, to]) => (names(from) ? to : [])));
    return [...pages.values()].filter((page) => names(page.path) || former.has(page.path));
  });
}

function whyNone({ editions }: LinkedSite, address: string): string {
  const tail = pathIn(address).split('/').slice(-3).join('/');
  if (/\/index(\.|$)/.test(tail) || editions.some(({ folder }) => tail.endsWith(folder))) {
    return 'is a page that rehelp makes, and no topic';
  }
  const paths = editions.flatMap(({ pages }) => [...pages.values()].map(({ path }) => path));
  const meant = tail.startsWith('/') ? paths.map(slugAt) : paths;
  return `is no page of these books; the nearest is ${closest(tail, meant)}`;
}

/** False where there is a file already. */
function writeNew(folder: string, { path, content }: OutputFile): boolean {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  try {
    writeFileSync(join(folder, path), content, { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

/** Each file starts from what the help says, since the folder's other files are laid over that. */
export async function startEdits(
  addresses: string[],
  { edits = 'edits', ...given }: BuildOptions,
): Promise<{ started: StartedEdit[]; errors: Diagnostic[] }> {
  const checked = checkOptions('build', given);
  const stages = new Stages(checked);
  const read = await stages.readInput(checked.options.out ?? 'dist');
  const { books } = await withReplacements(read, rulesIn(checked.options));
  const errors = stages.report().diagnostics.filter(({ severity }) => severity === 'error');
  if (books.length === 0) return { started: [], errors };
  const site = stages.link(books);
  const taken = (file: string): string =>
    `is being edited already, in ${file}, which stays as it is`;

  async function start(address: string): Promise<Omit<StartedEdit, 'page'>> {
    const [page, ...rivals] = pagesAt(site, address);
    if (rivals.length > 0) {
      return {
        refusal: `could be ${[page, ...rivals]
          .slice(0, 4)
          .map((each) => each?.path)
          .join(' or ')}`,
      };
    }
    if (!page) {
      const added = join(edits, `${pathIn(address).split('/').slice(-3).join('/')}.md`);
      return { refusal: existsSync(added) ? taken(displayPath(added)) : whyNone(site, address) };
    }
    const [own, ...pictures] = await filesToEdit(site, page, checked.options);
    const file = displayPath(join(edits, own.path));
    if (!writeNew(edits, own)) return { refusal: taken(file) };
    for (const picture of pictures) writeNew(edits, picture);
    return { file, isLaidOut: page.topic.content.layout === 'designed' };
  }
  const started: StartedEdit[] = [];
  for (const page of addresses) started.push({ page, ...(await start(page)) });
  return { started, errors: [] };
}
