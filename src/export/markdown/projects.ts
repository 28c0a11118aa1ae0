/** The files that make an export a project of mdBook and of MkDocs. */

import { readFileSync } from 'node:fs';
import type { List } from 'mdast';
import { packagePath } from '../../site/package-files.ts';
import { escape } from '../../site/pages/markup.ts';
import type { OutputFile } from '../../site/types.ts';
import type { Chapter } from './navigation.ts';
import { serialize } from './serialize.ts';
import { printable, toYaml } from './yaml.ts';

export interface Project {
  title: string;
  language: string;
  siteUrl?: string;
  /** The one folder that holds every page, if there is one. */
  folder?: string;
  chapters: Chapter[];
}

const MDBOOK_FILTER = 'mdbook-front-matter.mjs';
const MKDOCS_FOLDERS = 'mkdocs_hooks.py';
const MKDOCS_DEEP_LINKS = 'mkdocs_deep_links.py';

function template(path: string): OutputFile {
  return { path, content: readFileSync(packagePath('templates/export', path)) };
}

/** A link to nowhere is how mdBook writes a heading in the tree. */
function summaryList(chapters: Chapter[]): List {
  return {
    type: 'list',
    spread: false,
    children: chapters.map(({ label, path = '', children }) => ({
      type: 'listItem',
      spread: false,
      children: [
        {
          type: 'paragraph',
          children: [{ type: 'link', url: path, children: [{ type: 'text', value: label }] }],
        },
        ...(children.length > 0 ? [summaryList(children)] : []),
      ],
    })),
  };
}

export function mdbookFiles({ title, language, chapters }: Project): OutputFile[] {
  const summary = serialize({ type: 'root', children: [summaryList(chapters)] });
  const settings = `[book]
title = ${JSON.stringify(printable(title))}
language = ${JSON.stringify(language)}
src = "."

[build]
create-missing = false
# They would run a {{#include}} that is part of the text.
use-default-preprocessors = false

[preprocessor.front-matter]
command = "node ${MDBOOK_FILTER}"

[output.html]
smart-punctuation = false
definition-lists = false
no-section-label = true
fold = { enable = true }
`;
  return [
    { path: 'SUMMARY.md', content: `# Summary\n\n${summary}` },
    { path: 'book.toml', content: settings },
    template(MDBOOK_FILTER),
  ];
}

/** MkDocs puts titles into its pages as they are. */
function asHtml(words: string): string {
  return /[<"]|&[#\w]+;/.test(words) ? escape(words) : words;
}

/** A section of MkDocs's tree cannot be a page, so its page comes first in it. */
function navOf(chapters: Chapter[], prefix: string): Map<string, unknown>[] {
  return chapters.map(({ label, path, children }) => {
    const name = asHtml(label);
    const file = path?.slice(prefix.length);
    if (children.length === 0) return new Map([[name, file]]);
    const own = file === undefined ? [] : [new Map([[name, file]])];
    return new Map([[name, [...own, ...navOf(children, prefix)]]]);
  });
}

export function mkdocsFiles(
  { title, siteUrl, folder, chapters }: Project,
  anyFolder: string,
): OutputFile[] {
  const hooks = [...(folder === undefined ? [MKDOCS_FOLDERS] : []), MKDOCS_DEEP_LINKS];
  const settings = toYaml({
    site_name: asHtml(printable(title)),
    site_url: siteUrl,
    // MkDocs refuses its own folder here, so the hooks move it there.
    docs_dir: folder ?? anyFolder,
    hooks,
    use_directory_urls: false,
    theme: 'readthedocs',
    markdown_extensions: ['md_in_html', 'sane_lists'],
    nav: navOf(chapters, folder === undefined ? '' : `${folder}/`),
  });
  return [{ path: 'mkdocs.yml', content: settings }, ...hooks.map(template)];
}
