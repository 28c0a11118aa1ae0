import { readFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import GithubSlugger from 'github-slugger';
import type { Element, Nodes, Root } from 'hast';
import { h } from 'hastscript';
import { raw } from 'hast-util-raw';
import { toHtml } from 'hast-util-to-html';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { toHast } from 'mdast-util-to-hast';
import { gfm } from 'micromark-extension-gfm';
import { fingerprint } from '../../model/assets.ts';
import { type Diagnostic, diagnostic } from '../../model/diagnostics.ts';
import { decodeMarkedText } from '../../text/code-pages.ts';
import { descriptionOf } from '../articles/description.ts';
import { MEDIA_FOLDER, type OutputFile } from '../types.ts';
import { fromRoot, isInSite, pathIn } from './branding.ts';

export interface IntroText {
  /** The text of a first-level heading that opens the file. The home page shows it as its own. */
  heading?: string;
  description: string;
  /** For a page that names the site's root as `root`. */
  html(root: string): string;
  pictures: OutputFile[];
}

const FRONT_MATTER = /^---\r?\n\w+:.*?\n---\r?\n/s;

/** The attributes that name a file for the page to load. A `srcset` names several. */
const LOADED = ['src', 'srcSet', 'poster'];

function elementsOf(node: Nodes): Element[] {
  const inner = 'children' in node ? node.children.flatMap(elementsOf) : [];
  return node.type === 'element' ? [node, ...inner] : inner;
}

function wordsOf(node: Nodes): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(wordsOf).join('') : '';
}

/** A page has one `h1`, so the opening one is taken out and any others move down with their kin. */
function takeHeading(tree: Root): string | undefined {
  const [first] = tree.children;
  const opening = first?.type === 'element' && first.tagName === 'h1' && wordsOf(first);
  if (opening) tree.children.shift();
  const headings = elementsOf(tree).filter(({ tagName }) => /^h[1-6]$/.test(tagName));
  const shift = headings.some(({ tagName }) => tagName === 'h1') ? 1 : 0;
  const slugger = new GithubSlugger();
  for (const heading of headings) {
    heading.tagName = `h${Math.min(6, Number(heading.tagName[1]) + shift)}`;
    heading.properties.id ??= `intro-${slugger.slug(wordsOf(heading))}`;
  }
  return opening || undefined;
}

function parse(file: string): Root {
  const text = decodeMarkedText(readFileSync(file), 'windows-1252').replace(FRONT_MATTER, '');
  const mdast = fromMarkdown(text, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });
  // The file is the user's own, and Markdown allows HTML.
  return raw(toHast(mdast, { allowDangerousHtml: true })) as Root;
}

function changeAddresses(
  tree: Root,
  keys: string[],
  change: (address: string, tagName: string) => string,
): void {
  for (const { properties, tagName } of elementsOf(tree)) {
    for (const key of keys) {
      const value = [properties[key] ?? []].flat().join(', ');
      if (value === '') continue;
      properties[key] =
        key === 'srcSet'
          ? value.replace(/(?<=^\s*|,\s+|\d[wx],)\S*[^\s,]/g, (each) => change(each, tagName))
          : change(value, tagName);
    }
  }
}

function contentOf(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/** The files that an intro shows, whether or not they exist. */
export function picturesOf(file: string): string[] {
  const sources: string[] = [];
  changeAddresses(parse(file), LOADED, (address) => {
    if (isInSite(address)) sources.push(join(dirname(file), pathIn(address)));
    return address;
  });
  return sources;
}

/** A wide table scrolls by itself, so that the page does not. */
function wrapTables(tree: Root): void {
  for (const table of elementsOf(tree).filter(({ tagName }) => tagName === 'table')) {
    Object.assign(table, h('div.intro-table', { tabIndex: 0 }, { ...table }));
  }
}

/** A picture may also be among the files of `staticFolder`. */
export function readIntro(
  file: string,
  staticFolder: string | undefined,
  onDiagnostic: (found: Diagnostic) => void,
): IntroText {
  const tree = parse(file);
  const ownIds = new Set(elementsOf(tree).flatMap(({ properties: { id, name } }) => [id, name]));
  const heading = takeHeading(tree);
  wrapTables(tree);

  function warn(message: string): void {
    const hint = 'Save the picture beside the file, and name it there.';
    onDiagnostic(diagnostic('warning', 'missing-part', file, message, { hint }));
  }

  const pictures = new Map<string, OutputFile>();
  changeAddresses(tree, LOADED, (address, tagName) => {
    if (!isInSite(address)) {
      const isBlocked = tagName === 'img' && /^(https?:)?\/\//i.test(address);
      if (isBlocked) warn(`shows ${address}, but a site loads nothing from another host`);
      return address;
    }
    const name = pathIn(address);
    const content = contentOf(join(dirname(file), name));
    if (!content) {
      const isStatic = staticFolder !== undefined && contentOf(join(staticFolder, name));
      // The site's own files are not known yet.
      if (!isStatic && !/^(assets|media)\//.test(name)) warn(`shows ${name}, which is not there`);
      return address;
    }
    const path = `${MEDIA_FOLDER}/${fingerprint(content)}${extname(name).toLowerCase()}`;
    pictures.set(path, { path, content });
    return path + (/#.*/.exec(address)?.[0] ?? '');
  });

  function html(root: string): string {
    const copy = structuredClone(tree);
    changeAddresses(copy, ['href', ...LOADED], (address) => {
      const isToHeading = /^#./.test(address) && !ownIds.has(address.slice(1));
      return isToHeading ? `#intro-${address.slice(1)}` : fromRoot(root, address);
    });
    return toHtml(copy);
  }
  return { heading, description: descriptionOf(tree), html, pictures: [...pictures.values()] };
}
