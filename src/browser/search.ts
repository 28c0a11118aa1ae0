/** The part of search that a page loads once the reader turns to the box. */

import { runSearch } from './search/results.ts';
import { openEngine } from './search/sources.ts';

window.rehelpSearch = { prepare: openEngine, runSearch };
