import { describe, expect, it } from 'vitest';
import {
  emfHeader,
  mp4Header,
  plainBmp,
  plainGif,
  plainPng,
  wave,
} from '../../builders/panoti/files.ts';
import type { FieldSpec } from '../../builders/panoti/tdhw-spec.ts';
import { writeTdhw } from '../../builders/panoti/tdhw.ts';
import { ARIAL_STYLE, assetName, fieldsOf, fromTdhw, NO_MARGIN, readField } from './support.ts';

const png = plainPng(40, 20);
const picture = { type: 'picture', asset: assetName(png.bytes, 'png'), width: 40, height: 20 };

describe('field text', () => {
  it('reads the example of section 18.23', async () => {
    // The example gives only the places in the fonts' tables that it uses.
    const table = (name: string, letters: string) => ({
      font: { name, size: 16 },
      letters: [...letters],
    });
    const unused = table('Unused', '?');
    const sans = table('Microsoft Sans Serif', ' ??e?l????\n\rHo-My');
    const times = table('Times New Roman', '???????????????Wdlor??-');
    const runs = {
      colors: [0xff000000, 0xffff0000],
      fonts: [2, 5],
      letters: [
        [10, 11, 0, 12, 15, 3, 5, 13, 16],
        [15, 16, 17, 18, 19],
      ],
      kindOf: [0, 0, 2, 0, 0, 1, 0, 0, 3, 3, 0, 0, 0, 0, 0],
      // The printed array has one 0 too many.
      fontOf: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1],
      colorOf: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1],
      letterOf: [4, 8, 2, 3, 5, 6, 6, 7, 1, 0, 0, 3, 4, 2, 1],
      separators: [14, 22],
    };
    const fonts = [unused, unused, sans, unused, unused, times];
    const { inlines, faults } = await readField({ text: { runs } }, { fonts });
    const red = { face: 'Times New Roman', generic: 'serif', size: 16, color: '#ff0000' };
    expect([inlines, faults]).toEqual([
      [
        { type: 'text', value: 'My Hel\u00adlo', style: { ...ARIAL_STYLE, face: sans.font.name } },
        { type: 'break' },
        { type: 'text', value: 'World', style: red },
      ],
      [],
    ]);
  });

  it.each([
    ['left', undefined],
    ['right', 'end'],
    ['center', 'center'],
    ['justify', 'justify'],
  ] as const)('is aligned %s', async (align, expected) => {
    const { field } = await readField({ text: { runs: ['a'], align } });
    expect(field.children[0].format).toEqual({ align: expected, direction: 'ltr' });
  });

  it("has its font's line spacing and hyphen", async () => {
    const font = { name: 'Arial', size: 32, height: 60, hyphen: '=' };
    const runs = [{ text: 'a\u00adb\n\nc', font }];
    const { field, inlines } = await readField({ text: { runs } }, { factor: 2 });
    expect([inlines[0].style, field.children[1].format.spaceAbove]).toEqual([
      { ...ARIAL_STYLE, lineHeight: 30, hyphen: '=' },
      30,
    ]);
  });

  it('has its size in pixels, whatever the unit and the document factor', async () => {
    const runs = [{ text: 'a', font: { name: 'Arial', size: 24, unit: 3 } }];
    const { inlines } = await readField({ text: { runs } }, { factor: 2 });
    expect(inlines).toEqual([{ type: 'text', value: 'a', style: ARIAL_STYLE }]);
  });
});

