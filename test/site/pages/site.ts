import nunjucks from 'nunjucks';
import { linkBooks } from '../../../src/link/index.ts';
import { listPages } from '../../../src/site/pages/index.ts';
import { layoutsIn } from '../../../src/site/pages/layouts.ts';
import { layouts as ownLayouts } from '../../support/site.ts';

/** A site's pages in memory. Each article is a bare heading, so that only the frame is tested. */
export function siteOf(books, settings = {}) {
  const linking = linkBooks(books);
  const articleOf = ({ topic }) => ({
    html: topic.html ?? '<h1>Article</h1>',
    className: 'flow',
    description: 'The first words.',
  });
  const styles = { of: () => ({ classOfLook: () => 'look', toString: () => '' }) };
  const listing = listPages(linking.site, styles, { search: false, ...settings });
  const topics = linking.site.editions.flatMap((edition) => [...edition.pages.values()]);
  const topicPages = topics.map((page) => listing.ofTopic(page, articleOf(page)));
  const { pages: others, files } = listing.rest({ of: articleOf });
  const pages = [...topicPages, ...others];
  const layouts = settings.templates
    ? layoutsIn(new nunjucks.Environment(), settings.templates)
    : ownLayouts;
  const render = (source) =>
    source.layout ? layouts.render(`${source.layout}.njk`, source.variables) : source;
  return {
    paths: pages.map(({ path }) => path),
    filePaths: files.map(({ path }) => path),
    page: (path): string =>
      render(structuredClone(pages.find((page) => page.path === path).source())),
    file: (path): string => String(files.find((file) => file.path === path).content),
    diagnostics: linking.diagnostics,
  };
}

/** The first `<tag>` whose attributes begin with `class="name"`; no such tag may lie inside it. */
export const part = (html: string, tag: string, name: string): string | undefined =>
  new RegExp(`<${tag} class="${name}".*?</${tag}>`, 's').exec(html)?.[0];

/** Each link as `[text, href]`. */
export const linksIn = (html = ''): string[][] =>
  [...html.matchAll(/<a [^>]*?href="([^"]*)"[^>]*>(.*?)<\/a>/gs)].map(([, href, inner]) => [
    inner.replace(/<[^>]*>/g, ''),
    href,
  ]);

export const tagsOf = (html: string, start: string): string[] =>
  html.match(new RegExp(`<${start}[^>]*>`, 'g')) ?? [];
