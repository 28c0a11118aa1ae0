import { readFileSync, statSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import GithubSlugger from 'github-slugger';
import type { Element, Nodes, Root } from 'hast';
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
import { fromRoot } from './branding.ts';

export interface IntroText {
  /** The text of a first-level heading that opens the file. The home page shows it as its own. */
  heading?: string;
  description: string;
  /** For a page that names the site's root as `root`. */
  html(root: string): string;
  pictures: OutputFile[];
}

const FRONT_MATTER = /^---\r?\n\w+:.*?\n---\r?\n/s;
/** The file is the user's own, and Markdown allows HTML. */
const WITH_HTML = { allowDangerousHtml: true };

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

function pictureBeside(file: string, address: string): OutputFile | undefined {
  const source = join(dirname(file), decodeURIComponent(address));
  if (!statSync(source, { throwIfNoEntry: false })?.isFile()) return undefined;
  const content = readFileSync(source);
  return {
    path: `${MEDIA_FOLDER}/${fingerprint(content)}${extname(source).toLowerCase()}`,
    content,
  };
}

export function readIntro(file: string, onDiagnostic: (found: Diagnostic) => void): IntroText {
  const text = decodeMarkedText(readFileSync(file), 'windows-1252').replace(FRONT_MATTER, '');
  const mdast = fromMarkdown(text, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });
  const tree = toHast(mdast, WITH_HTML) as Root;
  const heading = takeHeading(tree);

  const pictures: OutputFile[] = [];
  for (const { properties } of elementsOf(tree).filter(({ tagName }) => tagName === 'img')) {
    const address = String(properties.src);
    if (/^(https?:)?\/\//i.test(address)) {
      const message = `shows ${address}, but a site loads nothing from another host`;
      const hint = 'Save the picture beside the file, and name it there.';
      onDiagnostic(diagnostic('warning', 'missing-part', file, message, { hint }));
    }
    const picture = pictureBeside(file, address);
    if (!picture) continue;
    pictures.push(picture);
    properties.src = picture.path;
  }

  function html(root: string): string {
    const copy = structuredClone(tree);
    for (const { properties } of elementsOf(copy)) {
      for (const key of ['href', 'src']) {
        const address = properties[key];
        if (typeof address !== 'string') continue;
        const isToHeading = address.startsWith('#') && !address.startsWith('#user-content-');
        properties[key] = isToHeading ? `#intro-${address.slice(1)}` : fromRoot(root, address);
      }
    }
    return toHtml(copy, WITH_HTML);
  }
  return { heading, description: descriptionOf(tree), html, pictures };
}
