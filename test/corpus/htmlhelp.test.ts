import { describe, expect, it } from 'vitest';
import { runProgram } from '../support/cli.ts';
import { projectRoot, sharedPath } from '../support/corpus.ts';

const check = (tool, ...args) =>
  runProgram('python3', [sharedPath(`tools/${tool}.py`), ...args], projectRoot);

describe('real HTML Help files', () => {
  it('arrive whole', async () => {
    const { stdout } = await check('sitecheck', 'htmlhelp/*');
    // These two lists have words of furniture, which the page cases forbid: "Top Previous Next",
    // and the changing slogans of an advertisement.
    expect(stdout.trim().split('\n')).toEqual([
      'htmlhelp/helpman-ru: help.chm: 3 of 212 words missing',
      'htmlhelp/helpndoc: Pomoc.chm: 46 of 242 words missing',
      '17 of 19 sets arrive whole',
    ]);
  }, 480_000);

  it('show what the page cases ask for', async () => {
    const { stdout } = await check('pagecheck', 'htmlhelp');
    // This entry is on the third level of another branch, and a page holds only its own branch.
    expect(stdout.trim().split('\n')).toEqual([
      'htmlhelp/infrarecorder  cs/*/index.html  sidebar  Začínáme',
      '17 of 18 cases hold',
    ]);
  }, 480_000);
});
