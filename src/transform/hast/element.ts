/** Builders for hast. They skip the parsing of selectors and properties that hastscript does. */

import type { Element, ElementContent, Properties, Text } from 'hast';

export type ClassName = string | false | undefined;

export function element(
  tagName: string,
  properties: Properties,
  children: ElementContent[] = [],
): Element {
  return { type: 'element', tagName, properties, children };
}

export function text(value: string): Text {
  return { type: 'text', value };
}

export function classList(names: readonly ClassName[]): string[] {
  return names.filter((name): name is string => !!name);
}

/** The `className` property, or none where there is no name. */
export function classes(...names: ClassName[]): Properties {
  const className = classList(names);
  return className.length > 0 ? { className } : {};
}

/** What the site shows in a way of its own. It stays in the page, for a stylesheet that wants it. */
export function replaced(tagName: string, children: ElementContent[]): Element {
  return element(tagName, { className: ['replaced'], hidden: true }, children);
}
