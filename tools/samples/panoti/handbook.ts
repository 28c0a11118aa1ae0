/** A HelpWriter project in four languages, laid out for a screen of twice the usual density. */

import type {
  FieldSpec,
  ImageFile,
  LineSpec,
  OutlineSpec,
  SidesSpec,
  TdhwSpec,
  TextSpec,
} from '../../../test/builders/panoti/tdhw-spec.ts';
import { BLACK, WHITE, type FontSpec, type Run } from '../../../test/builders/panoti/text.ts';
import type { Artwork } from './artwork.ts';
import { emblem, flag, LAMP_SIZE, lampFrames } from './signals.ts';
import { LANGUAGES, WORDS, type Phrase } from './words.ts';

const FACTOR = 2;
const PAGE_WIDTH = 1560;
const GAP = 14;
const FRAME = 36;

const BODY: FontSpec = { name: 'Segoe UI', size: 32 };
const BOLD: FontSpec = { ...BODY, style: 1 };
const HEADING: FontSpec = { name: 'Georgia', size: 42, style: 1 };
const MENU: FontSpec = { name: 'Segoe UI', size: 29, style: 1 };

const NAVY = 0xff12305e;
const RED = 0xffb8322c;
const SAND = 0xfffdf6e7;
const MIST = 0xffeaf3fb;
const ON_PAPER = { heading: NAVY, text: BLACK };
const ON_NIGHT = { heading: 0xffffe9a3, text: 0xffe4ecfa };

const around = (size: number): SidesSpec => [size, size, size, size];
const SPACED: FieldSpec = { distance: around(GAP) };
const CARD: FieldSpec = { ...SPACED, frame: around(FRAME), curve: [24, 24] };

/** The width of the content of one of `count` equal fields in a line. */
const column = (count: number, frame = FRAME): number =>
  Math.floor(PAGE_WIDTH / count) - 2 * (GAP + frame) - 4;

function marked(text: string, color: number): Run[] {
  const parts = text.replaceAll('~', '\u00ad').split('*');
  return parts.map((part, at) => ({ text: part, font: at % 2 ? BOLD : BODY, color }));
}

function prose(body: Phrase, heading?: Phrase, colors = ON_PAPER, height = 40): TextSpec[] {
  return LANGUAGES.map((_, at) => {
    const top = heading && {
      text: `${WORDS[heading][at]}\n`,
      font: HEADING,
      color: colors.heading,
    };
    const runs = [...(top ? [top] : []), ...marked(WORDS[body][at], colors.text)];
    return { runs, height, sizeable: true };
  });
}

const paragraph = (body: Phrase, id?: Phrase): LineSpec => [
  { ...SPACED, width: column(1, 0), text: prose(body), id },
];

function picture(file: ImageFile, width: number, original?: ImageFile): FieldSpec {
  const height = Math.round((width * file.height) / file.width);
  return { ...SPACED, image: { file, width, height, original, enlarges: Boolean(original) } };
}

function button(label: Phrase, link: string): FieldSpec {
  const text = WORDS[label].map((text): TextSpec => ({
    runs: [{ text, font: BOLD, color: WHITE }],
    align: 'center',
    sizeable: true,
  }));
  const frame: SidesSpec = [FRAME, 22, FRAME, 22];
  return { ...CARD, frame, width: column(2), background: NAVY, hover: [0, 4], text, link };
}

function welcomePage({ banner }: Artwork): LineSpec[] {
  const door = (heading: Phrase, lead: Phrase): FieldSpec => ({
    ...CARD,
    width: column(3),
    background: SAND,
    border: 0xffe6d3a3,
    shadow: [0, 6, 0xffe6d3a3],
    hover: [0, 4],
    text: prose(lead, heading, ON_PAPER, 150),
    jump: heading,
  });
  return [
    [picture(banner, column(1, 0))],
    paragraph('welcome'),
    [door('rhythms', 'rhythmsLead'), door('day', 'dayLead'), door('flagsAndFog', 'flagsLead')],
    [button('logbook', 'logbook.tdct'), button('album', 'Album.ppp')],
  ];
}

