import { expect, it } from 'vitest';
import { ingest } from '../../src/ingest/index.ts';
import { roundTrip } from '../formats/markdown/support.ts';
import { corpusPath } from '../support/corpus.ts';

it.each([
  'winhelp/inetnav',
  'winhelp/alink-mini',
  'winhelp/totalcmd-en',
  'winhelp/grammatik',
  'winhelp/win31-ja',
  'htmlhelp/7zip',
  'htmlhelp/sandcastle',
  'quickhelp/masm-advisor',
  'os2/lancelot',
])('the export of %s gives its site again', async (set) => {
  const { before, after, told } = await roundTrip((await ingest([corpusPath(set)])).books);
  expect(Object.keys(before)).not.toEqual([]);
  expect([after, told]).toEqual([before, []]);
});
