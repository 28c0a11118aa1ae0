import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isPacked, unpack } from '../../../src/ingest/unpack/index.ts';
import { FormatError, Reporter } from '../../../src/model/diagnostics.ts';
import { ByteWriter } from '../../builders/byte-writer.ts';
import { damage, seededRandom } from '../../builders/damage.ts';
import { writeKwaj, writeSz, writeSzdd } from '../../builders/packed.ts';

const bytesOf = (text: string) => new ByteWriter().latin1(text).done();
const TEXT = bytesOf('    Trim the wick, fill the lamp, trim the wick again. '.repeat(4));

function expand(bytes: Uint8Array, name = 'LAMP.HLP') {
  const report = new Reporter(name);
  return { ...unpack(name, bytes, report), messages: report.diagnostics.map((d) => d.message) };
}

const packers: [string, (data: Uint8Array) => Uint8Array][] = [
  ['SZDD', (data) => writeSzdd(data)],
  ['SZ', writeSz],
  ...[0, 1, 2, 4].map((method) => [`KWAJ method ${method}`, (data) => writeKwaj(data, method)]),
  ...[0, 1, 2, 3].map((tableType) => [
    `KWAJ method 3, table type ${tableType}`,
    (data) => writeKwaj(data, 3, { tableType }),
  ]),
];

describe.each(packers)('%s', (_, pack) => {
  it('gives back what was packed', () => {
    const pieces = fc.array(
      fc.oneof(
        fc.constantFrom([32, 32, 32, 32], [1, 2, 3]),
        fc.array(fc.nat(255), { maxLength: 40, size: 'max' }),
      ),
    );
    fc.assert(
      fc.property(pieces, (parts) => {
        const bytes = Uint8Array.from(parts.flat());
        expect(expand(pack(bytes))).toEqual({ name: 'LAMP.HLP', bytes, messages: [] });
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it('gives bytes or a FormatError, whatever the damage', () => {
    const packed = pack(TEXT);
    fc.assert(
      fc.property(fc.integer(), (seed) => {
        try {
          expect(expand(damage(packed, seededRandom(seed))).messages.length).toBeLessThan(2);
        } catch (error) {
          expect(error).toBeInstanceOf(FormatError);
        }
      }),
      { seed: 2, numRuns: 150 },
    );
  });
});

describe('unpack', () => {
  it('leaves other files alone', () => {
    expect(isPacked(TEXT)).toBe(false);
    expect(unpack('LAMP.HL_', TEXT, new Reporter(''))).toBeUndefined();
    expect(isPacked(writeSz(TEXT).subarray(0, 8))).toBe(true);
  });

  it('goes round the ring, and from one deflate block into the next', () => {
    const random = seededRandom(3);
    const phrase = Uint8Array.from({ length: 199 }, () => random(256));
    const data = Buffer.concat(new Array(400).fill(phrase));
    expect(data.equals(expand(writeKwaj(data, 4)).bytes)).toBe(true);
    const start = data.subarray(0, 9000);
    expect(start.equals(expand(writeSzdd(start)).bytes)).toBe(true);
  });

  it.each([
    ['LAMP.HL_', writeSzdd(TEXT, 'p'), 'LAMP.HLP'],
    ['lamp.dr_', writeSzdd(TEXT, 'W'), 'lamp.drw'],
    ['lamp.cn_', writeSzdd(TEXT), 'lamp.cnt'],
    ['LAMP.MV$', writeSz(TEXT), 'LAMP.MVB'],
    ['LAMP.BM_', writeKwaj(TEXT, 3, { extension: 'BMP' }), 'LAMP.BMP'],
    ['LAMP.XY_', writeSzdd(TEXT, '/'), 'LAMP.XY_'],
  ])('restores the name of %s', (stored, packed, name) => {
    expect(expand(packed, stored)).toEqual({ name, bytes: TEXT, messages: [] });
  });

  it('keeps the start of a file that is cut short', () => {
    expect(expand(writeSzdd(bytesOf('abcdefgh')).subarray(0, -3))).toEqual({
      name: 'LAMP.HLP',
      bytes: bytesOf('abcde'),
      messages: ['SZDD packing: it ends after 5 of 8 bytes'],
    });
  });

  it('drops the padding of a sector, but not what a damaged size would cut off', () => {
    expect(expand(Buffer.concat([writeSzdd(TEXT), new Uint8Array(300)])).bytes).toEqual(TEXT);
    const { bytes, messages } = expand(writeSzdd(new Uint8Array(0x1401)).fill(0, 11, 12));
    expect([bytes.length, messages]).toEqual([5121, ['SZDD packing: it holds 5121 bytes, not 1']]);
  });

  it('does not allocate the size that a header states', () => {
    const packed = writeSzdd(TEXT).fill(0xff, 10, 14);
    expect(expand(packed).bytes).toEqual(TEXT);
  });

  it('refuses a file that expands past the limit', () => {
    const block = writeKwaj(new Uint8Array(0x8000), 4).subarray(14, -2);
    const bomb = Buffer.concat([
      writeKwaj(TEXT, 4).subarray(0, 14),
      ...new Array(8200).fill(block),
    ]);
    expect(() => expand(bomb)).toThrow(/KWAJ packing: \d+ is past the limit on unpacked size/);
  });

  it('names a method that it does not know', () => {
    expect(() => expand(writeKwaj(TEXT, 9))).toThrow('KWAJ packing: method 9 is unknown');
  });
});
