import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import nunjucks from 'nunjucks';
import { tidy } from '../../model/text.ts';
import { packagePath } from '../package-files.ts';
import { TemplateError } from '../template-error.ts';
import type { PageSource } from '../types.ts';

/** Under this prefix a layout is always ours, so that the user's can extend the one it replaces. */
const OURS = 'rehelp/';

/** A line break and indent between two tags. Our layouts are written not to need them. */
const LAYOUT_SPACE = /(?<=>|[%#}]\})\n\s*(?=<|\{[%#{])/g;

function theirPath(name: string, userFolder: string | undefined): string | undefined {
  const path = userFolder && join(userFolder, name);
  return path && !name.startsWith(OURS) && existsSync(path) ? path : undefined;
}

function sourceOf(name: string, userFolder: string | undefined): nunjucks.LoaderSource {
  const theirs = theirPath(name, userFolder);
  if (theirs) return { src: readFileSync(theirs, 'utf8'), path: theirs, noCache: false };
  const path = packagePath('templates/layouts', name.replace(OURS, ''));
  if (!existsSync(path)) throw new Error(`there is no layout named ${name}`);
  // Nunjucks is slow to include a part, and would do so on every page.
  const src = readFileSync(path, 'utf8')
    .replace(LAYOUT_SPACE, '')
    .replace(/\{% include "([\w.-]+)" %\}/g, (tag, part: string) =>
      theirPath(part, userFolder) ? tag : sourceOf(part, userFolder).src,
    );
  return { src, path, noCache: false };
}

/** Layouts are looked for in the user's folder first, and compiled once. */
export function loadLayouts(userFolder: string | undefined): (page: PageSource) => string {
  const loader = { getSource: (name: string) => sourceOf(name, userFolder) };
  const environment = new nunjucks.Environment(loader, { autoescape: true });
  return (page) => {
    if (typeof page === 'string') return page;
    try {
      return environment.render(`${page.layout}.njk`, page.variables);
    } catch (cause) {
      if (!userFolder) throw cause;
      throw new TemplateError(tidy((cause as Error).message), { cause });
    }
  };
}
