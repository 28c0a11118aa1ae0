import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeZip } from '../builders/archives.ts';
import { smallHelp } from '../builders/small-help.ts';
import { textFile } from '../builders/text-file.ts';
import { helpFile } from '../builders/winhelp/help-file.ts';
import { jump, paragraph } from '../builders/winhelp/text.ts';
import { rehelp } from '../support/cli.ts';
import { scratchFolder } from '../support/scratch.ts';

const menu = (title, context, ...to) => ({
  title,
  context,
  body: [paragraph(title), ...to.map((other) => paragraph(jump(other, other)))],
});
const lamp = helpFile({
  topics: [
    menu('Sommaire', 'start', 'wick', 'oil'),
    menu('Mèches', 'wick', 'cut', 'dry'),
    menu('Couper = tailler', 'cut'),
    menu('Sécher', 'dry'),
    menu('Huile', 'oil'),
    menu('Sans contexte'),
    menu('Verre', 'glass'),
  ],
});

describe('rehelp inspect --contents', () => {
  it('prints a .cnt that publishes the same pages, and can be edited', async () => {
    const folder = scratchFolder({ 'lamp.hlp': lamp });
    const published = async () => {
      await rehelp(folder, ['build', 'lamp.hlp', '--no-search', '--lang', 'fr']);
      return ['index', 'index.contents'].map((name) =>
        readFileSync(join(folder, `dist/fr/lamp/${name}.html`), 'utf8'),
      );
    };
    const derived = await published();
    const printed = await rehelp(folder, ['inspect', 'lamp.hlp', '--contents', '--lang', 'fr']);
    expect(printed.stdout.split('\r\n').filter((line) => /^ *\d/.test(line))).toEqual([
      '1 Sommaire=START',
      '1 Mèches',
      '  2 Mèches=WICK',
      '  2 Couper \\= tailler=CUT',
      '  2 Sécher=DRY',
      '0 Huile=OIL',
      '1 Autres rubriques',
      expect.stringContaining('2 Sans contexte=#'),
      '  2 Verre=GLASS',
    ]);
    writeFileSync(join(folder, 'lamp.cnt'), printed.stdout);
    expect(await published()).toEqual(derived);
    writeFileSync(join(folder, 'lamp.cnt'), printed.stdout.replace('Huile=', 'Pétrole ランプ='));
    expect((await published())[1]).toContain('Pétrole ランプ');
  });

  it.each([
    ['notes.tdct', textFile('Notes'), 'notes.tdct: is no WinHelp file'],
    ['two.zip', writeZip({ 'a.hlp': lamp, 'b.hlp': smallHelp() }), 'two.zip: holds 2 books'],
  ])('says why it prints none for %s', async (name, bytes, message) => {
    const result = await rehelp(scratchFolder({ [name]: bytes }), ['inspect', name, '--contents']);
    expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
  });
});
