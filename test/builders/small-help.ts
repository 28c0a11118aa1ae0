import { helpFile } from './winhelp/help-file.ts';
import { paragraph } from './winhelp/text.ts';

/** A help file of one topic, whose context name is `start`. */
export const smallHelp = (items = ['Trim the wick.'], options = {}) =>
  helpFile({
    topics: [{ title: 'Wicks', context: 'start', body: [paragraph(...items)] }],
    ...options,
  });

export const smallContents = (label, base = 'lamp.hlp') => `:Base ${base}\r\n1 ${label}=start\r\n`;

export const contentsLabels = (book) => book.contents?.map(({ label }) => label);