describe('the look of a field', () => {
  it('is divided by the document factor', async () => {
    const spec: FieldSpec = {
      emptySize: [100, 50],
      width: 300,
      alignX: 'right',
      alignY: 'center',
      distance: [2, 4, 6, 8],
      frame: [10, 12, 14, 16],
      curve: [18, 20],
      shadow: [2, 4, 0xff444444],
      border: 0xff555555,
      background: 0xff666666,
      hover: [6, 8],
      tip: 'one\r\ntwo',
    };
    expect((await readField(spec, { factor: 2 })).field).toEqual({
      type: 'field',
      width: 50,
      roomWidth: 150,
      minHeight: 25,
      alignX: 'end',
      alignY: 'center',
      box: {
        margin: { left: 1, top: 2, right: 3, bottom: 4 },
        padding: { left: 5, top: 6, right: 7, bottom: 8 },
        radius: { x: 9, y: 10 },
        shadow: { x: 1, y: 2, color: '#444444' },
        borderColor: '#555555',
        background: '#666666',
      },
      hoverShift: { x: 3, y: 4 },
      tooltip: 'one\ntwo',
      children: [],
    });
  });

  it('has nothing that its flags leave off', async () => {
    expect((await readField({})).field.box).toEqual({ margin: NO_MARGIN });
  });

  it.each([
    [{ sizeable: false }, 0, [200, undefined]],
    [{ sizeable: true }, 500, [500, undefined]],
    [{ sizeable: true }, 0, [200, true]],
  ])('takes its width from text that is %j in a field of %d', async (text, width, expected) => {
    const { field } = await readField({ text: { runs: ['a'], width: 200, ...text }, width });
    expect([field.width, field.stretch]).toEqual(expected);
  });

  it('includes an animated image', async () => {
    const decoration: FieldSpec['decoration'] = {
      file: { ...png, frames: 4 },
      at: [3, 5],
      inFront: true,
      shadow: [1, 2, 0x80000000],
      animation: [500, 120],
    };
    expect((await readField({ decoration })).field.decoration).toEqual({
      asset: picture.asset,
      width: 10,
      height: 20,
      position: { x: 3, y: 5 },
      layer: 'before',
      shadow: { x: 1, y: 2, color: '#00000080' },
      frames: { count: 4, delay: 500, duration: 480 },
    });
  });
});

describe('links', () => {
  it('jump to the field with an ID, whatever letters that has', async () => {
    const outlines = [
      { title: 'From', page: [[{ jump: 'größe "1"' }]] },
      { title: 'To', page: [[{ id: 'größe "1"' }]] },
    ];
    const [from, to] = fieldsOf((await fromTdhw(writeTdhw({ outlines }).bytes)).book);
    expect(to.id).toMatch(/^[\w-]+$/);
    expect(from.target).toEqual({ kind: 'topic', address: { topic: 'To', anchor: to.id } });
  });

  it('centre their target by its own anchor, or by one for each way where they differ', async () => {
    const [down, both] = [{ down: true }, { across: true, down: true }];
    const fields = [
      { id: 'a', jump: 'a', centres: down },
      { id: 'b', jump: 'b', centres: both },
      { jump: 'b' },
    ];
    const { book } = await fromTdhw(
      writeTdhw({ outlines: [{ title: 'T', page: [fields] }] }).bytes,
    );
    expect(fieldsOf(book).map((one) => [one.target.address.anchor, one.centringAnchors])).toEqual([
      ['a', [{ id: 'a', across: false, down: true }]],
      ['b-across-down', [{ id: 'b-across-down', ...both }]],
      ['b', undefined],
    ]);
  });

  it('warn of an ID that no field has', async () => {
    const { field, faults, offsetOf } = await readField({ jump: 'gone' });
    expect([field.target, ...faults]).toEqual([
      undefined,
      `broken-link at ${offsetOf('PageFieldType')}: no field has the ID "gone"`,
    ]);
  });

  const document = (file: string) => ({ kind: 'place', place: 'start', file });
  const program = (detail: string) => ({ kind: 'inert', reason: 'program', detail });

  it.each([
    ['www.example.org', { kind: 'web', url: 'http://www.example.org/' }],
    ['help@example.org', { kind: 'web', url: 'mailto:help@example.org' }],
    ['C:\\Docs\\log.tdct', document('C:\\Docs\\log.tdct')],
    ['Other.TDHR', document('Other.tdhw')],
    ['file:///C:/my%20log.tdct', document('file:///C:/my log.tdct')],
    ['setup.exe /quiet', program('setup.exe /quiet')],
    ['javascript:alert(1)', program('javascript:alert(1)')],
  ])('take the path %s', async (link, target) => {
    expect((await readField({ link })).field.target).toEqual(target);
  });
});

