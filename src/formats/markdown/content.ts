/** From the body of a Markdown file to the model. */

import type { Element } from 'hast';
import { collapsed } from '../../markup/flow.ts';
import { blocksIn, inside } from '../../markup/handlers/blocks.ts';
import { linkTo } from '../../markup/handlers/links.ts';
import { list } from '../../markup/handlers/lists.ts';
import { fromHast, type Handler } from '../../markup/index.ts';
import { attributeOf, type Content, contentOf } from '../../markup/state.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { LinkManner } from '../../model/markdown-form.ts';
import type { Block, Download, ListItem, Root } from '../../model/nodes.ts';
import type { ParagraphFormat } from '../../model/style.ts';
import { textOf, tidy } from '../../model/text.ts';
import { type BodyAddresses, keptContent } from './kept.ts';
import { BOX, CALLOUT, restore } from './restore.ts';
import { hastOf, type MarkdownFile } from './source-file.ts';

/** In pixels. */
const BULLET = 32;
const BORDER: ParagraphFormat['border'] = {
  sides: ['top', 'right', 'bottom', 'left'],
  line: 'thin',
};

export const lineOf = ({ position }: Element): number | undefined => position?.start.line;

const callout: Handler = (state, element) => ({
  type: 'callout',
  children: blocksIn(inside(state), element),
});

const box: Handler = (state, element) =>
  blocksIn({ ...state, format: { ...state.format, border: BORDER } }, element);

/** A small picture that opens an item is its bullet, as the export writes one. */
function withMarker(item: ListItem): ListItem {
  const [first, ...blocks] = item.children;
  const [marker, ...rest] = first?.type === 'paragraph' ? first.children : [];
  const isBullet = marker?.type === 'picture' && Math.max(marker.width, marker.height) <= BULLET;
  if (!isBullet || marker.hotspots || rest.length === 0) return item;
  const line: Block = { ...first, type: 'paragraph', children: collapsed(rest) };
  return { ...item, marker: [marker], children: [line, ...blocks] };
}

const bullets: Handler = (state, element) =>
  [list(state, element)]
    .flat()
    .map((node) =>
      node.type === 'list' ? { ...node, children: node.children.map(withMarker) } : node,
    );

/** What a link to a file that is no page becomes, where that is more than a link. */
function toFile(
  addresses: BodyAddresses,
  link: Element,
  file: Download,
  content: Content[],
): Content | undefined {
  const words = tidy(content.map(textOf).join(''));
  const picture = content.find((node) => node.type === 'picture');
  if (link.properties.title === ('download' satisfies LinkManner)) {
    return { ...file, name: words || file.name, ...(picture && { preview: picture }) };
  }
  const shown = addresses.shownAt(String(link.properties.href));
  if (shown?.type === 'media') {
    return { ...shown, ...(words && { name: words }), ...(picture && { poster: picture.asset }) };
  }
  if (!shown || !picture || words) return undefined;
  return { ...picture, [shown.asset.endsWith('.gif') ? 'plays' : 'enlarged']: shown.asset };
}

const linkBy =
  (addresses: BodyAddresses): Handler =>
  (state, element) => {
    const href = attributeOf(element, 'href');
    const content = contentOf(state, element);
    const to = href && addresses.targetOf(href, element.properties.title, lineOf(element));
    if (!to) return content;
    const own = 'type' in to && toFile(addresses, element, to, content);
    return own || linkTo(state, to, content);
  };

/** Where Markdown nests so deeply that it cannot be followed, its text is shown as it was typed. */
function converted(file: MarkdownFile, addresses: BodyAddresses, title?: string): Root {
  const tellOfDepth = (): void => {
    file.report.warn('limit-exceeded', 'nests too deeply, and is shown without its structure', {
      hint: 'Close the tags that are left open.',
    });
  };
  try {
    return fromHast(restore(hastOf(file)), {
      title,
      targetOf: (href, element) =>
        addresses.targetOf(href, element.properties.title, lineOf(element)),
      pictureOf: (src, element) => addresses.pictureOf(src, lineOf(element)),
      handlers: { a: linkBy(addresses), ul: bullets, [CALLOUT]: callout, [BOX]: box },
      onTooDeep: tellOfDepth,
    });
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof FormatError)) throw error;
    tellOfDepth();
    const children = [{ type: 'text', value: file.body.trim() } as const];
    return { type: 'root', layout: 'stated', children: [{ type: 'code', children }] };
  }
}

export function contentIn(file: MarkdownFile, addresses: BodyAddresses, title?: string): Root {
  const { kept, body, report } = file;
  if (!kept) return converted(file, addresses, title);
  const content = keptContent(kept, `${title}\n${body}`, addresses, (noting) =>
    converted(file, noting, title),
  );
  // That warning is given only while converting.
  if (report.diagnostics.some(({ code }) => code === 'limit-exceeded')) kept.body = undefined;
  return content;
}

/** The words of the first-level heading. */
export function headingIn({ children }: Root): string | undefined {
  const heading = children.find((node) => node.type === 'heading' && node.depth === 1);
  return heading && tidy(textOf(heading));
}
