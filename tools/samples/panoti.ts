/** Writes the PanotiSoft samples into content/lighthouse/. */

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writePpp } from '../../test/builders/panoti/ppp.ts';
import { writeTdct } from '../../test/builders/panoti/tdct.ts';
import { writeTdhw } from '../../test/builders/panoti/tdhw.ts';
import { album } from './panoti/album.ts';
import { makeArtwork } from './panoti/artwork.ts';
import { handbook } from './panoti/handbook.ts';
import { logbook } from './panoti/texts.ts';

const folder = join(import.meta.dirname, '../../content/lighthouse');
const artwork = makeArtwork();

mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'handbook.tdhw'), writeTdhw(handbook(artwork)).bytes);
writeFileSync(join(folder, 'logbook.tdct'), writeTdct(logbook(artwork)).bytes);
writeFileSync(join(folder, 'Album.ppp'), writePpp(album(artwork)).bytes);
