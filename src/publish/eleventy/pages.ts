/** The plugin that hands our pages to Eleventy: in a user's own site and in a build of ours alike. */

import type { Environment, Template } from 'nunjucks';
import { layoutsIn } from '../../site/pages/layouts.ts';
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

/** What Nunjucks binds a function to when a template calls it. */
interface Context {
  env: Environment;
  ctx: PageData;
}

let instances = 0;

/**
 * One Nunjucks template paginates over the paths of all pages, which is far quicker than a template
 * each, and includes each page's layout. A page's text is only ever a variable, and joins Eleventy's
 * data just for the rendering. Gives the name of the template's format, which a host that
 * passes --formats must name.
 */
export function addPages(config: EleventyConfig, supply: PageSupply): string {
  const format = `rehelp${(instances += 1)}`;
  const permalink = (data: PageData): string => `/${data.rehelpPage}`;

  let layouts: Environment | undefined;
  // Only in a host can the user's layouts change between runs.
  if (supply.isGuest) config.on('eleventy.before', () => void (layouts = undefined));

  function rehelpLayout(this: Context): Template {
    const source = supply.sourceOf(this.ctx.rehelpPage, this.ctx.page) ?? '';
    const { layout, variables } =
      typeof source === 'string'
        ? { layout: 'rehelp/finished', variables: { html: source } }
        : source;
    Object.assign(this.ctx, variables);
    return (layouts ??= layoutsIn(this.env, supply.templates)).getTemplate(`${layout}.njk`);
  }

  config.addTemplateFormats(format);
  config.addExtension(format, { key: 'njk' });
  config.addTemplate(`pages.${format}`, '{% include rehelpLayout() %}', {
    // Eleventy compiles the template of an alias anew for each page.
    templateEngineOverride: 'njk',
    layout: false,
    rehelpLayout,
    rehelpPages: [],
    pagination: { data: 'rehelpPages', size: 1, alias: 'rehelpPage', before: () => supply.paths() },
    permalink,
    // A host's own computed permalink would win otherwise. It is slow, so only a guest pays for it.
    ...(supply.isGuest && { eleventyComputed: { permalink } }),
    eleventyExcludeFromCollections: true,
  });
  return format;
}
