import { expect, it } from 'vitest';
import { isWinHelp, isWinHelpSideFile } from '../../../src/formats/winhelp/detect.ts';
import { container, raw } from '../../builders/winhelp/container.ts';
import { helpFile } from '../../builders/winhelp/help-file.ts';

const help = helpFile({ topics: [{ body: ['a'] }] });

it.each([
  ['a help file', help, true, false],
  ['a help file that is cut short', help.subarray(0, 20), true, false],
  ['a help file with no directory', help.slice().fill(0, 16, 200), true, false],
  ['a file of bookmarks', container({ 'lantern.hlp': 'x' }), true, true],
  ['another format', raw('LN\x02\0'), false, false],
])('tells %s', (_, bytes, isContainer, isSideFile) => {
  expect([isWinHelp(bytes), isWinHelpSideFile(bytes)]).toEqual([isContainer, isSideFile]);
});
