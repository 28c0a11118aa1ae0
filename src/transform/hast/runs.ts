/** Runs of text as `strong`, `em`, `code` and shared classes, with as few elements as will do. */

import type { ElementContent } from 'hast';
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

const PLAIN: Look = { key: '', isCode: false, tags: [], className: '' };

const looksBySheet = new WeakMap<StyleSheet, Map<string, WeakMap<TextStyle, Look>>>();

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

function knownLooks(state: State): WeakMap<TextStyle, Look> {
  const { context, designed, setting, linkLook, body, ground } = state;
  let bySetting = looksBySheet.get(context.styles);
  if (!bySetting) looksBySheet.set(context.styles, (bySetting = new Map()));
  const key = `${context.direction} ${designed} ${setting} ${linkLook} ${body.size} ${body.isFixedPitch} ${ground.key}`;
  let looks = bySetting.get(key);
  if (!looks) bySetting.set(key, (looks = new WeakMap()));
  return looks;
}

function wrap(value: string, { tags, className }: Look): ElementContent {
  let node: ElementContent = text(value);
  for (const tag of tags) node = element(tag, {}, [node]);
  if (className && node.type === 'element') node.properties.className = [className];
  return node;
}

export function renderInlines(state: State, nodes: readonly Inline[]): ElementContent[] {
  const looks = knownLooks(state);
  const results: ElementContent[] = [];
  let pending = '';
  let pendingLook = PLAIN;
  let code: ElementContent[] | undefined;

  function flush(): void {
    if (!pending) return;
    if (!pendingLook.isCode) code = undefined;
    else if (!code) {
      const words = pending.trimStart();
      if (words !== pending) results.push(text(pending.slice(0, pending.length - words.length)));
      if (words) results.push(element('code', {}, (code = [])));
      pending = words;
    }
    if (pending) (code ?? results).push(wrap(pending, pendingLook));
    pending = '';
  }

  for (const node of nodes) {
    if (node.type !== 'text') {
      flush();
      code = undefined;
      for (const result of state.render(state, node)) results.push(result);
      continue;
    }
    let look = node.style ? looks.get(node.style) : PLAIN;
    if (!look && node.style) looks.set(node.style, (look = makeLook(state, node.style)));
    if (look?.key !== pendingLook.key) flush();
    pendingLook = look ?? PLAIN;
    pending += node.value;
  }
  flush();
  return results;
}
