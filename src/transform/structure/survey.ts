/** One look over some parts, which spares most cells and items most of the rules. */

import { isLine, type Part } from './line.ts';
import { isTypedRule } from './rules.ts';

export interface Survey {
  lines: number;
  tables: boolean;
  pictures: boolean;
  links: boolean;
  /** The lines that have two spaces in a row. */
  gaps: number;
  rules: boolean;
}

export function surveyOf(parts: readonly Part[]): Survey {
  const survey = { lines: 0, tables: false, pictures: false, links: false, gaps: 0, rules: false };
  for (const part of parts) {
    if (part.type === 'table') survey.tables = true;
    if (!isLine(part)) continue;
    survey.lines += 1;
    survey.tables ||= part.hasColumns;
    survey.pictures ||= part.hasPictures;
    survey.links ||= part.linked > 0;
    survey.rules ||= isTypedRule(part);
    if (part.text.includes('  ')) survey.gaps += 1;
  }
  return survey;
}
