/** A panel's tokens as blocks. */

import { Cursor } from '../../binary/cursor.ts';
import type { Block, Picture, Placeholder } from '../../model/nodes.ts';
import type { ParagraphFormat } from '../../model/style.ts';
import type { Target } from '../../model/targets.ts';
import { decodeColumns } from '../../text/dos/characters.ts';
import { automaticPanelOf, hotspotOf, linkTarget, type Places } from './links.ts';
import { Pen, type Typography } from './looks.ts';
import { Escape, type Token } from './tokens.ts';
import { Writer } from './writer.ts';

export interface Surroundings extends Places {
  typography: Typography;
  pictureAt(offset: number): Picture | Placeholder;
  /** What a panel that opens by itself shows. */
  contentOf(panel: number): Block[];
  unsupported(what: string): void;
}

const ALIGNMENTS: Readonly<Record<number, ParagraphFormat['align']>> = { 2: 'end', 4: 'center' };
const IN_THE_LINE = 0x10;
/** The first byte of a code about links on a picture, where it is no link itself. */
const PictureCode = { picture: 0x00, count: 0x0b };

class PanelReader {
  readonly writer = new Writer();
  readonly #around: Surroundings;
  readonly #pen: Pen;
  #target: Target | undefined;
  #picture: Picture | Placeholder | undefined;

  constructor(around: Surroundings) {
    this.#around = around;
    this.#pen = new Pen(around.typography);
  }

  read(token: Token): void {
    const { writer } = this;
    if (token.type === 'text') {
      const look = { style: this.#pen.style(writer.isExample), target: this.#target };
      writer.text(decodeColumns(token.bytes, this.#pen.encoding), look);
    } else if (token.type === 'escape') {
      const panel = automaticPanelOf(token.code, token.data);
      if (panel === undefined) this.#obey(token.code, new Cursor(token.data));
      else writer.blocks(this.#around.contentOf(panel));
    } else writer.endLine(token.type === 'paragraph');
  }

  #obey(code: number, data: Cursor): void {
    const { writer } = this;
    const [value = 0] = data.data;
    switch (code) {
      case Escape.marginOnNewLine:
        writer.startLine();
        return writer.setMargin(value);
      case Escape.margin:
      case Escape.marginIfItFits:
        return writer.setMargin(value);
      case Escape.example:
        return writer.startExample();
      case Escape.endExample:
        return writer.endExample();
      case Escape.lines:
      case Escape.endLines:
        writer.startLine();
        writer.align = ALIGNMENTS[value];
        return;
      case Escape.picture:
        return this.#addPicture(data);
      case Escape.pictureLink:
        return this.#addPictureLink(data.u8(), data);
      case Escape.dynamicText:
      case Escape.viewport:
        return this.#around.unsupported('a part that its program filled in while it ran');
      case Escape.endLink:
        this.#target = undefined;
        return;
      default:
        this.#target = linkTarget(code, data, this.#around) ?? this.#target;
        this.#pen.obey(code, value);
    }
  }

  #addPicture(data: Cursor): void {
    const { writer } = this;
    const flags = data.u8();
    this.#picture = { ...this.#around.pictureAt(data.u32()) };
    if (flags & IN_THE_LINE) return writer.inline(this.#picture, this.#target);
    const { align } = writer;
    writer.startLine();
    writer.align = ALIGNMENTS[flags & 6];
    writer.inline(this.#picture, this.#target);
    writer.startLine();
    writer.align = align;
  }

  #addPictureLink(kind: number, data: Cursor): void {
    if (kind === PictureCode.picture) return this.#addPicture(data);
    const picture = this.#picture;
    if (kind === PictureCode.count || picture?.type !== 'picture') return;
    const hotspot = hotspotOf(kind, data, picture, this.#around);
    if (!hotspot) this.#around.unsupported('a link from a picture to a program or another file');
    else if (hotspot.width > 0 && hotspot.height > 0) (picture.hotspots ??= []).push(hotspot);
  }
}

export function blocksOf(tokens: Token[], around: Surroundings): Block[] {
  const reader = new PanelReader(around);
  for (const token of tokens) reader.read(token);
  return reader.writer.finish();
}
