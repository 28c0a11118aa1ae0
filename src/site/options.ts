import type { PluggableList } from 'unified';

/** How books become a site. The command line, the config file, the library and the plugin set it. */
export interface SiteOptions {
  title?: string;
  /** Where the site will be served. It adds a sitemap and canonical links. */
  siteUrl?: string;
  /** On by default. */
  search?: boolean;
  /** For the home page, and for documents whose language cannot be told. */
  defaultLanguage?: string;
  /** The path of a stylesheet to load after rehelp's own. */
  stylesheet?: string;
  /** The path of a folder whose layouts replace rehelp's own of the same name. */
  templates?: string;
  /** Each book is offered as one file too. */
  downloads?: boolean;
  /** They run on the hast of each topic. */
  rehypePlugins?: PluggableList;
}
