import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expandLz77 } from '../../../src/formats/winhelp/lz77.ts';
import { packLz77 } from '../../builders/winhelp/compression.ts';

it('copies a match that overlaps its own output', () => {
  expect(expandLz77(Uint8Array.of(0b100, 7, 8, 0x01, 0x20), 99)).toEqual(
    Uint8Array.of(7, 8, 7, 8, 7, 8, 7),
  );
});

it('gives back what was packed', () => {
  const repetitive = fc.uint8Array({ max: 2, maxLength: 300, size: 'max' });
  fc.assert(
    fc.property(repetitive, (data) => {
      expect(expandLz77(packLz77(data), data.length)).toEqual(data);
    }),
    { seed: 1 },
  );
});

it('never passes the length that it is given', () => {
  fc.assert(
    fc.property(fc.uint8Array({ size: 'medium' }), fc.nat(200), (packed, length) => {
      expect(expandLz77(packed, length).length).toBeLessThanOrEqual(length);
    }),
    { seed: 1 },
  );
});
