/** Web and mail addresses that were typed as text become links. */

import type { Inline, Text } from '../../model/nodes.ts';
import { webAddress } from '../../model/targets.ts';

const MAY_HOLD_ONE = /:\/\/|www\.|WWW\.|@/;
const HOST = String.raw`(?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}(?![\w@-])`;
const WEB = String.raw`(?:(?:https?|ftp)://|www\.)${HOST}(?::\d+)?(?:/[\w\-./~%?=&#+:@,;!$()]*)?`;
const ADDRESS = new RegExp(
  String.raw`(?<![\w@./\\:%+-])(?:${WEB}|(\w[\w.+-]{0,63}@${HOST})(?!:\S))|(?<=:)${WEB}`,
  'gi',
);

/** The punctuation after an address belongs to the sentence. */
function withoutPunctuation(address: string): string {
  const closers = address.includes('(') ? '.,;:!?' : '.,;:!?)';
  let end = address.length;
  while (closers.includes(address.charAt(end - 1))) end -= 1;
  return address.slice(0, end);
}

function linked(run: Text): Inline[] {
  const nodes: Inline[] = [];
  let done = 0;
  for (const { 0: found, 1: mail, index } of run.value.matchAll(ADDRESS)) {
    const value = withoutPunctuation(found);
    const url = webAddress(mail ? `mailto:${mail}` : value);
    if (!url) continue;
    if (index > done) nodes.push({ ...run, value: run.value.slice(done, index) });
    nodes.push({ type: 'link', target: { kind: 'web', url }, children: [{ ...run, value }] });
    done = index + value.length;
  }
  if (done < run.value.length) nodes.push({ ...run, value: run.value.slice(done) });
  return nodes;
}

/** `text` is that of the nodes. */
export function withAddressesLinked(nodes: Inline[], text: string): Inline[] {
  if (!MAY_HOLD_ONE.test(text)) return nodes;
  return nodes.flatMap((node, index) => {
    if (node.type !== 'text') return node;
    const [found, next] = [linked(node), nodes[index + 1]];
    // An address that goes on in other type is a pattern to fill in.
    const goesOn =
      found.at(-1)?.type === 'link' && next?.type === 'text' && /^[\w/]/.test(next.value);
    return goesOn ? node : found;
  });
}
