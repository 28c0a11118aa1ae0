import type { ElementContent } from 'hast';
import type { Node, Paragraph } from '../../model/nodes.ts';
import type { Color, TextStyle } from '../../model/style.ts';
import type { BodyText } from '../body-text.ts';
import type { TopicContext } from '../context.ts';
import { type Ground, washOf } from '../styles/ground.ts';

/** What holds a run of text, where that decides part of its look. */
export type Setting = 'body' | 'heading' | 'code';

/** How a style of text is written. */
export interface RunMarkup {
  /** Equal for styles that come out the same. */
  key: string;
  isCode: boolean;
  isLined: boolean;
  /** From the innermost out. The last one takes the class. */
  tags: string[];
  className: string;
}

/** Never changed in place: a handler passes a changed copy down to its children. */
export interface State {
  readonly context: Omit<TopicContext, 'title' | 'titled' | 'body'>;
  /** The author's fonts and spacing are kept. */
  readonly designed: boolean;
  /** Nothing is to be guessed from spacing or from missing cells. */
  readonly stated: boolean;
  readonly body: BodyText;
  readonly ground: Ground;
  /** What has been worked out for this ground: a look for each setting, in a link and outside. */
  readonly looks: Map<TextStyle, RunMarkup[]>;
  readonly setting: Setting;
  /** The link around this content gives it its colour and underline. */
  readonly linkLook: boolean;
  /** The indent that counts as none, in pixels. */
  readonly margin: number;
  /** In a designed page, the paragraph that says the title. */
  readonly titleParagraph: Paragraph | undefined;
  /** Gives ids that no anchor of the model can have. */
  readonly nextId: () => string;
  readonly render: (state: State, node: Child) => ElementContent[];
}

/** The nodes that have a meaning by themselves. The others are rendered by their parent. */
export type Child = Exclude<Node, { type: 'root' | 'tableRow' | 'tableCell' }>;

export type Handler<Type extends Child['type']> = (
  state: State,
  node: Extract<Child, { type: Type }>,
) => ElementContent | ElementContent[];

/** Written out, since spreading gives the engine a new shape of object each time, and is slow. */
export function stateWith(
  state: State,
  setting: Setting,
  linkLook = state.linkLook,
  margin = state.margin,
): State {
  const { context, designed, stated, body, ground, looks, titleParagraph, nextId, render } = state;
  return {
    context,
    designed,
    stated,
    body,
    ground,
    looks,
    setting,
    linkLook,
    margin,
    titleParagraph,
    nextId,
    render,
  };
}

/** For what stands on a colour of the author's. It is washed, so that the theme's text suits it. */
export function washClass({ context }: State, color: Color | undefined): string | undefined {
  const wash = washOf(color);
  return wash && context.styles.classOf([`background:${wash}`]);
}

export function renderAll(state: State, nodes: readonly Child[]): ElementContent[] {
  const results: ElementContent[] = [];
  for (const node of nodes) for (const result of state.render(state, node)) results.push(result);
  return results;
}
