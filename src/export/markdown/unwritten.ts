/** The last step to a Markdown file. It needs nothing of the site, so another thread can take it. */

import type { ElementContent } from 'hast';
import { serialize } from './serialize.ts';
import { mdastOf } from './to-mdast.ts';
import { printable, toYaml } from './yaml.ts';

export interface UnwrittenFile {
  path: string;
  title: string;
  /** The rest of its front matter. */
  fields?: object;
  /** As `simplify` leaves them. */
  nodes: ElementContent[];
}

function frontMatter(title: string, fields: object = {}): string {
  return `---\n${toYaml({ title: printable(title), ...fields }, true)}---\n`;
}

export function written({ path, title, fields, nodes }: UnwrittenFile): {
  path: string;
  content: string;
} {
  const [head, body] = [frontMatter(title, fields), serialize(mdastOf(nodes))];
  return { path, content: body ? `${head}\n${body}` : head };
}
