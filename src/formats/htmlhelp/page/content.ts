/** The last step for a page: through src/markup into the model. */

import type { Element } from 'hast';
import { linkTo } from '../../../markup/handlers/links.ts';
import { picture } from '../../../markup/handlers/picture.ts';
import { fromHast, type Handler, type Presentation } from '../../../markup/index.ts';
import { BODY_STYLE } from '../../../markup/presentation.ts';
import { attributeOf, contentOf } from '../../../markup/state.ts';
import type { Root } from '../../../model/nodes.ts';
import type { ParagraphFormat, TextStyle } from '../../../model/style.ts';
import { anchorIdFor } from '../addresses.ts';
import type { Attachments } from '../book/attachments.ts';
import type { Targets } from '../book/targets.ts';
import type { Declarations, Length } from './declarations.ts';
import { BLOCKS, holds, isHeading } from './elements.ts';
import type { PageSource } from './source.ts';
import { table } from './tables.ts';
import { showsSomething, tidyPage } from './tidy.ts';

/** In pixels: what a browser leaves between paragraphs. */
const USUAL_GAP = 12;
const SIZES = { least: 6, most: 72 };
const DEEPEST_INDENT = 400;

const pixels = (length: Length | undefined, size: number): number | undefined =>
  typeof length === 'object' ? length.share * size : length;

function textStyleOf(css: Declarations, inherited: number): TextStyle | undefined {
  const { bold, italic, generic, script } = css;
  const size = pixels(css.size, inherited);
  if ((bold ?? italic ?? generic ?? script ?? size) === undefined) return undefined;
  return {
    ...(bold !== undefined && { bold }),
    ...(italic !== undefined && { italic }),
    ...(generic && { generic }),
    ...(script && { script }),
    ...(size && { size: Math.min(Math.max(Math.round(size), SIZES.least), SIZES.most) }),
  };
}

function formatOf(node: Element, css: Declarations, size: number): ParagraphFormat | undefined {
  const { tagName } = node;
  if (tagName === 'body') return { spaceAbove: USUAL_GAP, spaceBelow: USUAL_GAP };
  if (tagName !== 'p' && tagName !== 'div') return undefined;
  const length = (value: Length | undefined, usual = 0): number =>
    Math.min(Math.round(pixels(value, size) ?? usual), DEEPEST_INDENT);
  const isLine =
    tagName === 'div' &&
    !node.children.some((child) => child.type === 'element' && BLOCKS.has(child.tagName));
  const gap = isLine ? 0 : USUAL_GAP;
  const margin = length(css.marginLeft) + length(css.paddingLeft);
  // A whole section is set off by its heading.
  const indentStart = margin > 0 && !holds(node, isHeading) ? margin : 0;
  return {
    spaceAbove: Math.max(length(css.marginTop, gap), 0),
    spaceBelow: Math.max(length(css.marginBottom, gap), 0),
    ...(indentStart > 0 && { indentStart }),
    ...(css.textIndent !== undefined && { indentFirstLine: length(css.textIndent) }),
    ...(css.align && { align: css.align }),
  };
}

function presentationOf(node: Element, { size = BODY_STYLE.size }: TextStyle): Presentation {
  const css = node.data?.css ?? {};
  return { text: textStyleOf(css, size), format: formatOf(node, css, size) };
}

const link: Handler = (state, node) => {
  const content = contentOf(state, node);
  const to = node.data?.target;
  if (!to) return content;
  const [only, other] = content.filter(showsSomething);
  // An empty link showed nothing, unless it was one of the viewer's buttons.
  if (
    !only &&
    (attributeOf(node, 'href') !== undefined ||
      node.children.some(({ type }) => type === 'element'))
  )
    return content;
  if (only?.type === 'picture' && !other && 'type' in to && to.preview) {
    return content.map((each) => (each === only ? { ...only, enlarged: to.preview?.asset } : each));
  }
  return linkTo(state, 'type' in to ? { ...to, preview: undefined } : to, content);
};

export interface Conversion {
  targets: Targets;
  attachments: Attachments;
  layout: 'flow' | 'stated';
  onTooDeep(): void;
}

export function contentOfPage({ body, member }: PageSource, conversion: Conversion): Root {
  const { targets, attachments, layout, onTooDeep } = conversion;
  const root = fromHast(body, {
    targetOf: (href, node) =>
      node.tagName === 'area' ? node.data?.target : targets.ofLink(href, member),
    pictureOf: (src) => attachments.pictureAt(src, member),
    presentationOf,
    anchorIdOf: anchorIdFor,
    handlers: {
      // A picture that cannot be shown safely, as an SVG one cannot, is offered as a file.
      img: (state, node) =>
        attachments.fileAt(attributeOf(node, 'src') ?? '', member) ?? picture(state, node),
      a: link,
      table,
    },
    onTooDeep,
  });
  root.layout = layout;
  tidyPage(root);
  return root;
}
