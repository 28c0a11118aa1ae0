export { headingIds } from './anchors.ts';
export { bodyTextOf, type BodyText } from './body-text.ts';
export type { ArticleStrings, Look, TopicContext } from './context.ts';
export { explainBlocks, type ExplainedBlock } from './explain.ts';
export { deadEndHint } from './hast/links.ts';
export { modelToHast, type ModelToHastOptions } from './hast/model-to-hast.ts';
export { Profile } from './structure/profile.ts';
export { recoverStructure } from './structure/recover-structure.ts';
export { StyleSheet } from './styles/style-sheet.ts';
