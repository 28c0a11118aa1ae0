/** |TOPIC: a chain of records, cut into blocks. */

import { packLz77 } from './compression.ts';
import { bytes, stringZ } from './container.ts';
import { displayRecord } from './text.ts';

const LINK_SIZE = 21;

function headerRecord(topic, isVersion30) {
  const text = bytes().bytes(...[topic.title ?? '', ...(topic.macros ?? [])].map(stringZ));
  const commands = bytes().zeros(isVersion30 ? 12 : 28);
  return { type: 2, topic, commands, text: text.done(), marks: [{ at: 0, labels: topic }] };
}

/** Gives each record its TOPICPOS and TOPICOFFSET. */
function place(records, { capacity, stride, isVersion30 }) {
  let index = 0;
  let block = 0;
  let offset = 0;
  for (const record of records) {
    if (Math.floor(index / capacity) !== block) {
      block = Math.floor(index / capacity);
      offset = block * 0x8000;
    }
    record.block = block;
    record.position = 12 + block * stride + (index % capacity);
    record.offset = isVersion30 ? record.position : offset;
    if (record.type !== 2) offset += record.text.length;
    index += LINK_SIZE + record.commands.length + record.stored.length;
  }
}

function fillHeader(records, header, headers, isVersion30) {
  const { previous, next, banner } = header.topic;
  if (isVersion30) return bytes().u32(0, 16 + previous || 0xffff, 16 + next || 0xffff);
  const positionAt = (count) => records[records.indexOf(header) + 1 + count].position;
  const scroll = banner < header.topic.body?.length ? positionAt(banner) : -1;
  return bytes()
    .u32(0, headers[previous]?.offset ?? -1, headers[next]?.offset ?? -1, headers.indexOf(header))
    .u32(banner ? positionAt(0) : -1, scroll, -1);
}

/** `flags` are those of |SYSTEM. Gives the file, and the offset of every topic and mark. */
export function topicFile(topics, { isVersion30, flags, pack = (text) => text }) {
  const blockSize = isVersion30 || flags === 8 ? 2048 : 4096;
  const room = blockSize - 12;
  const capacity = flags ? room - Math.ceil(room / 9) : room;
  const records = [...topics, {}].flatMap((topic) => [
    headerRecord(topic, isVersion30),
    ...(topic.body ?? []).map((source) => displayRecord(source, isVersion30)),
  ]);
  for (const record of records) record.stored = pack(record.text);
  place(records, { capacity, stride: isVersion30 ? blockSize : 0x4000, isVersion30 });

  const headers = records.filter(({ type }) => type === 2);
  const chain = bytes();
  for (const [index, record] of records.entries()) {
    const { type, text, stored, position } = record;
    const commands =
      type === 2 ? fillHeader(records, record, headers, isVersion30) : record.commands;
    const size = LINK_SIZE + commands.length + stored.length;
    const next = records[index + 1]?.position;
    chain.u32(size, text.length, 0, isVersion30 ? next - position || size : (next ?? -1));
    chain
      .u32(LINK_SIZE + commands.length)
      .u8(type)
      .bytes(commands, stored);
  }

  const data = chain.done();
  const file = bytes();
  for (let block = 0; block * capacity < data.length; block++) {
    const part = data.subarray(block * capacity, (block + 1) * capacity);
    file.u32(-1, records.find((record) => record.block === block)?.position ?? -1, 0);
    file.bytes(flags ? packLz77(part, { literalsOnly: true }) : part);
  }
  return {
    file,
    topicOffsets: headers.slice(0, -1).map(({ offset }) => offset),
    marks: records.flatMap(({ marks, offset }) =>
      marks.map(({ at, labels }) => ({ ...labels, offset: offset + at })),
    ),
  };
}
