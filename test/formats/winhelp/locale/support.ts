import { textOf } from '../../../../src/model/text.ts';
import { bytes } from '../../../builders/winhelp/container.ts';
import { fontFile } from '../../../builders/winhelp/fonts.ts';
import { systemRecord } from '../../../builders/winhelp/help-file.ts';
import { read } from '../support.ts';

/** Reads a file with nothing overridden. `faces` maps the name of each font's face to its charset. */
export function readGuessing(
  topics,
  { lcid = 0x409, faces = { Arial: 0 }, system = [], ...options } = {},
) {
  return read(
    {
      topics,
      system: [
        systemRecord(9, bytes().zeros(8).u16(lcid)),
        systemRecord(11, bytes().u8(...Object.values(faces))),
        ...system,
      ],
      files: { '|FONT': fontFile(Object.keys(faces).map((face) => ({ face }))) },
    },
    { encoding: undefined, language: undefined, ...options },
  );
}

export const textsOf = (book) => book.topics.map(({ content }) => textOf(content).trim());
