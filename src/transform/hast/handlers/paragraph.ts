import type { Properties } from 'hast';
import type { Inline } from '../../../model/nodes.ts';
import type { ParagraphFormat } from '../../../model/style.ts';
import { edgeOf, everyRun, isAnchor, isBlank, isInvisible, plainText } from '../../inlines.ts';
import { px, yielding, type Declaration } from '../../styles/css.ts';
import { classes, element, replaced, type ClassName } from '../element.ts';
import { withWidths } from '../grid.ts';
import { leadsNowhere } from '../links.ts';
import { renderInlines } from '../runs.ts';
import { renderAll, stateWith, type Handler, type State } from '../state.ts';

const INDENT_STEP = 24;
const DEEPEST_INDENT = 4;
const LONG_TITLE = 90;

/** Spaces that line something up, rather than part words or sentences. */
const hasAligningSpaces = (words: string): boolean =>
  words.startsWith('  ') || (words.includes('   ') && /\S {3,}\S/.test(words));

function steps(length: number): number {
  return Math.min(Math.round(length / INDENT_STEP + 0.1), DEEPEST_INDENT);
}

function indentClass(state: State, format: ParagraphFormat | undefined): ClassName {
  const depth = steps(edgeOf(format) - state.margin);
  return depth > 0 && `indent-${depth}`;
}

function designedDeclarations(format: ParagraphFormat): Declaration[] {
  const { spaceAbove = 0, spaceBelow = 0, indentStart = 0, indentEnd = 0, lineHeight } = format;
  return [
    spaceAbove + spaceBelow > 0 && `margin-block:${px(spaceAbove)} ${px(spaceBelow)}`,
    indentStart + indentEnd > 0 && `margin-inline:${yielding(indentStart)} ${yielding(indentEnd)}`,
    !!format.indentFirstLine && `text-indent:${px(format.indentFirstLine)}`,
    lineHeight && `line-height:max(1.15em,${px(lineHeight.size)})`,
  ];
}

function formatProperties(
  state: State,
  format: ParagraphFormat | undefined,
  ...names: ClassName[]
): Properties {
  const { align = 'start', direction = state.context.direction } = format ?? {};
  const properties = classes(
    align !== 'start' && (state.designed || align !== 'justify') && `align-${align}`,
    state.designed && format && state.context.styles.classOf(designedDeclarations(format)),
    ...names,
  );
  if (direction !== state.context.direction) properties.dir = direction;
  return properties;
}

/** Authors built diagrams from rows of pictures, which must then touch. */
function isTile(node: Inline): boolean {
  return node.type === 'link'
    ? node.children.length > 0 && node.children.every(isTile)
    : node.type === 'picture' || isInvisible(node);
}

export const paragraph: Handler<'paragraph'> = (state, node) => {
  const { format, children } = node;
  if (state.designed) {
    const content = renderInlines(state, children);
    if (isBlank(children)) content.push(element('br', {}));
    const isTitle = node === state.titleParagraph;
    const properties = formatProperties(state, format, isTitle && 'own-title');
    return element(isTitle ? 'h1' : 'p', properties, content);
  }
  if (isBlank(children)) {
    const anchors = renderAll(state, children.filter(isAnchor));
    return format?.border?.sides.length ? [...anchors, element('hr', {})] : anchors;
  }
  const words = plainText(children);
  const properties = formatProperties(
    state,
    format,
    indentClass(state, format),
    (format?.indentFirstLine ?? 0) < -INDENT_STEP / 2 && 'hanging',
    hasAligningSpaces(words) && 'spaced',
    !words.trim() && children.every(isTile) && 'tiles',
  );
  const content = renderInlines(state, children);
  if (leadsNowhere(content)) properties.className = [...(properties.className ?? []), 'nowhere'];
  return element('p', properties, content);
};

/** Some titles are whole messages. */
export const titleClass = (title: string): ClassName => title.length > LONG_TITLE && 'wordy';

/** Italics set a few words of a heading apart. On all of them they were the book's own look. */
function upright(nodes: Inline[]): Inline[] {
  if (!everyRun(nodes, ({ style }) => !!style?.italic)) return nodes;
  return nodes.map((node) => (node.type === 'text' ? { type: 'text', value: node.value } : node));
}

export const heading: Handler<'heading'> = (state, node) => {
  const { depth, children } = node;
  if (node.repeated) {
    const words = children.filter((child) => !isAnchor(child));
    return [
      ...renderAll(state, children.filter(isAnchor)),
      replaced('p', renderInlines(state, words)),
    ];
  }
  const isOwn = state.context.look === 'original';
  const format: ParagraphFormat | undefined = isOwn
    ? node.format
    : { direction: node.format?.direction };
  return element(
    `h${depth}`,
    formatProperties(
      state,
      format,
      !!format?.border?.sides.length && depth > 1 && 'ruled',
      depth === 1 && titleClass(plainText(children)),
    ),
    renderInlines(stateWith(state, 'heading'), isOwn ? children : upright(children)),
  );
};

export const code: Handler<'code'> = (state, { format, grid, children }) => {
  const lines = renderInlines(stateWith(state, 'code'), children);
  const properties = classes(indentClass(state, format), grid && 'grid');
  return element('pre', Object.assign(properties, { tabIndex: 0, dir: 'ltr' }), [
    element('code', {}, grid ? withWidths(lines) : lines),
  ]);
};
