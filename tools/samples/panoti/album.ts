import type { EntrySpec, PppSpec } from '../../../test/builders/panoti/ppp.ts';
import { writeTdct } from '../../../test/builders/panoti/tdct.ts';
import type { Artwork } from './artwork.ts';
import { albumNote } from './texts.ts';

const TIDES = 'day,high,low\nMonday,05:12,11:31\nTuesday,06:01,12:20\nWednesday,06:48,13:07\n';

/** A PicturePaint project. */
export function album({ hours, turningBeam, foghorn, bell }: Artwork): PppSpec {
  const pictures = Object.entries(hours).map(([hour, { large }]): EntrySpec => ({
    type: 'image',
    name: `${hour[0].toUpperCase()}${hour.slice(1)}.png`,
    isCover: hour === 'noon',
    ...large,
  }));
  const cover = { ...hours.dawn.small, preview: hours.dawn.small.bytes };
  return {
    entries: [
      ...pictures,
      { type: 'gif', name: 'Turning beam.gif', bytes: turningBeam },
      { type: 'sound', name: 'Foghorn.wav', ...cover, bytes: foghorn },
      { type: 'sound', name: 'Bell.wav', bytes: bell },
      { type: 'other', name: 'About.tdct', bytes: writeTdct(albumNote).bytes },
      { type: 'other', name: 'Tides.csv', bytes: Buffer.from(TIDES) },
    ],
    groups: [{ name: 'The lantern', crops: [1, 2, 3].map((image) => [484, 70, 300, 200, image]) }],
  };
}
