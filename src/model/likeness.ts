/** Whether two texts say much the same, in any language. */

const LEAST_LIKENESS = 0.4;

/** Letters and digits only, so that two spellings of a title compare equal. */
export function squeeze(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '') || text.trim();
}

/** Pairs of letters compare texts with or without spaces between words. */
function letterPairsOf(text: string): Set<string> {
  const pairs = new Set<string>();
  for (let end = 2; end <= text.length; end += 1) pairs.add(text.slice(end - 2, end));
  return pairs;
}

export function resembles(text: string, title: string): boolean {
  const [one, other] = [squeeze(text), squeeze(title)];
  if (one && other && (one.includes(other) || other.includes(one))) return true;
  const [pairs, otherPairs] = [letterPairsOf(one), letterPairsOf(other)];
  const shared = [...pairs].filter((pair) => otherPairs.has(pair)).length;
  return shared > 0 && 2 * shared >= LEAST_LIKENESS * (pairs.size + otherPairs.size);
}
