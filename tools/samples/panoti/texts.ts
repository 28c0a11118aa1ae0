/** Two TextWriter texts: one stands alone, and one lies in the album. */

import type { TdctSpec } from '../../../test/builders/panoti/tdct.ts';
import type { FontSpec, Run } from '../../../test/builders/panoti/text.ts';
import type { Artwork } from './artwork.ts';

const SERIF: FontSpec = { name: 'Georgia', size: 18 };

const styled =
  (font: FontSpec, color = 0xff000000) =>
  (text: string): Run => ({
    text: text.replaceAll('~', '\u00ad'),
    font,
    color,
  });
const title = styled({ ...SERIF, size: 36, style: 1 }, 0xff12305e);
const remark = styled({ ...SERIF, style: 2 }, 0xff56627a);
const date = styled({ ...SERIF, size: 22, style: 1 }, 0xffb8322c);
const weather = styled({ name: 'Courier New', size: 15 }, 0xff1f55b5);
const struck = styled({ ...SERIF, style: 8 }, 0xff56627a);
const stressed = styled({ ...SERIF, style: 4 });
const plain = styled(SERIF);

export const logbook = ({ hours }: Artwork): TdctSpec => ({
  align: 'justify',
  width: 620,
  thumbnail: hours.night.small.bytes,
  runs: [
    title('Lighthouse logbook\n'),
    remark('Three nights at an imaginary station\n\n'),
    date('Monday\n'),
    weather('Wind SW 4, 1012 hPa, clear\n'),
    plain(
      'Lit the lamp at ten past six. The supply boat brought paraffin, flour and the news~papers of the last fort~night. Counted ',
    ),
    struck('eleven'),
    plain(' twelve fishing boats going out, and the same number coming home.\n\n'),
    date('Tuesday\n'),
    weather('Calm, 1018 hPa, fog\n'),
    plain(
      'The head~land dis~appeared soon after mid~night, and the horn sounded with~out inter~ruption for seven hours. A steamer answered from the north and passed the reef at a com~fort~able distance.\n\n',
    ),
    date('Wednesday\n'),
    weather('Wind NW 9, 987 hPa, squalls\n'),
    plain('Spray over the gallery all evening. One pane of the lantern is cracked and '),
    stressed('must be replaced before winter'),
    plain(
      '. A storm petrel sheltered in the work~shop and left at day~break. The light burned steadily through~out.',
    ),
  ],
});

export const albumNote: TdctSpec = {
  align: 'center',
  width: 520,
  runs: [
    title('About these pictures\n\n'),
    plain(
      'The same rock is seen from the same boat at four times of the day. The lamp is lit in two of them.\n\n',
    ),
    remark('This page is a text that was stored in the album beside the pictures.'),
  ],
};
