import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rgb } from '../../src/model/style.ts';
import { channelsOf, contrast } from '../../src/transform/styles/color.ts';
import { groundInside, inkOn, THEME_GROUND, washOf } from '../../src/transform/styles/ground.ts';
import { projectRoot } from '../support/corpus.ts';

const AA = 4.5;
const seeded = { seed: 6, numRuns: 500 };
const channel = fc.integer({ min: 0, max: 255 });
const color = fc.tuple(channel, channel, channel).map((channels) => rgb(...channels));
const theme = readFileSync(join(projectRoot, 'templates/styles/theme.css'), 'utf8');

/** A CSS colour in the light theme and in the dark. */
function inThemes(value: string): string[] {
  const name = /^var\((.*)\)$/.exec(value)?.[1];
  const colors = (name ? theme.split(`${name}:`)[1] : value).match(/#\w{6}/g) ?? [];
  return [colors[0], colors[1] ?? colors[0]];
}

function leastContrast(ink: string, ground: string): number {
  const grounds = inThemes(ground);
  return Math.min(
    ...inThemes(ink).map((each, index) => contrast(channelsOf(each), channelsOf(grounds[index]))),
  );
}

describe('any colour of text keeps AA contrast in both themes', () => {
  it.each(['var(--color-background)', 'var(--color-surface)'])('on %s', (ground) => {
    fc.assert(
      fc.property(
        color,
        (ink) => void expect(leastContrast(inkOn(THEME_GROUND, ink), ground)).toBeGreaterThan(AA),
      ),
      seeded,
    );
  });

  it('on any window colour', () => {
    const isReadable = fc.property(color, color, (ink, window) => {
      const ground = washOf(window) ?? 'var(--color-background)';
      expect(leastContrast(inkOn(THEME_GROUND, ink), ground)).toBeGreaterThan(AA);
    });
    fc.assert(isReadable, seeded);
  });

  it('on any box', () => {
    const isReadable = fc.property(color, color, (ink, background) => {
      expect(
        leastContrast(inkOn(groundInside({ background }, THEME_GROUND), ink), background),
      ).toBeGreaterThan(AA);
    });
    fc.assert(isReadable, seeded);
  });
});

it('a colour that can be read stays as the author chose it', () => {
  expect(inkOn(groundInside({ background: '#ffffe0' }, THEME_GROUND), '#003399')).toBe('#003399');
});
