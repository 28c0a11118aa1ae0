import { fill } from '../../../model/text.ts';
import { classes, element, text } from '../element.ts';
import { isInteractive, linkElement } from '../links.ts';
import { renderInlines } from '../runs.ts';
import { renderAll, type Handler } from '../state.ts';

/** A picture no larger than this has room for a margin of paper. */
const LARGEST_MATTED = 128;

export const gallery: Handler<'gallery'> = (state, { children, emptyGroups = [] }) => {
  const figures = element('div', classes('gallery'), renderAll(state, children));
  if (emptyGroups.length === 0) return figures;
  const remark = text(fill(state.context.strings.emptyGroups, emptyGroups.join(', ')));
  return [figures, element('p', classes('empty-groups'), [remark])];
};

/** The link is on the caption, and the stylesheet spreads it over the whole item. */
export const figure: Handler<'figure'> = (state, { caption, target, children }) => {
  const name = element('bdi', {}, [text(caption)]);
  const label = target
    ? linkElement(state, state.context.resolve(target), [name], {
        className: [!children.some(isInteractive) && 'spread'],
        name: caption.trim() ? undefined : '',
      })
    : name;
  const described = children.map((child) =>
    child.type === 'picture' ? { ...child, alt: child.alt ?? caption } : child,
  );
  const isMatted = children.some(
    (child) => child.type === 'picture' && Math.max(child.width, child.height) <= LARGEST_MATTED,
  );
  return element('figure', {}, [
    element('div', classes('exhibit', isMatted && 'matted'), renderInlines(state, described)),
    element('figcaption', {}, [label]),
  ]);
};
