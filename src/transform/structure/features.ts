/** One look over some parts, which spares most cells and items most of the rules. */

import { isLine, type Part } from './line.ts';
import { isTypedRule } from './horizontal-rules.ts';

export interface Features {
  lines: number;
  tables: boolean;
  pictures: boolean;
  links: boolean;
  /** The lines that have two spaces in a row. */
  gaps: number;
  rules: boolean;
}

export function featuresOf(parts: readonly Part[]): Features {
  const features = {
    lines: 0,
    tables: false,
    pictures: false,
    links: false,
    gaps: 0,
    rules: false,
  };
  for (const part of parts) {
    if (part.type === 'table') features.tables = true;
    if (!isLine(part)) continue;
    features.lines += 1;
    features.tables ||= part.hasColumns;
    features.pictures ||= part.hasPictures;
    features.links ||= part.linked > 0;
    features.rules ||= isTypedRule(part);
    if (part.text.includes('  ')) features.gaps += 1;
  }
  return features;
}
