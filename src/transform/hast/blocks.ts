/** What depends on a block's neighbours: its indent, the space above it, and shared borders. */

import type { ElementContent, Properties } from 'hast';
import type { Block, Node, Paragraph } from '../../model/nodes.ts';
import type { ParagraphFormat } from '../../model/style.ts';
import { gapBetween, isBlank, isIllustration, marginOf, plainText } from '../inlines.ts';
import { washOf } from '../styles/ground.ts';
import { FULL_GAP, LEAST_GAP, LONGEST_LINE } from '../thresholds.ts';
import { classes, element, type ClassName } from './element.ts';
import { renderDesigned } from './fields/page.ts';
import { stateWith, washClass, type State } from './state.ts';

type Frame = Pick<ParagraphFormat, 'border' | 'background'>;

const LINES = { thin: '1px solid', thick: '2px solid', double: '3px double' };

export function firstParagraph(node: Node): Paragraph | undefined {
  if (node.type === 'paragraph') {
    return plainText(node.children).trim() ? node : undefined;
  }
  for (const child of 'children' in node ? node.children : []) {
    const found = firstParagraph(child);
    if (found) return found;
  }
  return undefined;
}

/** A list or a table runs the way its text does. */
export function directionProperties(state: State, node: Node): Properties {
  const dir = firstParagraph(node)?.format?.direction;
  return dir && dir !== state.context.direction ? { dir } : {};
}

function isIllustrated({ children }: Paragraph): boolean {
  return children.some(isIllustration);
}

function closeness(above: Block | undefined, block: Block): string | undefined {
  if (above?.type !== 'paragraph' || block.type !== 'paragraph') return undefined;
  if (isBlank(above.children) || isIllustrated(above) !== isIllustrated(block)) return undefined;
  const gap = gapBetween(above, block);
  const length = Math.max(plainText(above.children).length, plainText(block.children).length);
  if (gap < LEAST_GAP) return length > LONGEST_LINE ? 'near' : 'tight';
  return gap < FULL_GAP && length <= LONGEST_LINE / 2 ? 'near' : undefined;
}

/** What a paragraph may share with its neighbours. */
function frameOf(block: Block): Frame | undefined {
  if (block.type !== 'paragraph' || isBlank(block.children)) return undefined;
  const { format } = block;
  return format?.border?.sides.length || washOf(format?.background) ? format : undefined;
}

function frameClasses(state: State, { border, background }: Frame): ClassName[] {
  const { sides = [], line = 'thin' } = border ?? {};
  const wash = washClass(state, background);
  const declarations = sides.flatMap((side) => [
    `border-${side}:${LINES[line]} var(--color-border)`,
    `padding-${side}:${side === 'left' || side === 'right' ? '1em' : '.6em'}`,
  ]);
  return [
    'frame',
    sides.length === 4 && 'box',
    state.context.styles.classOf(declarations),
    wash && 'washed',
    wash,
  ];
}

/** Neighbours with the same border and ground stand in one frame, as they do in a word processor. */
export function renderBlocks(outer: State, blocks: readonly Block[]): ElementContent[] {
  if (outer.designed) return renderDesigned(outer, blocks);
  const state = stateWith(outer, outer.setting, outer.linkLook, marginOf(blocks));
  const results: ElementContent[] = [];
  let holder = results;
  let openFrame = '';
  blocks.forEach((block, index) => {
    const frame = frameOf(block);
    const key = frame
      ? `${frame.border?.line} ${frame.border?.sides.join()} ${frame.background}`
      : '';
    if (key !== openFrame) {
      holder = frame ? [] : results;
      if (frame) results.push(element('div', classes(...frameClasses(state, frame)), holder));
      openFrame = key;
    }
    const near = !state.stated && closeness(blocks[index - 1], block);
    for (const result of state.render(state, block)) {
      if (near && result.type === 'element' && result.tagName === 'p') {
        result.properties.className = [near, ...(result.properties.className ?? [])];
      }
      holder.push(result);
    }
  });
  return results;
}

/** The content of a cell or list item, where a lone, plain paragraph needs no element. */
export function renderCompact(state: State, blocks: readonly Block[]): ElementContent[] {
  const results = renderBlocks(state, blocks);
  const [only] = results;
  const isPlain =
    results.length === 1 &&
    only?.type === 'element' &&
    only.tagName === 'p' &&
    Object.keys(only.properties).length === 0;
  return isPlain ? only.children : results;
}
