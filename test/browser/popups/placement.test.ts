import { expect, it } from 'vitest';
import { placeBeside } from '../../../src/browser/popups/placement.ts';

const room = { left: 0, top: 0, right: 800, bottom: 600 };
const linkAt = (left, top, height = 20) => ({ left, top, right: left + 50, bottom: top + height });

it.each([
  ['below its link', linkAt(100, 100), 100, false, [100, 126, 474]],
  ['above a link near the bottom', linkAt(100, 550), 100, false, [100, 444, 544]],
  ['inside the window', linkAt(740, 100), 100, false, [500, 126, 474]],
  ['from the right in right-to-left text', linkAt(400, 100), 100, true, [150, 126, 474]],
  ['cut short on the larger side', linkAt(100, 400), 900, false, [100, 0, 394]],
  ['over a link that fills the window', linkAt(100, 20, 560), 100, false, [100, 20, 580]],
])('stands %s', (_, link, height, isRightToLeft, [left, top, maxHeight]) => {
  expect(placeBeside(link, { width: 300, height }, room, isRightToLeft)).toEqual({
    left,
    top,
    maxHeight,
  });
});
