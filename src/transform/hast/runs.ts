/** Runs of text as `strong`, `em`, `code` and shared classes, with as few elements as will do. */

import type { ElementContent } from 'hast';
import { cached } from '../../model/collections.ts';
import type { Inline } from '../../model/nodes.ts';
import type { TextStyle } from '../../model/style.ts';
import { isFixedPitch } from '../body-text.ts';
import type { Declaration } from '../styles/css.ts';
import type { StyleSheet } from '../styles/style-sheet.ts';
import {
  fontDeclarations,
  inkDeclaration,
  lineDeclarations,
  relativeSizeDeclaration,
} from '../styles/text.ts';
import { element, text } from './element.ts';
import type { State } from './state.ts';

interface Look {
  /** Equal for styles that come out the same. */
  key: string;
  isCode: boolean;
  /** From the innermost out. The last one takes the class. */
  tags: string[];
  className: string;
}

interface Piece {
  value: string;
  look: Look;
}

const PLAIN: Look = { key: '', isCode: false, tags: [], className: '' };

const looksBySheet = new WeakMap<StyleSheet, Map<string, Map<TextStyle, Look>>>();

function isInlineCode({ designed, setting, body }: State, style: TextStyle): boolean {
  return !designed && setting === 'body' && !body.isFixedPitch && isFixedPitch(style);
}

function declarationsOf(state: State, style: TextStyle): Declaration[] {
  const own = state.linkLook ? { ...style, color: undefined, underline: undefined } : style;
  const shared = [inkDeclaration(own, state.ground), ...lineDeclarations(own)];
  if (state.designed) return [...fontDeclarations(style), ...shared];
  // Latin words in Arabic and Hebrew were set smaller only to look the same size.
  const isMatched = state.context.direction === 'rtl' && (style.size ?? 0) < (state.body.size ?? 0);
  const hasOwnSize = state.setting === 'body' && !isInlineCode(state, style) && !isMatched;
  return [hasOwnSize && relativeSizeDeclaration(style.size, state.body.size), ...shared];
}

function makeLook(state: State, style: TextStyle): Look {
  const className = state.context.styles.classOf(declarationsOf(state, style));
  const isCode = isInlineCode(state, style);
  const tags = [];
  if (style.italic) tags.push('em');
  if (style.bold && state.setting !== 'heading') tags.push('strong');
  if (className && tags.length === 0) tags.push('span');
  return { key: `${isCode ? 'code' : ''}${tags.join()}${className}`, isCode, tags, className };
}

/** The looks that have been worked out for text in the same circumstances. */
function knownLooks(state: State): Map<TextStyle, Look> {
  const { context, designed, setting, linkLook, body, ground } = state;
  let bySetting = looksBySheet.get(context.styles);
  if (!bySetting) looksBySheet.set(context.styles, (bySetting = new Map()));
  const key = `${context.direction} ${designed} ${setting} ${linkLook} ${body.size} ${body.isFixedPitch} ${ground.key}`;
  return cached(bySetting, key, () => new Map());
}

function wrap({ value, look: { tags, className } }: Piece): ElementContent {
  let node: ElementContent = text(value);
  for (const tag of tags) node = element(tag, {}, [node]);
  if (className && node.type === 'element') node.properties.className = [className];
  return node;
}

/** Spaces at the ends of some code stay outside its tinted box. */
function codeOf(pieces: Piece[]): ElementContent[] {
  const whole = pieces.map(({ value }) => value).join('');
  const start = whole.length - whole.trimStart().length;
  const end = whole.trimEnd().length;
  if (start >= end) return [text(whole)];
  let offset = 0;
  const inside = pieces.flatMap(({ value, look }) => {
    const part = value.slice(Math.max(start - offset, 0), Math.max(end - offset, 0));
    offset += value.length;
    return part ? [wrap({ value: part, look })] : [];
  });
  const around = (spaces: string): ElementContent[] => (spaces ? [text(spaces)] : []);
  return [
    ...around(whole.slice(0, start)),
    element('code', {}, inside),
    ...around(whole.slice(end)),
  ];
}

export function renderInlines(state: State, nodes: readonly Inline[]): ElementContent[] {
  const looks = knownLooks(state);
  const results: ElementContent[] = [];
  /** Neighbouring text that is all code, or all not. */
  let pieces: Piece[] = [];

  function flush(): void {
    for (const result of pieces[0]?.look.isCode ? codeOf(pieces) : pieces.map(wrap))
      results.push(result);
    pieces = [];
  }

  for (const node of nodes) {
    if (node.type !== 'text') {
      flush();
      for (const result of state.render(state, node)) results.push(result);
    } else if (node.value) {
      const { value, style } = node;
      const look = style ? cached(looks, style, () => makeLook(state, style)) : PLAIN;
      const last = pieces.at(-1);
      if (last && last.look.isCode !== look.isCode) flush();
      if (last?.look.key === look.key) last.value += value;
      else pieces.push({ value, look });
    }
  }
  flush();
  return results;
}
