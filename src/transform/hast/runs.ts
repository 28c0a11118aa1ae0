/** Runs of text as `strong`, `em`, `code` and shared classes, with as few elements as will do. */

import type { ElementContent } from 'hast';
import type { Inline } from '../../model/nodes.ts';
import type { TextStyle } from '../../model/style.ts';
import { isFixedPitch } from '../body-text.ts';
import type { Declaration } from '../styles/css.ts';
import { washOf } from '../styles/ground.ts';
import {
  fontDeclarations,
  inkDeclaration,
  lineDeclarations,
  relativeSizeDeclaration,
} from '../styles/text.ts';
import { isolateSigns } from './bidi.ts';
import { element, text } from './element.ts';
import type { RunMarkup, Setting, State } from './state.ts';

interface Piece {
  value: string;
  look: RunMarkup;
}

const PLAIN: RunMarkup = { key: '', isCode: false, isLined: false, tags: [], className: '' };

const SETTINGS: readonly Setting[] = ['body', 'heading', 'code'];

function isInlineCode({ designed, setting, body }: State, style: TextStyle): boolean {
  return !designed && setting === 'body' && !body.isFixedPitch && isFixedPitch(style);
}

function declarationsOf(state: State, style: TextStyle): Declaration[] {
  if (state.setting === 'heading' && state.context.look === 'site') return [];
  // An underlined heading would look like a link.
  const isBare =
    state.linkLook || (!state.designed && state.setting === 'heading' && style.underline);
  const own = isBare ? { ...style, color: undefined, underline: undefined } : style;
  const wash = state.designed ? undefined : washOf(style.background);
  const shared = [
    inkDeclaration(own, state.ground),
    ...lineDeclarations(own),
    wash && `background:${wash}`,
  ];
  if (state.designed) return [...fontDeclarations(style), ...shared];
  // Latin words in Arabic and Hebrew were set smaller only to look the same size.
  const isMatched = state.context.direction === 'rtl' && (style.size ?? 0) < (state.body.size ?? 0);
  const hasOwnSize =
    state.setting === 'body' && !isInlineCode(state, style) && !isMatched && !style.script;
  return [hasOwnSize && relativeSizeDeclaration(style.size, state.body.size), ...shared];
}

function makeLook(state: State, style: TextStyle): RunMarkup {
  const className = state.context.styles.classOf(declarationsOf(state, style));
  const isCode = isInlineCode(state, style);
  const tags = [];
  if (style.italic) tags.push('em');
  if (style.bold && state.setting !== 'heading') tags.push('strong');
  if (style.strike && state.stated) tags.push('del');
  if (style.script) tags.push(style.script === 'sub' ? 'sub' : 'sup');
  if (className && tags.length === 0) tags.push('span');
  const isLined = !!style.underline && !!className && !state.designed && state.setting === 'body';
  const key = `${isCode ? 'code' : ''}${tags.join()}${className}`;
  return { key, isCode, isLined, tags, className };
}

function lookOf(state: State, style: TextStyle): RunMarkup {
  let variants = state.looks.get(style);
  if (!variants) state.looks.set(style, (variants = []));
  const variant = 2 * SETTINGS.indexOf(state.setting) + Number(state.linkLook);
  return (variants[variant] ??= makeLook(state, style));
}

const around = (spaces: string): ElementContent[] => (spaces ? [text(spaces)] : []);

function wrap({ value, look: { tags, className } }: Piece): ElementContent {
  let node: ElementContent = text(value);
  for (const tag of tags) node = element(tag, {}, [node]);
  if (className && node.type === 'element') node.properties.className = [className];
  return node;
}

/** An underline takes in no space before or after its words. One under spaces alone is a blank. */
function wrapLined(piece: Piece): ElementContent[] {
  const value = piece.value.trim();
  if (!value || value === piece.value) return [wrap(piece)];
  const start = piece.value.indexOf(value);
  const [before, after] = [piece.value.slice(0, start), piece.value.slice(start + value.length)];
  return [...around(before), wrap({ ...piece, value }), ...around(after)];
}

/** Spaces at the ends of some code stay outside its tinted box. */
function codeOf(pieces: Piece[]): ElementContent[] {
  let whole = '';
  for (const { value } of pieces) whole += value;
  const start = whole.length - whole.trimStart().length;
  const end = whole.trimEnd().length;
  if (start >= end) return [text(whole)];
  const inside: ElementContent[] = [];
  let offset = 0;
  for (const { value, look } of pieces) {
    const part = value.slice(Math.max(start - offset, 0), Math.max(end - offset, 0));
    offset += value.length;
    if (part) inside.push(wrap({ value: part, look }));
  }
  return [
    ...around(whole.slice(0, start)),
    element('code', {}, inside),
    ...around(whole.slice(end)),
  ];
}

export function renderInlines(state: State, nodes: readonly Inline[]): ElementContent[] {
  const results: ElementContent[] = [];
  /** Neighbouring text that is all code, or all not. */
  let pieces: Piece[] = [];

  function flush(): void {
    if (pieces.length === 0) return;
    if (pieces[0]?.look.isCode) results.push(...codeOf(pieces));
    else
      for (const piece of pieces)
        results.push(...(piece.look.isLined ? wrapLined(piece) : [wrap(piece)]));
    pieces = [];
  }

  function add(value: string, look: RunMarkup): void {
    const last = pieces[pieces.length - 1];
    if (last && last.look.isCode !== look.isCode) flush();
    if (last?.look.key === look.key) last.value += value;
    else pieces.push({ value, look });
  }

  for (const node of nodes) {
    if (node.type === 'break' && state.setting === 'code') {
      add('\n', PLAIN);
    } else if (node.type !== 'text') {
      flush();
      for (const result of state.render(state, node)) results.push(result);
    } else if (node.value) {
      add(node.value, node.style ? lookOf(state, node.style) : PLAIN);
    }
  }
  flush();
  return state.context.direction === 'rtl' && state.setting !== 'code'
    ? isolateSigns(results)
    : results;
}
