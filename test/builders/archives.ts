/** Writes cabinets and ZIP archives. Files are given as an object, or as pairs of name and content. */

import { crc32, deflateRawSync } from 'node:zlib';
import { ByteWriter } from './byte-writer.ts';
import { writeLzx } from './lzx.ts';

const BLOCK = 0x8000;

/** A name is text, which is stored as UTF-8, or the very bytes. */
function entriesOf(files) {
  return (Array.isArray(files) ? files : Object.entries(files)).map(([name, content, options]) => ({
    name: Buffer.from(name),
    isUtf8: typeof name === 'string' && /[^ -~]/.test(name),
    data: Buffer.from(content),
    options,
  }));
}

function packFolder(stream, method, lzx) {
  const starts = Array.from({ length: Math.ceil(stream.length / BLOCK) }, (_, at) => at * BLOCK);
  const frames = method === 'lzx' ? writeLzx(stream, lzx) : [];
  return starts.map((start, index) => {
    const plain = stream.subarray(start, start + BLOCK);
    const history = start > 0 ? { dictionary: stream.subarray(start - BLOCK, start) } : {};
    const data =
      method === 'mszip'
        ? Buffer.concat([Buffer.from('CK'), deflateRawSync(plain, history)])
        : Buffer.from(frames[index] ?? plain);
    return { data, size: plain.length };
  });
}

function blockChecksum(data, size) {
  let sum = data.length | (size << 16);
  const rest = data.length % 4;
  for (let at = 0; at < data.length - rest; at += 4) sum ^= data.readInt32LE(at);
  return rest > 0 ? sum ^ data.readUIntBE(data.length - rest, rest) : sum;
}

/**
 * `method` is stored, mszip, lzx, or a number to state over stored data. A file's own options are
 * `folder`, and `continued` for the number that marks it as spanning cabinets.
 */
export function writeCabinet(
  files,
  {
    method = 'mszip',
    lzx = {},
    reserve = 0,
    headerReserve = reserve,
    previous = '',
    next = '',
  } = {},
) {
  const compression = { stored: 0, mszip: 1, lzx: 3 | ((lzx.windowBits ?? 16) << 8) }[method];
  const streams = [];
  const list = new ByteWriter();
  const entries = entriesOf(files);
  for (const { name, isUtf8, data, options: { folder = 0, continued = folder } = {} } of entries) {
    const stream = (streams[folder] ??= { parts: [], length: 0 });
    list.u32(data.length, stream.length).u16(continued, 0x21, 0, isUtf8 ? 0xa0 : 0x20);
    list.bytes(name).u8(0);
    stream.parts.push(data);
    stream.length += data.length;
  }

  const extras = new ByteWriter();
  if (reserve) extras.u16(headerReserve).u8(reserve, reserve).zeros(headerReserve);
  for (const name of [previous, next].filter(Boolean)) extras.latin1(`${name}\0Disk\0`);
  const listOffset = 36 + extras.length + streams.length * (8 + reserve);
  const folders = new ByteWriter();
  const blocks = [];
  let offset = listOffset + list.length;
  for (const { parts } of streams) {
    const packed = packFolder(Buffer.concat(parts), method, lzx);
    folders
      .u32(offset)
      .u16(packed.length, compression ?? method)
      .zeros(reserve);
    for (const { data, size } of packed) {
      const header = new ByteWriter().u32(blockChecksum(data, size)).u16(data.length, size);
      blocks.push(header.zeros(reserve).done(), data);
      offset += header.length + data.length;
    }
  }
  const flags = Number(!!previous) | (next ? 2 : 0) | (reserve ? 4 : 0);
  const header = new ByteWriter().latin1('MSCF').u32(0, offset, 0, listOffset, 0).u8(3, 1);
  header.u16(streams.length, entries.length, flags, 0, 0).bytes(extras, folders, list);
  return Buffer.concat([header.done(), ...blocks]);
}

/**
 * A file's own options are `method`, `flags`, `size` to state, and `extra` fields. `streamed` puts
 * sizes after the data. `part` is the number of the last part of a spanned archive.
 */
export function writeZip(files, { streamed = false, part = 0, ...shared } = {}) {
  const [body, list] = [[], []];
  let offset = 0;
  const entries = entriesOf(files);
  for (const { name, isUtf8, data, options } of entries) {
    const { method = 8, flags = 0, size = data.length, extra = [] } = { ...shared, ...options };
    const packed = method === 8 && data.length > 0 ? deflateRawSync(data) : data;
    const sizes = [crc32(data), packed.length, size];
    const fields = (stated) =>
      new ByteWriter()
        .u16(
          20,
          flags | (streamed ? 8 : 0) | (isUtf8 ? 0x800 : 0),
          data.length ? method : 0,
          0,
          0x21,
        )
        .u32(...stated)
        .u16(name.length, extra.length);
    const header = new ByteWriter().latin1('PK\x03\x04');
    header.bytes(fields(streamed ? [0, 0, 0] : sizes), name, extra);
    const after = streamed
      ? new ByteWriter()
          .latin1('PK\x07\x08')
          .u32(...sizes)
          .done()
      : Buffer.of();
    const listed = new ByteWriter().latin1('PK\x01\x02').u16(20).bytes(fields(sizes));
    list.push(listed.u16(0, 0, 0).u32(0, offset).bytes(name, extra).done());
    body.push(header.done(), packed, after);
    offset += header.length + packed.length + after.length;
  }
  const directory = Buffer.concat(list);
  const end = new ByteWriter().latin1('PK\x05\x06').u16(part, part, entries.length, entries.length);
  return Buffer.concat([
    Buffer.concat(body),
    directory,
    end.u32(directory.length, offset).u16(0).done(),
  ]);
}
