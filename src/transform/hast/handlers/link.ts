import type { ElementContent } from 'hast';
import type { Inline, Link } from '../../../model/nodes.ts';
import type { ResolvedLink } from '../../../model/targets.ts';
import { isBlank, plainText } from '../../inlines.ts';

import { text } from '../element.ts';
import { isInteractive, linkElement } from '../links.ts';
import { renderInlines } from '../runs.ts';
import { stateWith, type Handler, type State } from '../state.ts';
import { imageMap } from './picture.ts';

const LONGEST_LABEL = 160;

/** Authors mostly turned the viewer's green off to paint their own, so only a passage stays plain. */
function looksLikeText({ look, children }: Link): boolean {
  return look === 'plain' && plainText(children).length > LONGEST_LABEL;
}

function linked(state: State, node: Link, to: ResolvedLink, nodes: Inline[]): ElementContent {
  const isPlain = state.designed ? node.look === 'plain' : looksLikeText(node);
  const isButton = node.look === 'button' && (state.designed || to.kind !== 'none');
  const hasWords = /\S/.test(plainText(nodes));
  const linkLook = !isPlain && (!state.designed || isButton);
  const children = renderInlines(
    linkLook ? stateWith(state, state.setting, linkLook) : state,
    nodes,
  );
  if (isButton && isBlank(nodes)) children.push(text('›'));
  return linkElement(state, to, children, {
    className: [isButton && 'button', isPlain && hasWords && 'plain'],
    name: hasWords ? undefined : '',
  });
}

/** A child that takes clicks itself stands between two halves of the link. */
export const link: Handler<'link'> = (state, node) => {
  const to = state.context.resolve(node.target);
  const results: ElementContent[] = [];
  let run: Inline[] = [];
  let isReachable = false;
  for (const child of node.children) {
    if (!isInteractive(child)) {
      run.push(child);
      continue;
    }
    if (run.length > 0) results.push(linked(state, node, to, run));
    const isMap = child.type === 'picture' && !!child.hotspots?.length;
    results.push(...(isMap ? [imageMap(state, child, to)] : state.render(state, child)));
    isReachable ||= isMap || run.length > 0;
    run = [];
  }
  if (run.length > 0) results.push(linked(state, node, to, run));
  else if (!isReachable) results.push(linked(state, { ...node, look: 'button' }, to, []));
  return results;
};
