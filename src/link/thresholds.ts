/** Every threshold and weight by which pages are named, sorted into kinds and placed. */

// Lines and links

/** In characters. A longer line is neither a heading nor a name. */
export const SHORT_LINE = 120;
/** A link with no more than this many letters before it opens its line, as in "3. Options". */
export const MENU_LEAD_IN = 4;
/** A page with this many lines of one link each, and no more of other lines, is a list of them. */
export const ROWS_OF_A_LIST = 5;
/** In characters: what an item counts for in the share of a page that is a menu. */
export const MENU_ITEM = { shortest: 20, longest: 200 };
/** In pixels. A smaller difference of indents is an accident. */
export const INDENT_STEP = 6;
/** A keyword link that finds more pages than this leads to none of them in particular. */
export const FEW_FOUND = 8;
/** A keyword link that finds more pages than this is an index of its own. */
export const MOST_FOUND = 60;
/** Each topic gets a list without itself, but longer lists than this would fill a disk that way. */
export const HUGE_LIST = 500;
/** Forwarders, or keywords that look up keywords, are followed no further than this. */
export const MOST_FORWARDS = 8;
/** Words that this many pages share are a habit of the book, as "See also" and "Syntax" are. */
export const RECURRING = 4;
/** Authors made slips and sorted by rules of their own, so this share counts as all. */
export const NEARLY_ALL = 0.8;

// Kinds of page

/** In characters: no more than a name, or a line such as "Please wait". */
export const NEXT_TO_NOTHING = 80;
/** In characters. A popup did not scroll, so a longer text under a heading is a page. */
export const LONGEST_POPUP = 1500;
/** A heading over fewer lines may be a term that nothing uses any more. */
export const LINES_OF_A_PAGE = 4;
export const ITEMS_OF_A_MENU = 3;
/** Shares of a page's text that are in items: of one that explains little, and of a menu. */
export const MOSTLY_LINKS = 0.5;
export const SHARE_OF_A_MENU = 0.7;
/** In pixels: by how much the name on a divider is larger than the book's text. */
export const LARGER_TYPE = 3;
/** In a book of more pages than this, the first topic may be just one of them. */
export const SHORT_BOOK = 12;

// Names of pages

/** In characters. */
export const LONGEST_NAME = 80;
/** Words that stand for more topics than this, as "Example" does, name none of them. */
export const MOST_NAMESAKES = 2;
/** A look is that of the book's titles where this share of the openings in it say theirs. */
export const SHARE_OF_TITLES = 0.5;
/** Or where this many topics open with it, each in other words. */
export const MANY_OPENINGS = 5;
/** A tool's title is on this many topics at least, and on a share of the book: a smaller one if many. */
export const LEFT_TITLE = { fewest: 3, share: 0.25, many: 10, shareOfMany: 0.05 };
/** In characters: the words that follow a label to tell it from its namesakes. */
export const LONGEST_QUALIFIER = 40;

// Claims

/** Claims of this weight place a page whatever its neighbours are. */
export const STRONG_CLAIM = 2;
/** A lighter claim says less than the page's theme does. */
export const FAIR_CLAIM = 1;
export const WEIGHTS = {
  /** An Up button, a trail of links or a number names the parent outright. */
  stated: 5,
  topLink: 3,
  /** A link up that any page might have, as one to the start. */
  unsure: 1,
  namedAfter: 2,
  opener: { divider: 2.4, section: 2, page: 1.5 },
  /** `pair` scales the others, for two pages that only refer to each other. */
  hub: { mutual: 2.5, oneWay: 0.9, amongMany: 0.5, pair: 0.35 },
  /** `inSequence` scales the others. */
  reference: { only: 1, focus: 0.25, inSequence: 0.5 },
  /** Each is multiplied by how far it holds, and they are added up. */
  menu: {
    listed: 1,
    pageOfLinks: 1.5,
    togetherInFile: 1.5,
    onStart: 1.5,
    stepsFromStart: -0.25,
    nearestBefore: 0.75,
    afterItsPage: -0.5,
    onlyMenu: 0.5,
    manyMenus: -1,
    indented: 0.5,
    seeAlso: -1,
    onlyItem: -0.5,
    listsBack: -1.5,
    leadsUp: -1,
  },
};
/** A list of everything has at least this many items, and this share of the book's pages. */
export const EVERYTHING = { items: 30, share: 0.5 };
/** How far from the start a page counts that cannot be reached from it. */
export const FAR_FROM_START = 3;
/** More words than this before a colon are a sentence. */
export const WORDS_OF_A_LABEL = 4;
/** A page with more jumps than this refers to many things, and no one of them is its parent. */
export const FEW_LINKS = 3;
/** A page that more than this many refer to belongs to none of them. */
export const FEW_SOURCES = 2;
/** No more than this share of a book's pages open a chapter. */
export const SHARE_OF_OPENERS = 0.1;
/** A chapter's heading is this much larger than a usual one. */
export const CHAPTER_SCALE = 1.15;
/** More loose pages in a row than this are a subject of their own, unless siblings enclose them. */
export const SHORT_ROW = 5;
/** In pages. A sequence that leaps further has gone on to something else. */
export const NEAR_IN_FILE = 3;
/** In characters. "Syntax" and "Return value" head sections, and a sentence does not. */
export const LONGEST_SECTION_NAME = 24;
/** Pages are set to one pattern where they share this many of their sections, and half of all. */
export const SHARED_SECTIONS = 2;

// The shape of the tree

/** Pages further down than this are listed beside each other. */
export const MOST_PAGE_LEVELS = 5;
export const MOST_HEADING_LEVELS = 3;
/** Below an author's entry this deep, the pages that it leads to are listed side by side. */
export const DEEP_ENTRY = 3;
/** So few entries need no groups. */
export const SHORT_LIST = 15;
/** A branch of more entries than this is a chapter, and not one of a theme's pages. */
export const SMALL_BRANCH = 8;
/** A range has no more entries than this. */
export const LONGEST_PART = 60;
/** A level is parted only when it has a tenth more. */
export const LONGEST_LEVEL = 66;
/** An author's own level may be somewhat longer than one of ours before it is parted. */
export const LONGEST_AUTHORS_LEVEL = 100;

// Themes, and the names of groups

export const SMALLEST_GROUP = 3;
/** Bounds the search for the best cuts. Neighbouring groups of one name are joined afterwards. */
export const LONGEST_RUN = 120;
/** The weight of the book's own frequencies of traits against a run's, in traits seen. */
export const PRIOR_TRAITS = 20;
/** What a cut must gain, in nats. */
export const COST_OF_A_CUT = 5;
/** A name must fit its group this well: the F-score of the pages that have it, as the group. */
export const FITTING = 0.5;
/** How good a name each part of a keyword or title makes, from 0 to 1. */
export const NAME_WORTH = {
  prefix: 1,
  keyword: 0.9,
  code: 0.8,
  aside: 0.8,
  lastWords: 0.8,
  lastWord: 0.7,
  subKeyword: 0.6,
  stem: 0.6,
  firstWord: 0.55,
};
/** In characters, as are the four below. */
export const LONGEST_GROUP_NAME = 60;
export const SHORTEST_WORD = 4;
/** A title uses a name where it has this much of the name's beginning. */
export const STEM_LENGTH = 4;
/** For each end of a range. */
export const LONGEST_GUIDE_WORD = 32;
/** "Ab – Ce" is read as letters. A longer beginning is given as whole words. */
export const MOST_GUIDE_LETTERS = 3;