function rhythmsPage({ turningBeam }: Artwork): LineSpec[] {
  const lamp = (name: 'flashing' | 'isophase' | 'occulting', file: ImageFile): FieldSpec => ({
    ...CARD,
    frame: [FRAME, FACTOR * LAMP_SIZE + 20, FRAME, FRAME],
    width: column(3),
    background: 0xff10224a,
    decoration: {
      file,
      at: [(column(3) + 2 * FRAME - FACTOR * LAMP_SIZE) >> 1, 16],
      animation: [0, 500],
    },
    text: prose(`${name}Text`, name, ON_NIGHT, 200).map((text) => ({ ...text, align: 'center' })),
  });
  const size = { width: 660, height: 440 };
  return [
    paragraph('rhythmsLead', 'rhythms'),
    [
      lamp('flashing', lampFrames('*.*.....')),
      lamp('isophase', lampFrames('**..', 0x5fe39a)),
      lamp('occulting', lampFrames('*****.', 0xff6b5e)),
    ],
    [
      {
        ...SPACED,
        alignY: 'center',
        player: { type: 'gif', bytes: turningBeam, repeats: true, ...size },
      },
      { ...SPACED, alignY: 'center', width: 820, text: prose('lensText', 'lens') },
    ],
  ];
}

function dayPage({ hours }: Artwork): LineSpec[] {
  const duties = (['dawn', 'noon', 'dusk', 'night'] as const).map((hour, at): LineSpec => [
    { ...picture(hours[hour].small, 420, hours[hour].large), tip: WORDS[hour] },
    {
      ...CARD,
      width: 1000,
      background: at < 2 ? SAND : MIST,
      text: prose(`${hour}Text`, hour, ON_PAPER, 280 - 2 * FRAME),
    },
  ]);
  return [paragraph('dayLead', 'day'), ...duties];
}

function signalsPage({ foghorn, bell }: Artwork): LineSpec[] {
  const flags = (['U', 'K', 'O', 'V', 'W'] as const).map((letter): FieldSpec => ({
    ...picture(flag(letter), column(5, 24)),
    frame: around(24),
    curve: [24, 24],
    background: 0xffcfe3f5,
    hover: [0, 4],
    tip: WORDS[letter],
  }));
  const signal = (name: 'horn' | 'bell', bytes: Uint8Array): LineSpec => [
    { ...CARD, width: 840, background: MIST, text: prose(`${name}Text`, name) },
    {
      ...SPACED,
      alignY: 'center',
      player: { type: 'sound', bytes, url: `${name}.wav`, width: 580, height: 108, color: WHITE },
    },
  ];
  return [
    paragraph('flagsHint', 'flagsAndFog'),
    flags,
    signal('horn', foghorn),
    signal('bell', bell),
  ];
}

const MENU_ITEM: Omit<OutlineSpec, 'title'> = {
  font: MENU,
  distance: [0, 4, 0, 4],
  frame: [20, 12, 20, 12],
  curve: [16, 16],
};

const chapter = (title: Phrase, children: OutlineSpec[]): OutlineSpec => ({
  ...MENU_ITEM,
  title: WORDS[title],
  color: WHITE,
  background: RED,
  gradient: [0xffc9433c, 0xffa32822],
  children,
});

const topic = (title: Phrase, page: LineSpec[]): OutlineSpec => ({
  ...MENU_ITEM,
  title: WORDS[title],
  color: NAVY,
  background: SAND,
  border: 0xffe6d3a3,
  page,
});

export function handbook(art: Artwork): TdhwSpec {
  const root: OutlineSpec = {
    ...chapter('handbook', [
      chapter('light', [topic('rhythms', rhythmsPage(art)), topic('day', dayPage(art))]),
      chapter('signals', [topic('flagsAndFog', signalsPage(art))]),
    ]),
    background: NAVY,
    gradient: [0xff28508f, 0xff0c2145],
    page: welcomePage(art),
  };
  return {
    languages: LANGUAGES,
    factor: FACTOR,
    preview: art.hours.dusk.small,
    icon: emblem(),
    info: { producer: 'rehelp samples', internet: 'www.example.org' },
    outlines: [root],
  };
}
