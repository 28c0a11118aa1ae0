import type { Element } from 'hast';
import { limits } from '../../model/limits.ts';
import { type Content, contentOf, isElement, type State } from '../state.ts';

/** An item of a list, a row or a cell. */
export interface Part {
  element: Element;
  state: State;
  /** Its anchors. */
  lead: Content[];
}

export const isPart = (found: Part | Content): found is Part => 'element' in found;

export const contentOfPart = ({ element, state, lead }: Part): Content[] => [
  ...lead,
  ...contentOf(state, element),
];

/**
 * The children of a list or table that are its parts, also those inside `wrappers`, with whatever
 * strays between them as it comes.
 */
export function partsOf(
  outer: State,
  parent: Element,
  names: RegExp,
  wrappers: RegExp,
): (Part | Content)[] {
  return parent.children.flatMap((element): (Part | Content)[] => {
    const isOwn =
      isElement(element) && (names.test(element.tagName) || wrappers.test(element.tagName));
    if (!isOwn || outer.depth >= limits['markup depth'])
      return outer.document.all(outer, [element]);
    const entered = outer.document.enter(outer, element);
    if (!entered) return [];
    const { state, anchors } = entered;
    if (names.test(element.tagName)) return [{ element, state, lead: anchors }];
    return [...anchors, ...partsOf(state, element, names, wrappers)];
  });
}
