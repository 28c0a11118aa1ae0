/** The syntax of a command in the type of the prose: keywords, placeholders and brackets. */

import { everyRun, hasLetters } from '../inlines.ts';
import { LEAST_INDENT, LONGEST_CODE } from '../thresholds.ts';
import { codeOf } from './code-layout.ts';
import { isLarge, isLine, isMostlyLinked, standsOut, type Line, type Part } from './line.ts';
import { endOfRun, replaceRuns, type Scope } from './scope.ts';
import { endsSentence, isProse, leadsOn, UNSPACED } from './wording.ts';

const OPTIONAL_PART = /^[\w.$#/-]+[^[{]*[\s(,][[{].*[\]}]/;

function isCommand(part: Part | undefined): part is Line {
  if (!isLine(part) || part.hasColumns || part.hasPictures || part.marker || isLarge(part))
    return false;
  const { text, children } = part;
  if (text.length > LONGEST_CODE || endsSentence(text) || leadsOn(text) || isMostlyLinked(part))
    return false;
  const hasPlaceholder = children.some(
    (node) => node.type === 'text' && node.style?.italic && hasLetters(node.value),
  );
  if (part.isItalic || UNSPACED.test(text)) return false;
  if (OPTIONAL_PART.test(text)) return (hasPlaceholder || /\||\[[-/]/.test(text)) && !isProse(text);
  // Bold keywords and italic placeholders, with no plain word between them.
  return (
    hasPlaceholder &&
    !!part.style?.bold &&
    !part.isBold &&
    everyRun(children, ({ style, value }) => !!(style?.bold || style?.italic) || !hasLetters(value))
  );
}

/** It must stand under a label or an announcing sentence, and have no explanation under it. */
export function findSyntax(parts: Part[], { profile }: Scope): Part[] {
  return replaceRuns(parts, (start, first) => {
    const above = parts[start - 1];
    const isAnnounced =
      above?.type === 'heading' ||
      (isLine(above) &&
        (leadsOn(above.text) || (standsOut(above) && profile.namesSections(above.text))));
    if (!isAnnounced || !isCommand(first)) return undefined;
    const end = endOfRun(parts, start, isCommand);
    const below = parts[end];
    const isTerm = isLine(below) && below.edge >= first.start + LEAST_INDENT;
    const lines = parts.slice(start, end).filter(isLine);
    return { parts: isTerm ? lines : [codeOf(lines)], end };
  });
}
