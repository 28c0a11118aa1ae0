/** Where layouts are found, and how they are set up within Eleventy's Nunjucks. */

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Environment, LoaderSource } from 'nunjucks';
import { packagePath } from '../package-files.ts';

/** Under this prefix a layout is always ours, so that the user's can extend the one it replaces. */
const OURS = 'rehelp/';

/** A line break and indent between two tags. Our layouts are written not to need them. */
const LAYOUT_SPACE = /(?<=>|[%#}]\})\n\s*(?=<|\{[%#{])/g;

/** Where a Nunjucks environment keeps its filters, shortcodes and globals. */
const ADDITIONS = ['filters', 'asyncFilters', 'extensions', 'extensionsList', 'globals'];

function sourceOf(name: string, userFolder: string | undefined): LoaderSource {
  const theirs = userFolder && !name.startsWith(OURS) && join(userFolder, name);
  if (theirs && existsSync(theirs)) {
    return { src: readFileSync(theirs, 'utf8'), path: theirs, noCache: false };
  }
  const path = packagePath('templates/layouts', name.replace(OURS, ''));
  if (!existsSync(path)) throw new Error(`there is no layout named ${name}`);
  return { src: readFileSync(path, 'utf8').replace(LAYOUT_SPACE, ''), path, noCache: false };
}

/**
 * The layouts, with all that has been added to `engine`. They do not take its folders or options:
 * a host may have a `base.njk` of its own, or have turned escaping off.
 */
export function layoutsIn(engine: Environment, userFolder: string | undefined): Environment {
  const loader = { getSource: (name: string) => sourceOf(name, userFolder) };
  // A host's Eleventy may have its own copy of Nunjucks, which knows only its own classes.
  const layouts = new (engine.constructor as typeof Environment)(loader, { autoescape: true });
  for (const key of ADDITIONS) Reflect.set(layouts, key, Reflect.get(engine, key));
  return layouts;
}
