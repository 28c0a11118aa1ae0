import { animatedGif } from './gif.ts';
import { HOURS, lighthouse, type Hour } from './scenes.ts';
import { bell, foghorn } from './signals.ts';

const SCENE_WIDTH = 480;
const BEAM_FRAMES = 16;

const twoSizes = (hour: Hour) => ({
  small: lighthouse(hour, SCENE_WIDTH, 1).png(),
  large: lighthouse(hour, SCENE_WIDTH, 2).png(),
});

/** The pictures and sounds that the handbook and the album share. */
export function makeArtwork() {
  const turns = Array.from({ length: BEAM_FRAMES }, (_, frame) =>
    lighthouse(HOURS.night, SCENE_WIDTH, 0.7, frame / BEAM_FRAMES),
  );
  return {
    banner: lighthouse(HOURS.dusk, 900, 1.7).png(),
    hours: {
      dawn: twoSizes(HOURS.dawn),
      noon: twoSizes(HOURS.noon),
      dusk: twoSizes(HOURS.dusk),
      night: twoSizes(HOURS.night),
    },
    turningBeam: animatedGif(turns, 14),
    foghorn: foghorn(),
    bell: bell(),
  };
}

export type Artwork = ReturnType<typeof makeArtwork>;
