import type { AssetName } from '../model/assets.ts';
import type { Root } from '../model/nodes.ts';
import type { ResolvedLink, Target } from '../model/targets.ts';
import { bodyTextIn, type BodyText } from './body-text.ts';
import type { Profile } from './structure/profile.ts';
import type { StyleSheet } from './styles/style-sheet.ts';

/** For use outside a site, which has its own in each language. */
export const ENGLISH_STRINGS = {
  linkMissingFile: 'This link leads to {detail}, which is not part of this site.',
  linkMissingTopic: 'The topic that this link leads to is missing.',
  linkNoMatch: 'No related topics were found.',
  linkProgram: 'In the original this started a program: {detail}',
  linkViewer: 'This worked only in the original viewer.',
  picture: 'Picture',
  notShown: 'Not available: {name}',
  emptyGroups: 'Groups without pictures: {names}',
  note: 'Note',
  download: 'Download',
  enlarge: 'Enlarge',
  play: 'Play',
  textInDrawing: 'Text in this drawing',
  scrollable: 'Scrollable content',
  moreInformation: 'More information',
};

export type ArticleStrings = Readonly<typeof ENGLISH_STRINGS>;

/** Whose page ground, titles, headings and plain bullets a flowing page has. */
export type Look = 'site' | 'original';

/** What the plugins know of the page that they make. They find it in `file.data.rehelp`. */
export interface TopicContext {
  title: string;
  /** False where the title is only the topic's first words, which are then not shown twice. */
  titled: boolean;
  language: string;
  direction: 'ltr' | 'rtl';
  /** Called once for each link. */
  resolve(target: Target): ResolvedLink;
  assetUrl(name: AssetName): string;
  styles: StyleSheet;
  strings: ArticleStrings;
  look: Look;
  body?: BodyText;
  /** Of the whole book. Without it, a topic is judged by itself. */
  profile?: Profile;
  /** Recovery notes its rules on the blocks, for `explainBlocks`. */
  explains?: boolean;
}

interface File {
  data: Record<string, unknown>;
}

export function contextOf(file: File): Partial<TopicContext> {
  return (file.data.rehelp as TopicContext | undefined) ?? {};
}

/** Measured once for a file, so that both plugins agree on what is large. */
export function bodyTextFor(root: Root, file: File): BodyText {
  return (file.data.rehelpBodyText ??= bodyTextIn(root, contextOf(file).body)) as BodyText;
}
