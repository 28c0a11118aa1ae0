/** Sets a panel's text as paragraphs with indents and tabs, from which its lists are worked out. */

import type { Block, Inline, Paragraph } from '../../model/nodes.ts';
import type { ParagraphFormat } from '../../model/style.ts';
import type { Target } from '../../model/targets.ts';
import { withoutHalves } from '../../text/dos/characters.ts';
import { addText, append, codeOf, type GridLine, type Look } from '../../text/dos/grid.ts';
import { ruledTable } from './tables.ts';

/** Margins count characters of average width. */
const CHARACTER = 8;
const EMPTY_LINE = 12;
/** More than this before a margin moves is no bullet or term, but a paragraph of its own. */
const LONGEST_TERM = 60;

function trimEnd(nodes: Inline[]): void {
  for (let last = nodes.at(-1); last; last = nodes.at(-1)) {
    if (last.type === 'link') trimEnd(last.children);
    if (last.type === 'text') last.value = last.value.trimEnd();
    const isEmpty =
      last.type === 'link' ? !last.children.length : last.type === 'text' && !last.value;
    if (!isEmpty) return;
    nodes.pop();
  }
}

function close(paragraph: Paragraph): void {
  trimEnd(paragraph.children);
  const [only, second] = paragraph.children;
  if (only?.type !== 'text' || second || !/^ *[─═]{8,}$/.test(only.value)) return;
  paragraph.format = { border: { sides: ['top'], line: 'thin' } };
  paragraph.children = [];
}

export class Writer {
  readonly #blocks: Block[] = [];
  #paragraph: Paragraph | undefined;
  /** The lines of the example that is open. */
  #example: GridLine[] | undefined;
  #margin = 0;
  /** Where the open paragraph's text was last set, and how long it is. */
  #edge = 0;
  #length = 0;
  #spaceAbove = 0;
  /** The compiler puts the space after a link or an underlined word inside it. */
  #owesSpace = false;
  align: ParagraphFormat['align'];

  get isExample(): boolean {
    return this.#example !== undefined;
  }

  text(columns: string, look: Look): void {
    const line = this.#example?.at(-1);
    if (line) return append(line, columns, look);
    const text = withoutHalves(columns);
    if (text.trim() === '' && (!this.#paragraph || this.#margin !== this.#edge)) return;
    const nodes = this.#open();
    const kept = look.target || look.style?.underline ? text.trimEnd() : text;
    if (this.#owesSpace) {
      const last = nodes.at(-1);
      addText(
        nodes,
        ' ',
        last?.type === 'link' && last.target === look.target ? look : { style: look.style },
      );
    }
    addText(nodes, kept, look);
    this.#owesSpace = kept !== text;
    this.#length += text.length;
  }

  inline(node: Inline, target?: Target): void {
    const wasExample = this.isExample;
    this.endExample();
    this.#open().push(target ? { type: 'link', target, children: [node] } : node);
    if (wasExample) this.startExample();
  }

  blocks(blocks: Block[]): void {
    this.endExample();
    this.endLine(true);
    for (const block of blocks) this.#blocks.push(block);
  }

  /** A new paragraph has an empty line above it, as has what follows two breaks. */
  endLine(isParagraph = false): void {
    if (this.#example) return void this.#example.push({ text: '', looks: [] });
    if (this.#paragraph) close(this.#paragraph);
    this.#spaceAbove = isParagraph || !this.#paragraph ? EMPTY_LINE : 0;
    this.#paragraph = undefined;
    this.#owesSpace = false;
  }

  /** Ends the line, where one is begun. */
  startLine(): void {
    if (this.#paragraph) this.endLine();
  }

  /** It takes effect with the next text: on this line where there is room, as after a bullet. */
  setMargin(characters: number): void {
    this.#margin = characters === 255 ? 0 : Math.max(characters - 1, 0) * CHARACTER;
  }

  startExample(): void {
    this.startLine();
    this.#example ??= [{ text: '', looks: [] }];
  }

  endExample(): void {
    const lines = this.#example;
    this.#example = undefined;
    if (!lines?.some(({ text }) => text.trim())) return;
    const format = { indentStart: this.#margin };
    this.#blocks.push(
      ruledTable(lines) ?? { ...codeOf(lines), ...(this.#margin > 0 && { format }) },
    );
    this.#spaceAbove = EMPTY_LINE;
  }

  finish(): Block[] {
    this.blocks([]);
    return this.#blocks;
  }

  #open(): Inline[] {
    const margin = this.#margin;
    if (this.#paragraph && margin !== this.#edge) {
      if (margin > this.#edge && this.#length <= LONGEST_TERM) this.#tabTo(this.#paragraph, margin);
      else this.endLine();
    }
    if (!this.#paragraph) {
      const format: ParagraphFormat = {
        ...(this.align && { align: this.align }),
        ...(this.#spaceAbove > 0 && { spaceAbove: this.#spaceAbove }),
        ...(margin > 0 && { indentStart: margin }),
      };
      this.#paragraph = { type: 'paragraph', format, children: [] };
      this.#blocks.push(this.#paragraph);
      this.#length = 0;
    }
    this.#edge = margin;
    return this.#paragraph.children;
  }

  #tabTo(paragraph: Paragraph, position: number): void {
    const { indentStart = 0, indentFirstLine = 0, tabs = [] } = paragraph.format ?? {};
    paragraph.format = {
      ...paragraph.format,
      indentStart: position,
      indentFirstLine: indentStart + indentFirstLine - position,
      tabs: [...tabs, { position, align: 'left' }],
    };
    trimEnd(paragraph.children);
    paragraph.children.push({ type: 'tab' });
    this.#owesSpace = false;
    this.#length = 0;
  }
}
