import type { Element, ElementContent, RootContent } from 'hast';
import type { Block, Download, Inline, Picture, Placeholder } from '../model/nodes.ts';
import type { ParagraphFormat, TextStyle } from '../model/style.ts';
import type { Target } from '../model/targets.ts';

/** As in HTML, lines and blocks stand side by side until their parent sorts them out. */
export type Content = Block | Inline;

/** What a stylesheet says of one element. A size is in pixels, and ordinary text has 16. */
export interface Presentation {
  hidden?: boolean;
  text?: TextStyle;
  /** Its indents add to those of the elements around it. */
  format?: ParagraphFormat;
}

/** What only the reader of a format can know. */
export interface MarkupOptions {
  /** Where an address leads. Without an answer, only a web address makes a link. */
  targetOf?(href: string, element: Element): Target | Download | undefined;
  /** The picture at an address, in its own size. Without one, the page links to it or names it. */
  pictureOf?(src: string, element: Element): Picture | Placeholder | undefined;
  /** `inherited` is the style of the text around the element. */
  presentationOf?(element: Element, inherited: TextStyle): Presentation | undefined;
  /** `anchorIdOf` by default. */
  anchorIdOf?(name: string): string;
  /** By tag name. They add to the table of handlers, and win over it. */
  handlers?: Readonly<Record<string, Handler>>;
  /** Told once, where elements nest past the limit. What they hold is kept, in no structure. */
  onTooDeep?(): void;
}

/** What is the same all through a document. */
export interface Document {
  readonly options: MarkupOptions;
  /** By name, in lower case. */
  readonly imageMaps: ReadonlyMap<string, Element>;
  readonly anchorIds: Set<string>;
  /** Converts some nodes in a state. */
  all(state: State, nodes: readonly (ElementContent | RootContent)[]): Content[];
  /** An element's anchors, and the state for what it holds. Nothing for one that is hidden. */
  enter(state: State, element: Element): { state: State; anchors: Inline[] } | undefined;
}

/** What an element hands down. It is never changed in place. */
export interface State {
  readonly document: Document;
  readonly style: TextStyle;
  readonly format: ParagraphFormat | undefined;
  /** Spaces and line ends count as they were typed. */
  readonly isPreformatted: boolean;
  readonly depth: number;
}

/** `state` already has the element's own presentation. */
export type Handler = (state: State, element: Element) => Content | Content[];

export const contentOf = (state: State, { children }: Element): Content[] =>
  state.document.all(state, children);

export const isElement = (node: RootContent): node is Element => node.type === 'element';

/** An attribute's text, or nothing where it is absent. */
export function attributeOf({ properties }: Element, name: string): string | undefined {
  const value = properties[name];
  return value === undefined || value === null || value === false ? undefined : String(value);
}

export function textIn({ style }: State, value: string): Inline {
  return { type: 'text', value, style };
}
