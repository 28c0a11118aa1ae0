import { appendFileSync, mkdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { optionsFrom } from '../../src/cli/config/index.ts';
import { stateOf } from '../../src/cli/serve/watch.ts';
import { ingest } from '../../src/ingest/index.ts';
import { helpFile } from '../builders/winhelp/help-file.ts';
import { paragraph } from '../builders/winhelp/text.ts';
import { RED_SQUARE } from '../export/books.ts';
import { rehelp } from '../support/cli.ts';
import { scratchFolder } from '../support/scratch.ts';

const topicOf = (title, context, mapNumber) => ({
  title,
  context,
  mapNumber,
  body: [paragraph('Trim it.')],
});
const lamp = helpFile({
  topics: [topicOf('Wicks', 'IDH_WICKS', 12), topicOf('Oil', 'IDH_LAMP_OIL', 3)],
});
const EXPORT = ['export', 'lamp.hlp', '--lang', 'en', '--format', 'markdown', '-o', 'source'];

it('starts an edit, never writes over it, and exports it with a config that rebuilds', async () => {
  const folder = scratchFolder({
    'lamp.hlp': lamp,
    'rehelp.config.yaml':
      'input: lamp.hlp\nlanguage: en\nlogo: art/l.svg\nintro: text/i.md\nlinks: {Shop: "https://example.org/"}\nreplace: [{from: Trim, to: Cut}]',
    'art/l.svg': RED_SQUARE,
    'text/i.md': '![Lamp](../art/l.svg)',
  });
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  const started = await rehelp(folder, ['edit', 'https://example.org/help/en/lamp/?context=12']);
  expect([started.status, started.stdout]).toEqual([0, 'Wrote edits/en/lamp/wicks.md\n']);
  appendFileSync(join(folder, 'edits/en/lamp/wicks.md'), '\nOften.\n');
  const again = await rehelp(folder, ['edit', 'dist/en/lamp/wicks.html', 'en/lamp/oils.html']);
  expect([again.status, again.stderr]).toEqual([
    1,
    'dist/en/lamp/wicks.html: is being edited already, in edits/en/lamp/wicks.md, which stays as it is\n' +
      'en/lamp/oils.html: is no page of these books; the nearest is en/lamp/oil.html\n',
  ]);

  expect((await rehelp(folder, [...EXPORT, '--strict'])).status).toBe(0);
  expect(read('source/en/lamp/wicks.md')).toContain('# Wicks\n\nCut it.\n\nOften.\n');
  const source = join(folder, 'source');
  expect(await optionsFrom([source], {})).toMatchObject({
    logo: join(source, 'branding/logo.svg'),
    intro: join(source, 'branding/intro/text/i.md'),
    links: [{ label: 'Shop', url: 'https://example.org/' }],
  });
  expect(read('source/branding/intro/art/l.svg')).toBe(RED_SQUARE);
});

it('reads an export only where it is named, and nothing outside it', async () => {
  const folder = scratchFolder({
    'lamp.hlp': lamp,
    'secret.txt': 'key',
    'help/README.md': '# Hello',
  });
  await rehelp(folder, EXPORT);
  const source = join(folder, 'help/src');
  renameSync(join(folder, 'source'), source);
  const watched = { input: [source], others: [] };
  const state = stateOf(watched);
  mkdirSync(join(source, 'en/lamp/media'));
  symlinkSync(join(folder, 'secret.txt'), join(source, 'en/lamp/media/a.txt'));
  appendFileSync(join(source, 'en/lamp/oil.md'), '\n[a](media/a.txt) [b](/.rehelp.json)\n');
  expect(stateOf(watched)).not.toBe(state);

  expect((await ingest([join(folder, 'help')])).books).toEqual([]);
  const { books, diagnostics } = await ingest([source, join(source, 'en/lamp')]);
  expect(books.map(({ name, assets }) => [name, assets])).toEqual([['lamp', []]]);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    'media/a.txt lies outside the folder',
    '/.rehelp.json is no file to publish',
  ]);
});

it('lists the context numbers, with the names of the project', async () => {
  const folder = scratchFolder({
    'lamp.hlp': lamp,
    'LAMP.HPJ': '[MAP]\r\n#include <..\\ids.h>\r\n',
    'ids.h': '#define IDH_WICKS 12 // trimming\r\n#define IDH_OTHER 4\r\n',
  });
  const inspect = async (flag) =>
    (await rehelp(folder, ['inspect', 'lamp.hlp', '--lang', 'en', flag])).stdout;
  expect(await inspect('--map')).toBe(
    '3\ten/lamp/oil.html\tOil\n12\ten/lamp/wicks.html\tWicks\tIDH_WICKS\n',
  );
  expect(await inspect('--contents')).toContain('Wicks=IDH_WICKS\r\n');
  await rehelp(folder, EXPORT);
  expect(readFileSync(join(folder, 'source/en/lamp/wicks.md'), 'utf8')).toContain(
    'context_ids: [12]\ncontext_names:\n  - IDH_WICKS\n---',
  );
});

it('blames a contents file for its faults, and lists what it leaves out last', async () => {
  const folder = scratchFolder({
    'lamp.hlp': lamp,
    'lamp.cnt': ':Base lamp.hlp\r\n\r\n1 Wicks=IDH_WICKS\r\n1 Glass=IDH_GLAS\r\n',
  });
  const { stderr } = await rehelp(folder, EXPORT);
  expect(stderr).toContain('lamp.cnt:4: "Glass" leads to a topic that is not there');
  expect(readFileSync(join(folder, 'source/en/lamp/index.md'), 'utf8')).toContain(
    '- [Wicks](wicks.md)\n- Glass\n- Other topics <!-- other topics -->\n    - [Oil](oil.md)\n',
  );
});
