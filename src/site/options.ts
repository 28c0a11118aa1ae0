import type { PluggableList } from 'unified';

export interface HeaderLink {
  label: string;
  /** A web or mail address, or a path from the site's root. */
  url: string;
}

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
  /** The path of a picture for the header, and for the browser's tab. */
  logo?: string;
  /** The path of a Markdown file for the home page, or of one for each language. */
  intro?: string | Record<string, string>;
  /** For the header. */
  links?: HeaderLink[];
  /** Each book is offered as one file too. */
  downloads?: boolean;
  /** `original` keeps each book's own page colours, titles, headings and bullets. */
  look?: 'site' | 'original';
  /** They run on the hast of each topic. */
  rehypePlugins?: PluggableList;
}
