import type { FormerBook, FormerTopic } from '../released/model/former.ts';
import type { Asset, AssetName } from './assets.ts';
import type { Picture, Root } from './nodes.ts';
import type { Copy, Origin, Placed } from './origin.ts';
import type { Settled } from './settled.ts';
import type { BoxStyle, TextStyle } from './style.ts';
import type { Location, Target } from './targets.ts';

/** A link that the book adds to the viewer's toolbar or menus. */
export interface Button {
  id: string;
  label: string;
  /** For one of the viewer's own buttons, which the site labels in the book's language. */
  standard?: 'contents' | 'index' | 'up';
  /** Absent while the button is disabled. */
  target?: Target;
}

export interface Topic extends FormerTopic {
  /**
   * Unique in the book. It settles clashes between URLs, so it comes from what the topic is (its
   * context name, its text), never from where it stands in the file.
   */
  id: string;
  title?: string;
  /** A BCP 47 tag, where the topic is not in its book's language. */
  language?: string;
  /** The ids of its neighbours, where the author gave a reading order. */
  previous?: string;
  next?: string;
  /** The toolbar on this topic, where it differs from the book's. */
  buttons?: Button[];
  /** Where the original viewer went, or what it started, as soon as the topic opened. */
  onOpen?: Target;
  /** In a gallery, the name of the file that the topic shows. */
  file?: string;
  /** The ids of its anchors, where links name them unchecked. A link to any other leads to its top. */
  anchors?: string[];
  content: Root;
}

export interface ContentsEntry {
  label: string;
  /** Absent for a heading. */
  target?: Target;
  /** In a settled book: the heading over what its author's tree left out. The site labels it. */
  leftovers?: boolean;
  look?: { box?: BoxStyle; text?: TextStyle };
  children: ContentsEntry[];
}

export interface Keyword {
  text: string;
  /** Its first level, where the file states one. `text` is then this, a comma and the second. */
  parent?: string;
  /** A `label` names a hit that is no topic of its own. */
  hits: { target: Target; label?: string }[];
}

export interface KeywordIndex {
  /** `K` is the book's main index, and `groups` lists the topics of each group. */
  id: string;
  title?: string;
  /** A hidden index serves keyword links only. */
  visible: boolean;
  /** The characters that cut a keyword into its two levels. */
  separators: string;
  keywords: Keyword[];
}

export interface Producer {
  name?: string;
  website?: string;
  email?: string;
}

/** One edition of a work: one language. Books with the same `source` pair by topic id. */
export interface Book extends Placed, FormerBook {
  origin?: Origin;
  copies?: Copy[];
  /** The day on which the file was compiled, as `1995-07-11`, where it says so. */
  compiled?: string;
  /** The user's say on its place and its card on the home page. */
  shelf?: { group?: string; order?: number; description?: string };
  title: string;
  /** A BCP 47 tag. */
  language: string;
  /** The code page that the text was read in, where the format has more than one. */
  encoding?: string;
  topics: Topic[];
  /** As they were before the files of the edits folder were laid over them. */
  uneditedTopics?: Topic[];
  /** The id of the topic to open with. Without one, the book opens with its contents. */
  start?: string;
  /** The author's own tree. Without one, the link stage makes one. */
  contents?: ContentsEntry[];
  indexes?: KeywordIndex[];
  /** Files whose keywords join this book's visible index, and its keyword links. */
  sharesIndexWith?: string[];
  /** Files that only this book's keyword links reach into. */
  sharesLinksWith?: string[];
  /** By the signed 32-bit `contextHash` of a context name. */
  contexts?: Record<number, Location>;
  /** By a name as its author spelled it. Letter case is no difference to those who ask. */
  contextNames?: Record<string, Location>;
  /** By the number that a program passes to open a topic. */
  mapNumbers?: Record<number, Location>;
  /** For Markdown, and for a book that its owner has edited. */
  settled?: Settled;
  buttons?: Button[];
  assets: Asset[];
  icon?: AssetName;
  preview?: Picture;
  copyright?: string;
  producer?: Producer;
  /** A picture file, with one topic: it joins the gallery of its folder, shown by `preview`. */
  loose?: boolean;
}