describe('image fields', () => {
  it('fill the field and the line where they are sizeable, and keep their shape', async () => {
    const { inlines } = await readField({ image: { file: png, sizeable: true }, width: 120 });
    expect(inlines).toEqual([{ ...picture, width: 120, height: 60 }]);
  });

  it('enlarge to the original, and are described by their tooltip', async () => {
    const original = plainPng(80, 40);
    const image = { file: png, original, enlarges: true };
    const { inlines } = await readField({ image, tip: 'The lens' });
    const enlarged = assetName(original.bytes, 'png');
    expect(inlines).toEqual([{ ...picture, enlarged, alt: 'The lens' }]);
  });

  it('use the stored copy of a downloaded image', async () => {
    const { inlines } = await readField({ image: { file: png, url: 'https://example.org/a.png' } });
    expect(inlines).toEqual([picture]);
  });

  it('link to a downloaded image that has no stored copy', async () => {
    const image = { file: { ...png, bytes: new Uint8Array() }, url: 'https://example.org/a.png' };
    expect(await readField({ image })).toMatchObject({
      inlines: [{ type: 'link', target: { url: image.url } }],
      faults: [],
    });
  });

  it('turn BMP into PNG', async () => {
    expect((await readField({ image: { file: plainBmp() } })).inlines[0].asset).toMatch(/\.png$/);
  });

  const emf = { ...emfHeader(), path: 'C:\\Private\\plan.emf' };
  const asset = assetName(emf.bytes, 'emf');
  const download = { type: 'download', asset, name: 'plan.emf', byteLength: 88 };

  it.each([
    ['DisplayImage', { image: { file: emf } }, [download]],
    ['FieldImage', { decoration: { file: emf } }, [download]],
    [
      'OriginalImage',
      { image: { file: png, original: emf, enlarges: true } },
      [{ ...picture, enlarged: picture.asset }, download],
    ],
  ])('offer an EMF %s for download', async (pool, spec, expected) => {
    const { inlines, faults, offsetOf } = await readField(spec);
    expect([inlines, faults]).toEqual([
      expected,
      [`download-only at ${offsetOf(pool)}: "plan.emf" is in a format that cannot be shown`],
    ]);
  });
});

describe('players', () => {
  const size = { width: 320, height: 180 };

  it('play video with its poster, repeat and controls', async () => {
    const bytes = mp4Header();
    const player = { type: 'video', bytes, repeats: true, hasControls: false } as const;
    expect((await readField({ player, image: { file: png } })).inlines).toEqual([
      {
        type: 'media',
        kind: 'video',
        source: { asset: assetName(bytes, 'mp4') },
        name: 'video',
        ...size,
        poster: picture.asset,
        background: '#000000',
        loop: true,
        hiddenControls: ['timeline', 'volume', 'fullscreen'],
      },
    ]);
  });

  it.each([
    [{ type: 'sound', bytes: wave(new Uint8Array(2)) }, { kind: 'audio' }],
    [{ type: 'video', url: 'https://example.org/v' }, { source: { url: 'https://example.org/v' } }],
    [
      { type: 'gif', bytes: png.bytes },
      { type: 'picture', width: 320, height: 160 },
    ],
    [{ type: 'gif', url: 'https://example.org/a.gif' }, { type: 'link' }],
  ] as const)('take source %#', async (player, expected) => {
    expect(await readField({ player })).toMatchObject({ inlines: [expected], faults: [] });
  });

  it.each([
    [undefined, true, 0],
    [3, true, 0],
    [0, true, 0],
    [0, false, undefined],
    [undefined, false, undefined],
  ])(
    'play a GIF with the loop count %s as the repeat flag %s says',
    async (stored, repeats, loops) => {
      const { inlines } = await readField({
        player: { type: 'gif', bytes: plainGif(stored), repeats },
      });
      expect(inlines[0].asset).toBe(assetName(plainGif(loops), 'gif'));
    },
  );

  it('show the poster of a GIF until it is played', async () => {
    const player = { type: 'gif', bytes: plainGif() } as const;
    expect((await readField({ player, image: { file: png } })).inlines).toEqual([
      { ...picture, width: 320, height: 160, plays: assetName(player.bytes, 'gif') },
    ]);
  });

  it('warn of a stream that is not on the web', async () => {
    expect(await readField({ player: { type: 'video', url: 'D:\\tour.avi' } })).toMatchObject({
      inlines: [{ type: 'placeholder', name: 'tour.avi' }],
      faults: ['unsupported-feature: a player names "D:\\tour.avi", which is not on the web'],
    });
  });

  it('offer a PicturePaint animation for download, with its preview', async () => {
    const player = { type: 'animation', bytes: Uint8Array.of(1) } as const;
    expect(await readField({ player, image: { file: png } })).toMatchObject({
      inlines: [{ type: 'download', name: 'animation.tda', preview: { asset: picture.asset } }],
      faults: [expect.stringMatching(/^download-only/)],
    });
  });
});
