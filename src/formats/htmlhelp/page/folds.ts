/** Hidden text that a click would show becomes a folding section. The rest stays hidden. */

import type { Element, ElementContent } from 'hast';
import { attributeOf } from '../../../markup/state.ts';
import { cached } from '../../../model/collections.ts';
import { tidy } from '../../../model/text.ts';
import {
  become,
  BLOCKS,
  element,
  holds,
  isHeading,
  isHidden,
  textNode,
  walk,
  wordsIn,
} from './elements.ts';
import { readScript } from './scripts.ts';

/** An argument this long that opens an id, as the name of a set of tabs does, is no chance. */
const SHORTEST_STEM = 4;
const LONGEST_LABEL = 200;
const MOST_RIVALS = 20;
const FEWEST_VARIANTS = 3;

const isTrigger = ({ data, tagName }: Element): boolean =>
  data?.onClick !== undefined && tagName !== 'input';
const isPicture = ({ tagName }: Element): boolean => tagName === 'img';
const isControl = ({ tagName }: Element): boolean => tagName === 'input';

/** The ids that a click on it may be about. */
function namesOf(trigger: Element): string[] {
  const { outline, literals } = readScript(trigger.data?.onClick ?? '');
  const pointers = Object.entries(trigger.properties).flatMap(([name, value]) =>
    /^(href|aria-controls|data-.*)$/.test(name) ? String(value) : [],
  );
  return [...literals, ...pointers, ...(outline.match(/[a-z_$][\w$]*/gi) ?? [])]
    .map((name) => name.replace(/^#/, '').toLowerCase())
    .filter(Boolean);
}

interface Call {
  trigger: Element;
  names: string[];
}

class Triggers {
  readonly #byName = new Map<string, Call[]>();

  readonly #alone = new Set<Element>();

  /** Whether it is all of its line, as a tab is, and no part of a sentence. */
  readonly isAlone = (trigger: Element): boolean => this.#alone.has(trigger);

  add(trigger: Element, isAlone: boolean): void {
    if (isAlone) this.#alone.add(trigger);
    const names = namesOf(trigger);
    for (const name of names) cached(this.#byName, name, () => []).push({ trigger, names });
  }

  /** The one that names the id, or else spells out the most of it. */
  of(hidden: Element): Element | undefined {
    const id = attributeOf(hidden, 'id')?.toLowerCase().slice(0, LONGEST_LABEL) ?? '';
    for (let length = id.length; length >= Math.min(SHORTEST_STEM, id.length || 1); length -= 1) {
      const rest = id.slice(length);
      const rivals = this.#byName.get(id.slice(0, length))?.slice(0, MOST_RIVALS) ?? [];
      // Only an argument in which two calls of a kind differ tells them apart.
      const fit = ({ names }: Call): number =>
        Number(
          names.some(
            (name, at) =>
              rest.endsWith(name) &&
              rivals.some(
                (other) => other.names.length === names.length && other.names[at] !== name,
              ),
          ),
        );
      const [best] = rivals.toSorted(
        (a, b) => fit(b) - fit(a) || wordsIn(b.trigger).length - wordsIn(a.trigger).length,
      );
      if (best) return best.trigger;
    }
    return undefined;
  }
}

const shows = (node: ElementContent): boolean =>
  node.type === 'element'
    ? !isHidden(node) && (isPicture(node) || wordsIn(node).trim() !== '' || holds(node, isPicture))
    : node.type === 'text' && node.value.trim() !== '';

/** Whether the element is a trigger, or a line that holds one and little else. */
function isLabel(
  node: ElementContent | undefined,
  test: (node: Element) => boolean,
): node is Element {
  if (node?.type !== 'element' || wordsIn(node).length > LONGEST_LABEL) return false;
  return test(node) || holds(node, test);
}

function fold(label: ElementContent[], body: Element): Element {
  return element('details', [
    element('summary', label),
    { ...body, properties: { ...body.properties, hidden: false } },
  ]);
}

/** Its arrow or plus sign, and the link that it was, have no use now. */
function disarm(trigger: Element): void {
  const { data } = trigger;
  if (data?.target && (!('kind' in data.target) || !attributeOf(trigger, 'href')?.startsWith('#')))
    return;
  trigger.data = { css: data?.css };
  if (isPicture(trigger)) trigger.properties.hidden = true;
  walk(trigger, (node) => void (isPicture(node) && (node.properties.hidden = true)));
}

/** `before` is the last thing that shows before the element. */
function unfoldIn(parent: Element, triggers: Triggers, before?: ElementContent): void {
  const { isAlone } = triggers;
  const isIdle = (node: Element): boolean => isTrigger(node) && !node.data?.target;
  for (const node of parent.children) {
    if (node.type !== 'element' || !isHidden(node)) {
      if (node.type === 'element')
        unfoldIn(node, triggers, node.tagName === 'div' ? before : undefined);
      if (shows(node)) before = node;
      continue;
    }
    const hasContent = wordsIn(node).trim() !== '' || holds(node, isPicture);
    if (!hasContent || holds(node, isControl)) continue;
    const named = triggers.of(node);
    const label = isLabel(before, (other) => other === named || isIdle(other)) ? before : undefined;
    if (!named && !label) continue;
    unfoldIn(node, triggers);
    for (const holder of [named, label]) {
      if (holder) walk(element('span', [holder]), (each) => void (isTrigger(each) && disarm(each)));
    }
    const isSection =
      /^(div|p|table|ul|ol|dl|pre|section)$/.test(node.tagName) ||
      (!BLOCKS.has(node.tagName) && holds(node, ({ tagName }) => BLOCKS.has(tagName)));
    const words = tidy(wordsIn(label ?? named ?? node));
    // A heading stays one, and words in a line or rows of a table cannot fold.
    if (!isSection || !words || (label && (isHeading(label) || /^(li|dt)$/.test(label.tagName)))) {
      node.properties.hidden = false;
      if (!BLOCKS.has(node.tagName)) node.children.unshift(textNode(' '));
    } else {
      become(node, fold(label ? [{ ...label }] : [textNode(words)], node));
      if (label) become(label, element('span'));
      else if (named && isAlone(named)) named.properties.hidden = true;
    }
    before = undefined;
  }
}

/** One text for each programming language, side by side, of which a script showed one. */
function keepOneVariant({ children }: Element): void {
  if (children.length < FEWEST_VARIANTS) return;
  const spans = children.filter(
    (node): node is Element =>
      node.type === 'element' &&
      node.tagName === 'span' &&
      !isHidden(node) &&
      node.children.length < 2,
  );
  if (spans.length < children.length) return;
  const classes = new Set(spans.flatMap((span) => attributeOf(span, 'class') ?? []));
  if (classes.size < spans.length || new Set(spans.map(wordsIn)).size === spans.length) return;
  for (const span of spans.slice(1)) span.properties.hidden = true;
}

/** Words with an arrow, alone over a section that was open from the start, are its heading. */
function headSections(parent: Element): void {
  const shown = parent.children.filter(shows);
  shown.forEach((node, at) => {
    if (node.type !== 'element' || /^(h\d|details)$/.test(node.tagName)) return;
    const next = shown[at + 1];
    const words =
      /^(div|p)$/.test(node.tagName) && next?.type === 'element' && next.tagName === 'div'
        ? wordsIn(node).trim()
        : '';
    const isToggle = (each: Element): boolean =>
      isTrigger(each) &&
      !each.data?.target &&
      holds(each, isPicture) &&
      wordsIn(each).trim() === words;
    if (words && isLabel(node, isToggle)) node.tagName = 'h2';
    else headSections(node);
  });
}

export function makeFolds(body: Element): void {
  const triggers = new Triggers();
  const found: Element[] = [];
  let hasHidden = false;
  walk(body, (node, parent) => {
    if (node.tagName === 'span') keepOneVariant(node);
    hasHidden ||= isHidden(node);
    if (!isTrigger(node)) return;
    found.push(node);
    triggers.add(node, BLOCKS.has(node.tagName) || parent.children.length === 1);
  });
  if (found.length === 0) return;
  const calls = found.map((trigger) => readScript(trigger.data?.onClick ?? '').outline);
  if (hasHidden) unfoldIn(body, triggers);
  // The tab that was chosen from the start calls what the others do, and now labels its text.
  const folding = new Set(
    calls.filter((call, at) => call.trim() && found[at] && !isTrigger(found[at])),
  );
  const idle = found.filter((trigger) => !trigger.data?.target);
  if (idle.some((trigger) => holds(trigger, isPicture))) headSections(body);
  found.forEach((trigger, at) => {
    const hasArrow =
      !BLOCKS.has(trigger.tagName) && wordsIn(trigger).trim() !== '' && holds(trigger, isPicture);
    if (!trigger.data?.target && (hasArrow || folding.has(calls[at] ?? ''))) disarm(trigger);
  });
}
