import { writeTdct } from './panoti/tdct.ts';

/** The smallest real input: a TextWriter document, whose first line is its title. */
export const textFile = (text) => writeTdct({ runs: [text] }).bytes;
