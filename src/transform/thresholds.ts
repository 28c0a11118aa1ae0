/** The numbers by which structure is decided. Each has this one name and this one home. */

// Shares

export const MOSTLY = 0.75;
export const NEARLY_ALL = 0.9;
/** One point more than ten is a difference that an author means. */
export const LARGER = 1.09;
/** A phrase in this share of a book's topics names a section of them. */
export const SHARE_OF_SECTIONS = 0.04;
/** Of the fixed-pitch lines of a text that was typed as on a typewriter. */
export const SHARE_OF_PROSE = 0.4;
/** Of a line of code in a fixed-pitch face, whose comment may be in another. */
export const SHARE_OF_CODE = 0.7;
/** A topic in which the book's size is rarer than this is set in a size of its own. */
export const LEAST_SHARE_OF_BODY = 0.15;
/** Of the widest line, which a wrapped one fills together with the word that did not fit. */
export const FULL_LINE = 0.85;
export const NEARLY_FULL_LINE = 0.65;

// Pixels

/** Indents that differ by no more than this were meant to be the same. */
export const SLACK = 5;
/** Lines that are closer than this have no space between them. */
export const LEAST_GAP = 3;
/** Between two lines of code, it stands for an empty one. */
export const EMPTY_LINE_GAP = 7;
/** Paragraphs this far apart get the site's whole spacing. */
export const FULL_GAP = 10;
/** Of an explanation under its term. Headings often stand a little way out. */
export const LEAST_INDENT = 12;
export const DEEPEST_HEADING_INDENT = 48;
/** No window was wider. It bounds the levels of a page, and so how often a line is looked at. */
export const FURTHEST_INDENT = 720;
/** Numbers may be lined up by their last digit. */
export const RAGGED_NUMBERS = 12;
/** Rows that start further apart than this belong to different tables. */
export const RAGGED_EDGE = 16;
/** Pictures in a wider column are explained by the text beside them. */
export const WIDEST_BULLET_COLUMN = 40;
/** A picture no wider than this is a line between two columns. */
export const WIDEST_DIVIDER = 2;
/** A picture no wider than this can be nothing but a bullet. */
export const LARGEST_DOT = 8;
/** A picture no larger than this is a bullet or an arrow. */
export const LARGEST_GLYPH = 14;
/** Before every item of a list, it is no icon. */
export const LARGEST_PLAIN_BULLET = 16;
export const LARGEST_BULLET = 26;
export const TALLEST_ICON = 48;

// Characters

/** A longer line was left for the window to wrap. */
export const LONGEST_LINE = 100;
/** A line that may name what follows it. */
export const LONGEST_LABEL = 90;
/** What names an entry, a row or a column. */
export const LONGEST_TERM = 60;
export const LONGEST_FIXED_TERM = 40;
/** A shorter word between two examples is an "or". */
export const SHORTEST_LONE_TERM = 4;
export const LONGEST_PLAIN_HEADER = 20;
export const LONGEST_TITLE = 120;
/** A line whose returns throughout a book are counted. */
export const LONGEST_PHRASE = 32;
export const LONGEST_SECTION_NAME = 20;
export const LONGEST_QUESTION = 200;
/** Of a list that has no bullets. A longer line is a paragraph. */
export const LONGEST_ITEM = 200;
export const LONGEST_CODE = 200;
export const LONGEST_LINK = 160;
/** After a link, as in "Fields (default)". */
export const LONGEST_REMARK = 60;
/** Entries this short are level in any window. */
export const NEVER_WRAPS = 40;
/** Shorter lines are addresses or verse, and longer ones wrapped by themselves. */
export const NARROWEST_WRAP = 48;
export const WIDEST_WRAP = 125;
export const SHORTEST_RULE = 8;
/** Between the length of a heading and that of its underline. */
export const RAGGED_UNDERLINE = 3;
/** So much text in the book's size settles that a topic is set in it. */
export const SHORTEST_PASSAGE = 200;
export const FEWEST_SIZED_CHARACTERS = 30;

// Counts

/** Of a look or a phrase in a book, before its use says anything. */
export const FEWEST_USES = 3;
/** Spread evenly through a book, so many topics show its usual type. */
export const MOST_COUNTED_TOPICS = 300;
/** The headings of one look that make a doubtful line in that look a heading too. */
export const FEWEST_PEERS = 2;
/** In lines, between two numbered headings that are judged together. */
export const FURTHEST_PEER = 12;
/** That share one explanation. */
export const MOST_TERMS = 4;
/** With more paragraphs than this under each, bold lines head sections. */
export const LONGEST_DETAILS = 3;
/** Lines that make a list by their shape alone, where two could agree by chance. */
export const FEWEST_LIKE_LINES = 3;
/** Of a key, or of a label above links, that is in the type of the prose. */
export const MOST_PLAIN_WORDS = 4;
/** Paragraphs that are not indented, and still belong to the step above them. */
export const MOST_BETWEEN_STEPS = 4;
/** In blocks. A short section under a label ends at the next heading. */
export const LONGEST_CALLOUT = 8;
/** So many lines that say nothing either way may stand between two that are code. */
export const MOST_UNTOLD_LINES = 6;
/** In lines. */
export const LONGEST_COMMENT = 40;
export const FEWEST_PROSE_LINES = 4;
export const MOST_COLUMNS = 24;
export const FEWEST_COUNTED_TABS = 4;
export const FEWEST_SPACED_ROWS = 3;
/** Of a table whose header is in plain type. */
export const FEWEST_PLAIN_ROWS = 4;
/** The paragraphs of a cell that holds a whole side of a page. */
export const SHORTEST_COLUMN = 6;
export const DEEPEST_LINK_LIST = 6;
