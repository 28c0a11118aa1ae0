/** The packed pictures of a MediaView title, and the table that finds them. */

import { deflateRawSync } from 'node:zlib';
import { bytes } from './container.ts';

/** `pictures` are files' bytes. Blocks after the first refer back to those before. */
export function artFiles(tableName, pictures, blockSize = 0x8000) {
  const file = bytes().latin1('art ');
  const table = bytes().latin1('art ').u32(16, 0x02000000, pictures.length);
  for (const picture of pictures) {
    const offset = file.length;
    for (let at = 0; at < picture.length; at += blockSize) {
      const block = picture.subarray(at, at + blockSize);
      const packed = deflateRawSync(block, at > 0 ? { dictionary: picture.subarray(0, at) } : {});
      file
        .u16(block.length, packed.length + 2)
        .latin1('CK')
        .bytes(packed);
    }
    table.u32(offset, file.length - offset, picture.length).zeros(16);
    file.u16(0);
  }
  return { [tableName]: table, 'msdnart.dat': file };
}
