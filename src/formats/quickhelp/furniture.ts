/** What the author repeated round every topic: a bar of links, a rule under it, a closing sign. */

import type { Button } from '../../model/book.ts';
import { cached } from '../../model/collections.ts';
import type { Inline, Link } from '../../model/nodes.ts';
import type { Target } from '../../model/targets.ts';
import { textOf } from '../../model/text.ts';
import { flowLines, indentOf } from '../../text/dos/grid.ts';
import { isBlank, isLinks, type Line } from './layout/lines.ts';

/** It may have the product's name in it. */
const RULE = /^ *(?:[─━═-]\0?){2}.*(?:[─━═-]\0?){8}$/;
const CLOSING_SIGN = /^ {20,}-?[♦◆・■]\0?-?$/;
/** A label that leads to each of its places from so many topics is a button. */
const USES_OF_A_BUTTON = 3;

/** The button of the topic that is showing has its brackets, but no link. */
const isBar = (line: Line): boolean =>
  isBlank(line) ||
  isLinks(line) ||
  (/^(?: *(?:◄[^►]+►|<[^>]+>))+$/.test(line.text) && line.looks.some(({ target }) => target));

export function withoutFurniture(lines: Line[]): { bar: Link[]; body: Line[] } {
  const top = lines.slice(0, 4);
  const rule = top.findIndex(({ text }) => RULE.test(text));
  const above = top.slice(0, Math.max(rule, 0));
  const hasBar = rule >= 0 && above.every(isBar);
  const last = lines.findLastIndex((line) => !isBlank(line));
  const end = CLOSING_SIGN.test(lines[last]?.text ?? '') ? last : last + 1;
  const bar = hasBar ? above.flatMap((line) => (indentOf(line) < 0 ? [] : flowLines([line]))) : [];
  return {
    bar: bar.filter((node) => node.type === 'link'),
    body: lines.slice(hasBar ? rule + 1 : 0, end),
  };
}

/** Tells "Contents" and "Up", which many topics share, from "Example", which is each topic's own. */
export function buttonLabelsOf(bars: Link[][]): Set<string> {
  const uses = new Map<string, Target[]>();
  for (const link of bars.flat()) cached(uses, textOf(link), () => []).push(link.target);
  const isButton = (targets: Target[]): boolean =>
    targets.length >= USES_OF_A_BUTTON * new Set(targets).size || targets[0]?.kind === 'place';
  return new Set([...uses].flatMap(([label, targets]) => (isButton(targets) ? [label] : [])));
}

/** Buttons go to the site's toolbar, and the topic's own links stay with it. */
export function splitBar(bar: Link[], labels: Set<string>): { buttons: Button[]; links: Inline[] } {
  const buttons: Button[] = [];
  const children: Inline[] = [];
  for (const link of bar) {
    const label = textOf(link);
    if (labels.has(label)) buttons.push({ id: label, label, target: link.target });
    else
      children.push(
        ...(children.length > 0 ? [{ type: 'text' as const, value: ' · ' }] : []),
        link,
      );
  }
  return { buttons, links: children };
}
