/** The key that a line opens with, as in "Open – opens a file". */

import type { Inline } from '../../model/nodes.ts';
import { isFixedPitch } from '../body-text.ts';
import { hasColumns, hasLetters, isTab, plainText, withoutLeadingSpace } from '../inlines.ts';
import { LONGEST_LABEL, LONGEST_TERM, MOST_PLAIN_WORDS } from '../thresholds.ts';
import { opensCallout } from './callouts.ts';
import { isColored, isLarge, isLine, type Part } from './line.ts';
import { isJoiningWord } from './wording.ts';

export interface Key {
  /** Equal for keys that are set alike, and empty for one in the type of the prose. */
  look: string;
  /** What parts it from the rest. After `none`, its sentence runs on. */
  parting: 'dash' | 'colon' | 'stop' | 'gap' | 'none';
  key: Inline[];
  /** Without the dash or the stop. */
  rest: Inline[];
}

const PARTINGS = [
  ['dash', /^(["”»“]?)\s*(?:--|[-–—])(?:\s+|(?<=[\s"”»].)(?=\p{L}))/u],
  ['colon', /^(["”»“]?\s?[:：]\s?["”»]?)(?:\.?\s+|(?<=：))/u],
  ['stop', /^(["”»“]?)\.\s+/u],
  ['gap', /^(["”»“]?)\s{2,}(?=\P{Ll})/u],
  ['gap', /^(["”»])\s(?=\p{Lu}\p{Ll})/u],
  ['none', /^(["”»“]?,?)\s+/u],
] as const;
const PLAIN_KEY = /^[^\s.,;:!?][^,;:!?\t]*?(?=\s+[-–—]\s|:\s)/u;
const MAY_HAVE_PLAIN_KEY = new RegExp(`^[^,;:]{1,${LONGEST_TERM}}?(?::|\\s[-–—])\\s`);
const CLOSING_SIGNS = /(?:\s*[-–—:：]|(?<![.\s])\.)?\s*["”»“]?\s*[-–—]?\s*$/u;

function lookOf(node: Inline): string {
  if (node.type === 'link') return 'link';
  if (node.type !== 'text') return '';
  const { style } = node;
  if (style?.bold) return 'bold';
  if (isFixedPitch(style)) return 'fixed';
  return style?.italic || style?.underline || isColored(style) ? 'marked' : '';
}

/** The nodes before and after so many characters. A link is never cut. */
export function cutAt(nodes: Inline[], offset: number): [Inline[], Inline[]] {
  let left = offset;
  for (const [index, node] of nodes.entries()) {
    if (left <= 0) return [nodes.slice(0, index), nodes.slice(index)];
    if (node.type === 'text' && node.value.length > left) {
      const [head, tail] = [node.value.slice(0, left), node.value.slice(left)];
      return [
        [...nodes.slice(0, index), { ...node, value: head }],
        [{ ...node, value: tail }, ...nodes.slice(index + 1)],
      ];
    }
    left -= plainText([node]).length;
  }
  return [nodes, []];
}

const joinsKeys = (text: string, next: Inline | undefined): boolean =>
  isJoiningWord(text) && !!next && lookOf(next) === 'bold';

/** The length of the opening words that are set apart, without the signs that close them. */
function lengthOfMarked(nodes: Inline[]): number {
  let [length, end, afterLink] = [0, 0, 0];
  for (const [index, node] of nodes.entries()) {
    const text = plainText([node]);
    const look = lookOf(node);
    if (node.type === 'tab' || (!look && hasLetters(text) && !joinsKeys(text, nodes[index + 1])))
      break;
    length += text.length;
    if (look) end = length;
    if (node.type === 'link') afterLink = length;
    else if (end > 0 && /(?:[:：]|\s[-–—])\s*$/.test(text.slice(-4))) break;
  }
  if (end > LONGEST_LABEL) return 0;
  return Math.max(plainText(nodes).slice(0, end).search(CLOSING_SIGNS), afterLink);
}

function lengthOfPlain(text: string): number {
  const key = PLAIN_KEY.exec(text.slice(0, LONGEST_TERM))?.[0] ?? '';
  return key.split(' ').length <= MOST_PLAIN_WORDS ? key.length : 0;
}

export function keyOf(part: Part | undefined): Key | undefined {
  if (!isLine(part) || part.marker || part.hasIllustration || part.format?.align === 'center')
    return undefined;
  // Most lines open in plain type and have no sign, which spares them the rest.
  const [first] = part.children;
  const opensPlainly = first?.type === 'text' && !lookOf(first) && hasLetters(first.value);
  if (opensPlainly && !MAY_HAVE_PLAIN_KEY.test(part.text)) return undefined;
  const nodes = withoutLeadingSpace(part.children);
  const opening = nodes.find((node) => hasLetters(plainText([node])));
  const look = opening ? lookOf(opening) : '';
  const length = look ? lengthOfMarked(nodes) : lengthOfPlain(part.text);
  if (length === 0 || isLarge(part) || opensCallout(part)) return undefined;
  const after = plainText(nodes).slice(length);
  for (const [parting, pattern] of PARTINGS) {
    const [signs, kept = ''] = pattern.exec(after) ?? [];
    if (!signs) continue;
    const [key, others] = cutAt(nodes, length + kept.length);
    const [dropped, rest] = cutAt(others, signs.length - kept.length);
    const isWhole = dropped.every((node) => node.type === 'text' || isTab(node));
    if (!isWhole || !hasLetters(plainText(rest)) || hasColumns(rest) || key.some(isTab))
      return undefined;
    return {
      look,
      parting: parting === 'none' && dropped.some(isTab) ? 'gap' : parting,
      key,
      rest,
    };
  }
  return undefined;
}
