/** Tells the sound and video that browsers play from those that they do not. */

import { hasSignature } from '../binary/cursor.ts';
import type { Media } from '../model/nodes.ts';

export interface MediaFormat {
  extension: string;
  /** Absent where browsers cannot play it. */
  kind?: Media['kind'];
}

/** PCM, floating point, A-law and µ-law. */
const PLAYABLE_WAVE_CODECS = [1, 3, 6, 7];
const EXTENSIBLE_WAVE = 0xfffe;

export function mediaFormat(bytes: Uint8Array): MediaFormat | undefined {
  const has = (signature: string, offset = 0): boolean => hasSignature(bytes, signature, offset);
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (has('RIFF') && has('WAVE', 8)) return waveFormat(file);
  if (has('RIFF') && has('AVI ', 8)) return { extension: 'avi' };
  if (has('MThd') || (has('RIFF') && has('RMID', 8))) return { extension: 'mid' };
  if (has('\x30\x26\xb2\x75\x8e\x66\xcf\x11')) return { extension: 'asf' };
  if (has('\0\0\x01\xba') || has('\0\0\x01\xb3')) return { extension: 'mpg' };
  if (has('fLaC')) return { extension: 'flac', kind: 'audio' };
  if (has('OggS')) {
    // Browsers have dropped Theora, the only video that Ogg carries.
    const isVideo = file.subarray(0, 4096).includes('theora');
    return isVideo ? { extension: 'ogv' } : { extension: 'ogg', kind: 'audio' };
  }
  if (has('\x1a\x45\xdf\xa3')) return matroskaFormat(file.subarray(0, 4096));
  if (has('ftyp', 4)) return mp4Format(file);
  if (has('moov', 4) || has('mdat', 4)) return { extension: 'mov' };
  return has('ID3') ? { extension: 'mp3', kind: 'audio' } : audioFrameFormat(bytes);
}

function waveFormat(file: Buffer): MediaFormat {
  for (let at = 12; at + 10 <= file.length;) {
    if (hasSignature(file, 'fmt ', at)) {
      let codec = file.readUInt16LE(at + 8);
      if (codec === EXTENSIBLE_WAVE && at + 34 <= file.length) codec = file.readUInt16LE(at + 32);
      if (!PLAYABLE_WAVE_CODECS.includes(codec)) break;
      return { extension: 'wav', kind: 'audio' };
    }
    const length = file.readUInt32LE(at + 4);
    at += 8 + length + (length % 2);
  }
  return { extension: 'wav' };
}

function matroskaFormat(start: Buffer): MediaFormat {
  if (!start.subarray(0, 64).includes('webm')) return { extension: 'mkv' };
  const mentions = (codecs: string[]): boolean => codecs.some((codec) => start.includes(codec));
  const isSound = mentions(['A_OPUS', 'A_VORBIS']) && !mentions(['V_VP', 'V_AV1']);
  return { extension: 'webm', kind: isSound ? 'audio' : 'video' };
}

function mp4Format(file: Buffer): MediaFormat | undefined {
  const brand = file.toString('latin1', 8, 12);
  if (['heic', 'heix', 'mif1', 'avif'].includes(brand)) return undefined;
  const hasTrack = (handler: string): boolean => file.includes(`hdlr\0\0\0\0\0\0\0\0${handler}`);
  if (brand === 'qt  ' && !file.includes('avcC')) return { extension: 'mov' };
  const isSound = brand === 'M4A ' || (hasTrack('soun') && !hasTrack('vide'));
  return isSound ? { extension: 'm4a', kind: 'audio' } : { extension: 'mp4', kind: 'video' };
}

/** MP3 and AAC may start with a bare frame, whose first eleven bits are set. */
function audioFrameFormat([first, second = 0, third = 0xff]: Uint8Array): MediaFormat | undefined {
  if (first !== 0xff) return undefined;
  if ((second & 0xf6) === 0xf0) return { extension: 'aac', kind: 'audio' };
  const isLayer3 = (second & 0xe6) === 0xe2 && third < 0xf0;
  return isLayer3 ? { extension: 'mp3', kind: 'audio' } : undefined;
}
