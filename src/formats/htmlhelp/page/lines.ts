/** A page as the lines that a reader sees, each with the place where it stands in the markup. */

import type { Element, Text } from 'hast';
import { attributeOf } from '../../../markup/state.ts';
import type { Download } from '../../../model/nodes.ts';
import type { Target } from '../../../model/targets.ts';
import { tidy } from '../../../model/text.ts';
import { BLOCKS, isHeading, isHidden } from './elements.ts';

export interface LineLink {
  /** Its words, or the name of its picture. */
  label: string;
  /** The words between it and the link before. */
  lead: string;
  /** Absent where only a script knew. */
  target: Target | Download | undefined;
}

interface Setting {
  /** The names and classes of the blocks round the line. */
  place: string;
  heading?: Element;
  /** The innermost table or list, and the cell or item of it. */
  group?: Element;
  cell?: Element;
  row?: Element;
  isCode?: boolean;
  isLabel?: boolean;
  isBold?: boolean;
  isLarge?: boolean;
  link?: LineLink;
}

export interface Line extends Omit<Setting, 'link'> {
  nodes: (Text | Element)[];
  text: string;
  /** The text outside links, with `§` for each link and the names of its pictures. */
  shape: string;
  /** How many letters and digits stand outside links. */
  ownLength: number;
  links: LineLink[];
  isRule: boolean;
}

const LARGE = { pixels: 18, share: 1.15, font: /^\s*(\+[1-9]|[4-9]|\d\d)/ };
/** Only the innermost blocks tell places apart. */
const LONGEST_PLACE = 200;

function settingIn(outer: Setting, node: Element): Setting {
  const { tagName, data } = node;
  const setting = { ...outer };
  const size = data?.css?.size;
  if (size !== undefined)
    setting.isLarge =
      typeof size === 'number'
        ? size >= LARGE.pixels
        : size.share >= LARGE.share || (size.share >= 1 && outer.isLarge);
  else if (tagName === 'big') setting.isLarge = true;
  else if (tagName === 'font' && node.properties.size)
    setting.isLarge = LARGE.font.test(String(node.properties.size));
  setting.isBold = data?.css?.bold ?? (tagName === 'b' || tagName === 'strong' || outer.isBold);
  if (!BLOCKS.has(tagName)) return setting;
  const name = `${attributeOf(node, 'id') ?? ''}.${attributeOf(node, 'class') ?? ''}`;
  setting.place = `${outer.place}/${tagName}#${name.replace(/\d+/g, '')}`.slice(-LONGEST_PLACE);
  if (isHeading(node)) setting.heading = node;
  else if (tagName === 'table' || tagName === 'ul') setting.group = node;
  else if (/^(td|th|li)$/.test(tagName)) setting.cell = node;
  else if (tagName === 'tr') setting.row = node;
  else if (tagName === 'pre') setting.isCode = true;
  else if (tagName === 'summary' || tagName === 'dt') setting.isLabel = true;
  return setting;
}

export function linesOf(body: Element): Line[] {
  const lines: Line[] = [];
  let line: Line | undefined;
  let lead = '';

  function endLine(): void {
    if (line) {
      line.text = tidy(line.text);
      line.ownLength = line.shape.replace(/\[[^[\]§]*\.\w+\]|[^\p{L}\p{N}]/gu, '').length;
      line.shape = tidy(line.shape);
      for (const link of line.links) link.label = tidy(link.label);
      lines.push(line);
    }
    [line, lead] = [undefined, ''];
  }

  function add(
    node: Text | Element,
    { link, ...setting }: Setting,
    words: string,
    name = words,
  ): void {
    line ??= {
      nodes: [],
      text: '',
      shape: '',
      ownLength: 0,
      links: [],
      isRule: false,
      ...setting,
      isBold: true,
      isLarge: true,
    };
    line.nodes.push(node);
    line.text += words;
    if (words.trim()) {
      line.isBold &&= setting.isBold;
      line.isLarge &&= setting.isLarge;
    }
    if (!link) {
      line.shape += name;
      lead += words;
      return;
    }
    if (line.links.at(-1) !== link) {
      line.links.push(Object.assign(link, { lead: tidy(lead) }));
      line.shape += '§';
      lead = '';
    }
    link.label += name;
  }

  function visit(parent: Element, outer: Setting): void {
    for (const node of parent.children) {
      if (node.type === 'text' && (line || node.value.trim())) add(node, outer, node.value);
      if (node.type !== 'element' || isHidden(node)) continue;
      const { tagName, data } = node;
      const isBlock = BLOCKS.has(tagName);
      if (isBlock || (tagName === 'br' && !outer.heading)) endLine();
      if (tagName === 'br' && line) line.text += ' ';
      const setting = settingIn(outer, node);
      if (data?.target || (data?.onClick !== undefined && /^(a|button|input)$/.test(tagName))) {
        setting.link = { label: '', lead: '', target: data.target };
      }
      if (tagName === 'hr') {
        add(node, outer, '');
        if (line) line.isRule = true;
      } else if (tagName === 'img') {
        add(
          node,
          setting,
          '',
          `[${attributeOf(node, 'src')
            ?.replace(/^.*[\\/]/s, '')
            .slice(0, LONGEST_PLACE)}]`,
        );
      } else if (tagName === 'input' && !/hidden/i.test(attributeOf(node, 'type') ?? '')) {
        add(node, setting, attributeOf(node, 'value') ?? '');
      } else visit(node, setting);
      if (isBlock) endLine();
    }
  }

  visit(body, { place: '' });
  endLine();
  return lines;
}

/** Anchors stay, since links still lead to them. */
export function erase({ nodes }: Pick<Line, 'nodes'>): void {
  for (const node of nodes) {
    if (node.type === 'text') node.value = '';
    else Object.assign(node, { tagName: 'span', data: {} });
  }
}

export function isIdleControl({ links, ownLength, heading, isLabel }: Line): boolean {
  return (
    !heading &&
    !isLabel &&
    ownLength === 0 &&
    links.length > 0 &&
    links.every(({ target }) => !target)
  );
}

/** Links, with no more words than their labels and the signs between them. */
export function isBar({ links, ownLength }: Line): boolean {
  return links.length > 0 && ownLength <= 12 * links.length;
}
