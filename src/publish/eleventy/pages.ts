/** The plugin that hands our pages to Eleventy: in a user's own site and in a build of ours alike. */

import type { Environment } from 'nunjucks';
import { tidy } from '../../model/text.ts';
import { layoutsIn } from '../../site/pages/layouts.ts';
import { TemplateError } from '../../site/template-error.ts';
import type { PageSource } from '../../site/types.ts';
import type { EleventyConfig, PageAddress } from './types.ts';

interface PageSupply {
  /** From the root of Eleventy's output. */
  paths(): string[];
  /** `address` is what layouts and transforms are told of the page. */
  sourceOf(path: string, address: PageAddress): PageSource | undefined;
  /** The folder of the user's own layouts. */
  templates: string | undefined;
  /** Whether the pages go into someone else's site. */
  isGuest: boolean;
}

interface PageData {
  rehelpPage: string;
  page: PageAddress;
}

/** What Eleventy binds a custom format's render function to. */
interface Renderer {
  defaultRenderer(data: object): Promise<string>;
}

let instances = 0;

/** Nunjucks names each template on the way to a fault, and the first is only our pagination. */
function templateError(cause: Error): TemplateError {
  const message = cause.message.replace(/^\(.*\.rehelp\d+\).*\n\s*(Template render error: )?/, '');
  return new TemplateError(tidy(message), { cause });
}

/**
 * One Nunjucks template paginates over the paths of all pages, which is far quicker than a template
 * each, and includes each page's layout. A page's text is only ever a variable, and joins Eleventy's
 * data just for the rendering. Gives the name of the template's format, which is its own so that a
 * host's layouts leave it alone.
 */
export function addPages(config: EleventyConfig, supply: PageSupply): string {
  const format = `rehelp${(instances += 1)}`;
  const permalink = (data: PageData): string => `/${data.rehelpPage}`;

  let layouts: Environment | undefined;
  // Only in a host can the user's layouts change between runs.
  if (supply.isGuest) config.on('eleventy.before', () => void (layouts = undefined));
  config.addNunjucksFilter(format, function (name) {
    return (layouts ??= layoutsIn(this.env as Environment, supply.templates)).getTemplate(
      `${name}.njk`,
    );
  });

  async function render(this: Renderer, data: PageData): Promise<string | undefined> {
    const source = supply.sourceOf(data.rehelpPage, data.page);
    if (typeof source !== 'object') return source;
    try {
      return await this.defaultRenderer({
        ...data,
        ...source.variables,
        rehelpLayout: source.layout,
      });
    } catch (error) {
      throw supply.templates ? templateError(error as Error) : error;
    }
  }

  config.addTemplateFormats(format);
  config.addExtension(format, { key: 'njk', useLayouts: false, compile: () => render });
  config.addTemplate(`pages.${format}`, `{% include rehelpLayout | ${format} %}`, {
    rehelpPages: [],
    pagination: { data: 'rehelpPages', size: 1, alias: 'rehelpPage', before: () => supply.paths() },
    permalink,
    // A host's own computed permalink would win otherwise. It is slow, so only a guest pays for it.
    ...(supply.isGuest && { eleventyComputed: { permalink } }),
    eleventyExcludeFromCollections: true,
  });
  return format;
}
